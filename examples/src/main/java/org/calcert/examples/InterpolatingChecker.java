package org.calcert.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calcert.solver.api.BoolTerm;
import org.calcert.solver.api.Expression;
import org.calcert.solver.api.NoResultException;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Solver;

/**
 * An unbounded model checker on interpolants (McMillan 2003). Without arguments it proves a system safe that
 * k-induction cannot for any k. Otherwise each argument is an SMT-LIB file that starts by defining {@code init} and
 * {@code good} over the state, and {@code step} over the state and then the next state.
 */
public final class InterpolatingChecker {
    /** What became of the property. */
    public sealed interface Verdict {}

    /** The checker has confirmed that the invariant holds at the start, is kept by each step and implies the property. */
    public record Safe(BoolTerm invariant) implements Verdict {}

    /** The checker has confirmed a run of at most so many steps that breaks the property. */
    public record Unsafe(int steps) implements Verdict {}

    /** Neither, within the time. */
    public record Undecided() implements Verdict {}

    /** A transition system with a property. Only {@code step} speaks of the next state. */
    public record Machine(List<Expression> state, List<Expression> next, BoolTerm init, BoolTerm step, BoolTerm good) {
        /** A formula as it reads in the state after so many steps. */
        public BoolTerm at(int time, BoolTerm formula) {
            Map<Expression, Expression> copies = pairs(state, copy(time));
            copies.putAll(pairs(next, copy(time + 1)));
            return formula.substitute(copies);
        }

        private List<Expression> copy(int time) {
            return IntStream.range(0, state.size())
                    .mapToObj(i -> variable("s" + i + "@" + time, state.get(i) instanceof BoolTerm))
                    .toList();
        }
    }

    private final Machine machine;
    private final Solver solver = new Solver();
    private final Instant deadline;

    private InterpolatingChecker(Machine machine, Duration time) {
        this.machine = machine;
        this.deadline = Instant.now().plus(time);
    }

    public static void main(String[] args) throws IOException {
        Duration time = Duration.ofSeconds(10);
        if (args.length == 0) {
            System.out.println(verify(squares(), time));
        }
        for (String file : args) {
            System.out.println(file + ": " + verify(read(Files.readString(Path.of(file))), time));
        }
    }

    /**
     * A counter n, its square s kept by additions alone, and the sum d of the differences between s and n². Does d stay
     * at least 0? If s is a little below n², it does for k steps and then fails, so no k-induction succeeds.
     */
    public static Machine squares() {
        RealTerm n = RealTerm.variable("n");
        RealTerm s = RealTerm.variable("s");
        RealTerm d = RealTerm.variable("d");
        RealTerm nextN = RealTerm.variable("n'");
        RealTerm nextS = RealTerm.variable("s'");
        RealTerm nextD = RealTerm.variable("d'");
        BoolTerm init = s.eq(n.times(n)).and(d.eq(0));
        BoolTerm step = nextN.eq(n.plus(1))
                .and(nextS.eq(s.plus(n.times(2)).plus(1)))
                .and(nextD.eq(d.plus(s).minus(n.times(n))));
        return new Machine(List.of(n, s, d), List.of(nextN, nextS, nextD), init, step, d.ge(0));
    }

    public static Verdict verify(Machine machine, Duration time) {
        InterpolatingChecker checker = new InterpolatingChecker(machine, time);
        try {
            for (int depth = 0; ; depth++) {
                Result bounded = checker.check(machine.at(0, machine.init), checker.failsWithin(0, depth));
                if (bounded instanceof Result.Sat) {
                    bounded.verified();
                    return new Unsafe(depth);
                } else if (bounded instanceof Result.Unknown) {
                    return new Undecided();
                }
                Optional<BoolTerm> invariant = depth == 0 ? Optional.empty() : checker.invariant(depth);
                if (invariant.isPresent()) {
                    return checker.confirms(invariant.get()) ? new Safe(invariant.get()) : new Undecided();
                }
            }
        } catch (NoResultException outOfTime) {
            return new Undecided();
        }
    }

    /**
     * Widens the initial states by interpolants, each of which holds after one more step and cannot fail within the
     * rest of the depth. Empty if they grow too wide before they stop growing.
     */
    private Optional<BoolTerm> invariant(int depth) {
        BoolTerm reached = machine.init;
        BoolTerm frontier = machine.init;
        BoolTerm failure = failsWithin(1, depth);
        while (true) {
            BoolTerm image = machine.at(0, frontier.and(machine.step));
            if (!(check(image, failure) instanceof Result.Unsat)) {
                return Optional.empty();
            }
            BoolTerm interpolant =
                    timed().interpolate(List.of(image, failure)).value().get(0);
            frontier = interpolant.substitute(pairs(machine.copy(1), machine.state));
            if (check(frontier, reached.not()) instanceof Result.Unsat) {
                return Optional.of(reached);
            }
            reached = reached.or(frontier);
        }
    }

    /** That a run from the first time on breaks the property by the last. It need not go on after that. */
    private BoolTerm failsWithin(int first, int last) {
        BoolTerm fails = machine.at(last, machine.good.not());
        for (int time = last - 1; time >= first; time--) {
            fails = machine.at(time, machine.good.not())
                    .or(machine.at(time, machine.step).and(fails));
        }
        return fails;
    }

    private boolean confirms(BoolTerm invariant) {
        BoolTerm escapes = machine.at(0, invariant.and(machine.step)).and(machine.at(1, invariant.not()));
        return Stream.of(machine.init.and(invariant.not()), escapes, invariant.and(machine.good.not()))
                .allMatch(failure -> check(failure).verified() instanceof Result.Unsat);
    }

    private Result check(BoolTerm... formulas) {
        return timed().check(formulas);
    }

    private Solver timed() {
        solver.setTimeout(Duration.ofNanos(
                Math.max(1, Duration.between(Instant.now(), deadline).toNanos())));
        return solver;
    }

    /** The system that a script defines before it declares any constant. */
    public static Machine read(String script) {
        String definitions = script.split("\\(declare-", 2)[0];
        Matcher init =
                Pattern.compile("\\(define-fun init \\(((\\s*\\([^()]*\\))+)").matcher(definitions);
        if (!init.find()) {
            throw new IllegalArgumentException("the script does not start by defining init over the state");
        }
        Solver reader = new Solver();
        reader.load(definitions);
        List<Expression> state = new ArrayList<>();
        List<Expression> next = new ArrayList<>();
        Matcher parameter = Pattern.compile("\\((\\S+)\\s+(\\w+)\\)").matcher(init.group(1));
        while (parameter.find()) {
            String name = parameter.group(1);
            boolean isBool = parameter.group(2).equals("Bool");
            state.add(isBool ? reader.bool(name) : reader.real(name));
            next.add(isBool ? reader.bool(name + "'") : reader.real(name + "'"));
        }
        return new Machine(
                state,
                next,
                reader.parseBool("(init " + text(state) + ")"),
                reader.parseBool("(step " + text(state) + " " + text(next) + ")"),
                reader.parseBool("(good " + text(state) + ")"));
    }

    private static String text(List<Expression> variables) {
        return variables.stream().map(Expression::toString).collect(Collectors.joining(" "));
    }

    private static Expression variable(String name, boolean isBool) {
        return isBool ? BoolTerm.variable(name) : RealTerm.variable(name);
    }

    private static Map<Expression, Expression> pairs(List<Expression> from, List<Expression> to) {
        Map<Expression, Expression> pairs = new HashMap<>();
        for (int i = 0; i < from.size(); i++) {
            pairs.put(from.get(i), to.get(i));
        }
        return pairs;
    }
}
