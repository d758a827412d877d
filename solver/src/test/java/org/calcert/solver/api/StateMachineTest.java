package org.calcert.solver.api;

import static org.calcert.solver.programs.cli.Checks.assertVerified;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;
import org.calcert.checker.Checker;

/** One long-lived solver against a fresh one for each query. */
class StateMachineTest {
    private static final Solver NAMES = new Solver();
    private static final RealTerm X = NAMES.real("x");
    private static final RealTerm Y = NAMES.real("y");
    private static final RealTerm Z = NAMES.real("z");
    private static final BoolTerm P = NAMES.bool("p");

    private static final class Machine {
        final Solver solver = new Solver();
        final List<List<BoolTerm>> scopes = new ArrayList<>(List.of(new ArrayList<>()));
        final Recording recording = solver.record();
        final List<String> verdicts = new ArrayList<>();
        int names;

        void push() {
            solver.push();
            scopes.add(new ArrayList<>());
        }

        void pop() {
            solver.pop();
            scopes.remove(scopes.size() - 1);
        }

        void add(BoolTerm term) {
            solver.add("a" + names++, term);
            scopes.get(scopes.size() - 1).add(term);
        }

        void check(List<BoolTerm> assumptions) {
            boolean minimal = names % 2 == 0;
            solver.setMinimalCores(minimal);
            judge(noted(solver.check(assumptions)), assumptions, minimal);
        }

        /** Wherever the cancel or the deadline strikes, an answer that still comes must be right. */
        void checkAndStop(int micros) {
            solver.setTimeout(Duration.ofNanos(1000L * micros));
            CompletableFuture<Result> check = CompletableFuture.supplyAsync(solver::check);
            while (micros % 2 == 0 && !check.isDone()) {
                solver.cancel();
                Thread.yield();
            }
            if (!(noted(check.join()) instanceof Result.Unknown)) {
                judge(check.join(), List.of(), false);
            }
            solver.setTimeout(Duration.ZERO);
        }

        private Result noted(Result result) {
            if (!(result instanceof Result.Unknown)) {
                verdicts.add("verified " + result);
            }
            return result;
        }

        void checkRecording() {
            Evidence all = recording.evidence();
            var checked = Checker.check(all.script(), all.certificate());
            assertEquals(verdicts.toString(), checked.verdicts().toString(), checked.message() + all.script());
        }

        private void judge(Result result, List<BoolTerm> assumptions, boolean minimal) {
            List<BoolTerm> assertions = scopes.stream().flatMap(List::stream).toList();
            List<BoolTerm> query =
                    Stream.concat(assertions.stream(), assumptions.stream()).toList();
            assertEquals(new Solver().check(query).toString(), result.toString());
            assertVerified(result);
            if (result instanceof Result.Sat sat) {
                assertTrue(sat.model().value(BoolTerm.all(query)));
                return;
            }
            Core core = ((Result.Unsat) result).core();
            assertTrue(assertions.containsAll(core.assertions()) && assumptions.containsAll(core.assumptions()));
            List<BoolTerm> members = Stream.concat(core.assertions().stream(), core.assumptions().stream())
                    .toList();
            assertInstanceOf(Result.Unsat.class, new Solver().check(members));
            for (int i = 0; minimal && i < members.size(); i++) {
                List<BoolTerm> fewer = new ArrayList<>(members);
                fewer.remove(i);
                assertInstanceOf(Result.Sat.class, new Solver().check(fewer));
            }
        }
    }

    @Property(tries = 40, seed = "3")
    void agreesWithAFreshSolver(@ForAll("sequences") ActionChain<Machine> sequence) {
        Machine machine = sequence.run();
        machine.check(List.of());
        machine.checkRecording();
    }

    @Property(tries = 4, seed = "4")
    void agreesWithAFreshSolverForLong(@ForAll("longSequences") ActionChain<Machine> sequence) {
        sequence.run().checkRecording();
    }

    @Provide
    Arbitrary<ActionChain<Machine>> sequences() {
        return sequences(
                formulas(X, Y, Z, X.times(Y), X.pow(2), Y.pow(2), Z.times(X), X.negate(), P.ite(X, Y), X.dividedBy(Y)),
                25);
    }

    /** Mostly linear, over variables enough for several independent parts. */
    @Provide
    Arbitrary<ActionChain<Machine>> longSequences() {
        RealTerm[] parts = new RealTerm[12];
        for (int i = 0; i < parts.length; i++) {
            RealTerm variable = NAMES.real("v" + i);
            parts[i] = i == 0 ? variable.pow(2) : i == 1 ? P.ite(variable, X) : variable;
        }
        return sequences(formulas(parts), 200);
    }

    private static Arbitrary<ActionChain<Machine>> sequences(Arbitrary<BoolTerm> formulas, int length) {
        Action.Independent<Machine> pop = Action.<Machine>when(machine -> machine.scopes.size() > 1)
                .describeAs("pop")
                .justMutate(Machine::pop);
        return ActionChain.startWith(Machine::new)
                .withAction(2, Action.just(Transformer.mutate("push", Machine::push)))
                .withAction(2, pop)
                .withAction(4, action("assert", formulas, Machine::add))
                .withAction(4, action("check assuming", formulas.list().ofMaxSize(2), Machine::check))
                .withAction(1, action("stop after", Arbitraries.integers().between(1, 2000), Machine::checkAndStop))
                .withMaxTransformations(length);
    }

    private static <T> Action.Independent<Machine> action(
            String name, Arbitrary<T> inputs, BiConsumer<Machine, T> step) {
        return () ->
                inputs.map(input -> Transformer.mutate(name + " " + input, machine -> step.accept(machine, input)));
    }

    private static Arbitrary<BoolTerm> formulas(RealTerm... terms) {
        Arbitrary<RealTerm> parts = Arbitraries.of(terms);
        Arbitrary<BoolTerm> atoms = Combinators.combine(
                        parts,
                        parts,
                        Arbitraries.integers().between(-2, 2),
                        Arbitraries.integers().between(0, 4))
                .as((a, b, c, relation) -> switch (relation) {
                    case 0 -> a.plus(b).lt(c);
                    case 1 -> a.minus(b).ge(c);
                    case 2 -> a.plus(b).eq(c);
                    case 3 -> a.le(c);
                    default -> a.gt(c);
                });
        return Arbitraries.oneOf(
                atoms, Combinators.combine(atoms, atoms).as(BoolTerm::or), atoms.map(P::iff), atoms.map(BoolTerm::not));
    }
}
