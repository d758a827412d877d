package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.covering.QuantifiedCovering;
import org.calcert.solver.search.covering.VariableOrders;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.Shares;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The techniques that take turns on one cube: the engine if it has no universal, else coverings and guesses. */
final class CubeSearch {
    private final QuantifierSearch search;
    private final Outline.Cube cube;
    private final Set<Literal> inputs;
    private final Engine engine;

    /** The valid clauses of the cube's auxiliary variables. */
    private final List<Step> clauses = new ArrayList<>();

    private @Nullable QuantifiedCovering covering;
    private @Nullable GuessAndRefute guesses;
    private int shuffles;

    /** The share of the guesses. */
    private final double guessShare;

    /** How many more turns the guesses get, once the coverings have left the cube undecided; before that, −1. */
    private int turnsLeft = -1;

    CubeSearch(QuantifierSearch search, Outline.Cube cube, Set<Literal> inputs, boolean guessing) {
        this.search = search;
        this.cube = cube;
        this.inputs = inputs;
        this.engine = search.newEngine();
        this.guessShare = Shares.guessAndRefute(search.occurrences.leaves(conjuncts()));
        if (guessing && !search.options.coveringOnly()) {
            guesses = new GuessAndRefute(search, cube, inputs, engine);
        }
    }

    /** One round of turns; null if that was not enough. */
    @Nullable
    Decision run(int round) {
        long budget = Shares.cubeBudget(round);
        if (cube.universals().isEmpty()) {
            return Work.within(
                    (long) (Shares.GROUND_CUBE * budget),
                    () -> QuantifierSearch.ground(engine, cube.forEngine(), inputs));
        }
        Decision decision = cover(0, budget);
        decision = decision != null ? decision : guess(budget);
        int heuristics = search.options.declaredOrder() ? 0 : VariableOrders.Heuristic.values().length;
        for (int variant = 1; variant < heuristics && decision == null; variant++) {
            decision = cover(variant, (long) (Shares.OTHER_ORDER * budget));
        }
        for (int i = 0; i < Shares.shuffles(round) && heuristics > 0 && decision == null; i++) {
            decision = cover(heuristics + shuffles++, budget / Shares.shuffles(round));
        }
        return decision == null && turnsLeft >= 0 && (guesses == null || turnsLeft-- == 0)
                ? new Decision.Undecided()
                : decision;
    }

    private @Nullable Decision guess(long budget) {
        GuessAndRefute loop = guesses;
        if (loop == null) {
            return null;
        }
        double share = loop.hasStarted() ? guessShare : Math.max(guessShare, Shares.FIRST_GUESS);
        Decision decision = Work.within((long) (share * budget), loop::run);
        if (decision instanceof Decision.Undecided) {
            guesses = null;
            return null;
        }
        return decision;
    }

    private @Nullable Decision cover(int variant, long budget) {
        int order = search.options.declaredOrder()
                ? List.of(VariableOrders.Heuristic.values()).indexOf(VariableOrders.Heuristic.DECLARED)
                : variant;
        Decision decision = turnsLeft >= 0 ? null : Work.within(budget, () -> cover(order));
        if (decision instanceof Decision.Undecided) {
            turnsLeft = Shares.TURNS_AFTER_UNDECIDED;
            return null;
        }
        return decision;
    }

    /** That undefined values are those of a function is told to the search only where its solution denies it. */
    private Decision cover(int variant) {
        Formulas formulas = search.context.formulas();
        while (true) {
            if (covering == null) {
                covering = newCovering();
            }
            Finding finding = covering.decide(variant);
            if (!(finding instanceof Finding.Solution solution)) {
                return finding instanceof Finding.Refutation refutation
                        ? new Decision.Refuted(refutation.step())
                        : new Decision.Undecided();
            }
            cube.settled().forEach(solution.values()::add);
            Interpretation model = new Interpretation(formulas, search.context.algebra(), solution.values());
            Arrays.stream(variables()).forEach(model::value);
            boolean satisfies = model.satisfies(cube.ground());
            int[] clash = model.clash();
            if (satisfies) {
                return new Decision.Satisfied(model, () -> claims(model, variant));
            } else if (clash == null) {
                throw new IllegalStateException("a covering's solution does not satisfy its cube");
            }
            clauses.add(new Step(new Rule.Congruence(clash[0], clash[1]), formulas.congruence(clash[0], clash[1])));
            covering = null;
        }
    }

    private List<Literal> conjuncts() {
        return Stream.concat(cube.ground().stream(), cube.universals().stream()).toList();
    }

    private int[] variables() {
        Occurrences occurrences = search.occurrences;
        return occurrences.withParts(Occurrences.union(
                conjuncts().stream().map(occurrences::parameters).toList()));
    }

    private QuantifiedCovering newCovering() {
        List<Step> all = new ArrayList<>(clauses);
        for (int variable : variables()) {
            for (Literal[] clause : search.context.formulas().definingClauses(variable)) {
                all.add(new Step(new Rule.Auxiliary(variable), clause));
            }
        }
        return new QuantifiedCovering(
                search.context, search.options.closure(), search.occurrences, conjuncts(), all, null);
    }

    /** Covers each universal again, over the model's point alone. */
    private @Nullable List<Claim> claims(Interpretation model, int variant) {
        List<Claim> claims = new ArrayList<>();
        for (Literal universal : cube.universals()) {
            Pins pins = new Pins(search.context, search.occurrences, model, universal);
            QuantifiedCovering opposite = new QuantifiedCovering(
                    search.context,
                    search.options.closure(),
                    search.occurrences,
                    pins.and(universal.not()),
                    List.of(),
                    pins.order());
            if (!(opposite.decide(variant) instanceof Finding.Refutation refutation)) {
                return null;
            }
            claims.add(new Claim(universal, refutation.step()));
        }
        return claims;
    }
}
