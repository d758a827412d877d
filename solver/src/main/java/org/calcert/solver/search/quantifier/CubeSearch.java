package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.IntegerLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.covering.QuantifiedCovering;
import org.calcert.solver.search.covering.VariableOrders;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.portfolio.Portfolio;
import org.calcert.solver.search.portfolio.Profile;
import org.calcert.solver.search.portfolio.Selection;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The techniques that take turns on one cube: the engine if it has no universal, else coverings and guesses. */
final class CubeSearch {
    /** The share of a cube without universals, beside the 1 of a covering in the first order: it has a portfolio. */
    private static final double GROUND_CUBE = 4;

    /** That of the first guess at a cube with universals: coverings must solve the same problem, with fewer means. */
    private static final double FIRST_GUESS = 16;

    /** That of each further heuristic order. The random ones together get 1. */
    private static final double OTHER_ORDER = 0.5;

    /** Where coverings meet a division by zero under a quantifier, an instance may still refute: soon, if at all. */
    private static final int TURNS_AFTER_UNDECIDED = 3;

    private final QuantifierSearch search;
    private final Outline.Cube cube;
    private final Set<Literal> inputs;
    private final Engine engine;

    /** The valid clauses of the cube's auxiliary variables. */
    private final List<Step> clauses = new ArrayList<>();

    private @Nullable QuantifiedCovering covering;
    private @Nullable GuessAndRefute guesses;
    private int shuffles;
    /** Whether coverings get turns. */
    private final boolean coverable;

    /** The share of the guesses. */
    private final double guessShare;

    /** How many more turns the guesses get, once the coverings have left the cube undecided; before that, −1. */
    private int turnsLeft = -1;

    CubeSearch(QuantifierSearch search, Outline.Cube cube, Set<Literal> inputs, boolean guessing) {
        this.search = search;
        this.cube = cube;
        this.inputs = inputs;
        this.engine = search.newEngine();
        this.guessShare = guessShare(search.occurrences.leaves(conjuncts()));
        this.coverable = isCoverable(guessing);
        if (guessing && search.options.selection().allows(Selection.INSTANCES)) {
            guesses = new GuessAndRefute(search, cube, inputs, engine);
        }
    }

    /**
     * A cell of a bound variable need not hold a whole number, so coverings suit real ones alone. They find whole values
     * for constants only by branching, which instances do better if all is linear.
     */
    private boolean isCoverable(boolean guessing) {
        Occurrences occurrences = search.occurrences;
        Formulas formulas = occurrences.formulas();
        if (!formulas.has(Feature.INTEGERS)) {
            return true;
        }
        boolean whole = false;
        for (Formula leaf : occurrences.leaves(conjuncts())) {
            for (int variable : occurrences.withParts(occurrences.parameters(leaf.literal()))) {
                whole |= formulas.isIntegerUnknown(variable);
                if (formulas.isIntegerUnknown(variable)
                        && cube.universals().stream()
                                .anyMatch(universal -> Occurrences.intersect(
                                        occurrences.binders(universal), occurrences.free(variable)))) {
                    return false;
                }
            }
        }
        return !(whole && guessing && TestPoint.isLinear(occurrences, conjuncts()));
    }

    /** Guessing and refuting is complete for linear atoms, and minds many variables far less than coverings. */
    private static double guessShare(Collection<Formula> leaves) {
        List<Polynomial> polynomials =
                leaves.stream().filter(Formula::isAtom).map(Formula::polynomial).toList();
        long variables = polynomials.stream()
                .flatMapToInt(p -> Arrays.stream(p.variables()))
                .distinct()
                .count();
        return polynomials.stream().allMatch(p -> p.totalDegree() == 1)
                ? 40
                : variables > Profile.FEW_VARIABLES ? 3 : 2;
    }

    /** One round of turns; null if that was not enough. */
    @Nullable
    Decision run(int round) {
        long budget = Portfolio.FIRST_BUDGET << Math.min(round, 30);
        if (cube.universals().isEmpty()) {
            return Work.within(
                    (long) (GROUND_CUBE * budget), () -> QuantifierSearch.ground(engine, cube.forEngine(), inputs));
        }
        Decision decision = cover(Selection.COVERINGS, 0, budget);
        decision = decision != null ? decision : guess(budget);
        int heuristics = VariableOrders.Heuristic.values().length;
        for (int variant = 1; variant < heuristics && decision == null; variant++) {
            decision = cover(Selection.ORDERS, variant, (long) (OTHER_ORDER * budget));
        }
        int random = round < 2 ? 0 : Math.min(round, 6);
        for (int i = 0; i < random && decision == null; i++) {
            decision = cover(Selection.SHUFFLED, heuristics + shuffles++, budget / random);
        }
        boolean covers = coverable
                && turnsLeft < 0
                && Stream.of(Selection.COVERINGS, Selection.ORDERS, Selection.SHUFFLED)
                        .anyMatch(search.options.selection()::allows);
        return decision == null && !covers && (guesses == null || turnsLeft >= 0 && turnsLeft-- == 0)
                ? new Decision.Undecided()
                : decision;
    }

    private @Nullable Decision turn(String technique, long budget, Supplier<Decision> task) {
        return search.context
                .statistics()
                .charge(
                        technique,
                        () -> Work.within(budget, task),
                        decision -> !(decision instanceof Decision.Undecided));
    }

    private @Nullable Decision guess(long budget) {
        GuessAndRefute loop = guesses;
        if (loop == null) {
            return null;
        }
        double share = loop.hasStarted() ? guessShare : Math.max(guessShare, FIRST_GUESS);
        Decision decision = turn(Selection.INSTANCES, (long) (share * budget), loop::run);
        if (decision instanceof Decision.Undecided) {
            guesses = null;
            return null;
        }
        return decision;
    }

    private @Nullable Decision cover(String technique, int variant, long budget) {
        int order = search.options.declaredOrder()
                ? List.of(VariableOrders.Heuristic.values()).indexOf(VariableOrders.Heuristic.DECLARED)
                : variant;
        Decision decision =
                !coverable || turnsLeft >= 0 || !search.options.selection().allows(technique)
                        ? null
                        : turn(technique, budget, () -> cover(order));
        if (decision instanceof Decision.Undecided) {
            turnsLeft = TURNS_AFTER_UNDECIDED;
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
            if (branch(model)) {
                covering = null;
                continue;
            }
            boolean satisfies = model.satisfies(cube.ground());
            List<Step> lemmas = Step.congruences(model);
            if (satisfies) {
                return new Decision.Satisfied(model, () -> claims(model, variant));
            } else if (lemmas.isEmpty()) {
                throw new IllegalStateException("a covering's solution does not satisfy its cube");
            }
            clauses.addAll(lemmas);
            covering = null;
        }
    }

    /** Excludes the fraction that the model gives to an Int variable, and tells whether there was one. */
    private boolean branch(Interpretation model) {
        Formulas formulas = search.context.formulas();
        for (int variable : variables()) {
            if (formulas.isIntegerUnknown(variable) && !model.value(variable).isWhole()) {
                return clauses.add(IntegerLemmas.branch(
                        formulas,
                        Polynomial.variable(variable),
                        model.value(variable).floor()));
            }
        }
        return false;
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
            all.addAll(Step.definition(search.context.formulas(), variable));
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
