package org.calcert.solver.fuzz;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.calcert.checker.Result;
import org.calcert.checker.Status;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.frontend.session.DeepStack;
import org.calcert.solver.search.engine.EngineOptions;
import org.jspecify.annotations.Nullable;

/**
 * Compares certified optima with Z3's. Z3 is asked plain queries about each: whether a better value is possible, and whether
 * ours is. For linear problems its optimizer is asked too, whose other result counts as its own fault if the plain queries side
 * with ours.
 */
final class OptimumDifferential {
    /** A rational plus multiples of ∞ and of an infinitesimal. */
    private record Extended(Rational infinite, Rational finite, Rational tiny) {
        static Extended of(Rational finite) {
            return new Extended(Rational.ZERO, finite, Rational.ZERO);
        }

        Extended plus(Extended other) {
            return new Extended(infinite.add(other.infinite), finite.add(other.finite), tiny.add(other.tiny));
        }

        Extended times(Rational factor) {
            return new Extended(infinite.multiply(factor), finite.multiply(factor), tiny.multiply(factor));
        }

        /** Solvers differ in the sizes of the multiples. */
        String normal() {
            return infinite.isZero() ? finite + " " + tiny.signum() : "oo " + infinite.signum();
        }
    }

    /** One script, our replies, and the plain queries with the answers that they must have. */
    private record Trial(
            long seed, OptimumScripts problem, String answer, List<String> values, Map<String, String> queries) {}

    private static final int BATCH = 100;
    private static final Pattern TOKEN = Pattern.compile("[()]|[^()\\s]+");
    private static final Pattern APPROACHED =
            Pattern.compile("(?:\\(\\+ (.*) )?(?:epsilon|\\(\\* \\(- 1.0\\) epsilon\\))\\)?");

    private final String z3;
    private final Map<String, Integer> tally = new TreeMap<>();
    private int faults;

    private OptimumDifferential(String z3) {
        this.z3 = z3;
    }

    static boolean agrees(String z3, long first, long count) throws IOException, InterruptedException {
        OptimumDifferential run = new OptimumDifferential(z3);
        for (long batch = first; batch < first + count; batch += BATCH) {
            LongStream seeds = LongStream.range(batch, Math.min(first + count, batch + BATCH));
            run.compare(DeepStack.call(
                    () -> seeds.mapToObj(run::solve).filter(Objects::nonNull).toList()));
        }
        run.tally.forEach((what, number) -> System.out.println(what + ": " + number));
        System.out.println("faults=" + run.faults);
        return run.faults == 0;
    }

    private @Nullable Trial solve(long seed) {
        OptimumScripts problem = new OptimumScripts(seed);
        try {
            CertifiedRun run = CertifiedRun.of(problem.script(), EngineOptions.DEFAULT, true, 30_000_000_000L);
            String answer = run.replies().get(0);
            Result result = run.check();
            if (result.status() != (answer.equals("unknown") ? Status.INCOMPLETE : Status.VERIFIED)) {
                fault(seed, answer + " is " + result.status() + ": " + result.message());
            }
            count(problem, answer);
            List<String> values = answer.equals("sat") ? values(run.replies().get(1)) : List.of();
            return new Trial(
                    seed,
                    problem,
                    answer,
                    values,
                    answer.equals("unsat") ? Map.of("true", "unsat") : queries(problem, values));
        } catch (RuntimeException | AssertionError failure) {
            failure.printStackTrace();
            fault(seed, failure.toString());
            return null;
        }
    }

    private static Map<String, String> queries(OptimumScripts problem, List<String> values) {
        Map<String, String> queries = new LinkedHashMap<>();
        String earlier = "true";
        for (int i = 0; i < values.size(); i++) {
            OptimumScripts.Goal goal = problem.goals.get(i);
            String value = values.get(i);
            Matcher approached = APPROACHED.matcher(value);
            String better = "(and " + earlier + (goal.maximize() ? " (>" : " (<") + "%s " + goal.term() + " %s))";
            String worse = goal.maximize() ? "(- %s %s)" : "(+ %s %s)";
            if (value.startsWith("(interval")) {
                break;
            } else if (value.equals("oo") || value.endsWith(" oo)")) {
                queries.put(better.formatted("", worse.formatted("0", "(- 100000)")), "sat");
            } else if (approached.matches()) {
                String limit = Objects.requireNonNullElse(approached.group(1), "0");
                queries.put(better.formatted("=", limit), "unsat");
                queries.put(better.formatted("", worse.formatted(limit, "0.00001")), "sat");
            } else {
                queries.put(better.formatted("", value), "unsat");
                queries.put(better.formatted("=", value), "sat");
                earlier = problem.box ? earlier : better.formatted("=", value);
            }
        }
        return queries;
    }

    private void compare(List<Trial> trials) throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder("(set-option :timeout 300)\n");
        for (Trial trial : trials) {
            text.append("(push)").append(trial.problem.context());
            String check =
                    trial.problem.kind == OptimumScripts.Kind.NONLINEAR ? "(check-sat-using default)" : "(check-sat)";
            trial.queries.keySet().forEach(query -> text.append("(push)(assert " + query + ")" + check + "(pop)\n"));
            text.append("(pop)(echo \"end\")\n");
        }
        for (Trial trial : trials) {
            text.append(asksOptimizer(trial) ? "(reset)(set-option :timeout 300)" + trial.problem.forZ3() : "")
                    .append("(echo \"end\")\n");
        }
        String[] replies = (String.join("\n", Differential.run(z3, text.toString())) + "\n").split("(?m)^end\n", -1);
        for (int i = 0; i < trials.size(); i++) {
            boolean confirmed = confirms(
                    trials.get(i), i < replies.length ? replies[i].lines().toList() : List.of());
            if (asksOptimizer(trials.get(i))) {
                compareOptima(
                        trials.get(i), trials.size() + i < replies.length ? replies[trials.size() + i] : "", confirmed);
            }
        }
    }

    private static boolean asksOptimizer(Trial trial) {
        return trial.answer.equals("sat") && trial.problem.kind != OptimumScripts.Kind.NONLINEAR;
    }

    private boolean confirms(Trial trial, List<String> theirs) {
        List<String> ours = List.copyOf(trial.queries.values());
        for (int i = 0; i < ours.size() && theirs.size() == ours.size(); i++) {
            if (theirs.get(i).matches("sat|unsat") && !theirs.get(i).equals(ours.get(i))) {
                fault(
                        trial.seed,
                        "Z3 says " + theirs.get(i) + " for "
                                + List.copyOf(trial.queries.keySet()).get(i));
            }
        }
        if (!ours.isEmpty()) {
            count(trial.problem, ours.equals(theirs) ? "plain queries confirm" : "plain queries do not all confirm");
        }
        return ours.equals(theirs);
    }

    private void compareOptima(Trial trial, String reply, boolean confirmed) {
        List<String> theirs =
                reply.startsWith("sat\n(objectives") ? values(reply.substring("sat\n".length())) : List.of();
        boolean same = theirs.size() == trial.values.size();
        for (int i = 0; same && i < theirs.size() && !trial.values.get(i).startsWith("(interval"); i++) {
            same = !theirs.get(i).startsWith("(interval")
                    && normal(theirs.get(i)).equals(normal(trial.values.get(i)));
        }
        String verdict = same
                ? "agrees"
                : theirs.isEmpty() ? "has no answer" : confirmed ? "contradicts its plain queries" : "differs";
        count(trial.problem, "Z3's optimizer " + verdict);
        if (verdict.equals("differs")) {
            fault(trial.seed, "the optima are " + trial.values + ", but Z3's are " + theirs);
        }
    }

    /** The last element of each pair in a reply to get-objectives. */
    private static List<String> values(String objectives) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (MatchResult token : TOKEN.matcher(objectives).results().toList()) {
            if (depth == 2 && token.group().equals(")")) {
                values.add(objectives.substring(start, token.start()));
            }
            start = depth == 2 ? token.start() : start;
            depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
        }
        return values;
    }

    private static String normal(String value) {
        Deque<String> tokens = new ArrayDeque<>(
                TOKEN.matcher(value).results().map(MatchResult::group).toList());
        return evaluate(tokens).normal();
    }

    private static Extended evaluate(Deque<String> tokens) {
        String token = tokens.remove();
        if (!token.equals("(")) {
            return switch (token) {
                case "oo" -> new Extended(Rational.ONE, Rational.ZERO, Rational.ZERO);
                case "epsilon" -> new Extended(Rational.ZERO, Rational.ZERO, Rational.ONE);
                default -> Extended.of(Rational.of(new BigDecimal(token).toBigIntegerExact()));
            };
        }
        String operator = tokens.remove();
        Extended value = evaluate(tokens);
        while (!tokens.element().equals(")")) {
            Extended next = evaluate(tokens);
            value = switch (operator) {
                case "+" -> value.plus(next);
                case "*" -> next.times(value.finite);
                case "/" -> value.times(next.finite.inverse());
                default -> throw new IllegalArgumentException(operator);
            };
        }
        tokens.remove();
        return operator.equals("-") ? value.times(Rational.of(-1)) : value;
    }

    private void count(OptimumScripts problem, String what) {
        tally.merge(problem.kind.name().toLowerCase(Locale.ROOT) + ", " + what, 1, Integer::sum);
        if (what.equals("unknown")) {
            System.out.println("no answer for\n" + problem.script());
        }
    }

    private void fault(long seed, String what) {
        faults++;
        System.out.println("seed " + seed + ": " + what + "\n" + new OptimumScripts(seed).script());
    }
}
