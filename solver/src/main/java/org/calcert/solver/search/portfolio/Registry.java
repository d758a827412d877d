package org.calcert.solver.search.portfolio;

import static org.calcert.solver.search.portfolio.Profile.Shape.CONJUNCTION;
import static org.calcert.solver.search.portfolio.Profile.Shape.DENSE;
import static org.calcert.solver.search.portfolio.Profile.Shape.LINEAR;
import static org.calcert.solver.search.portfolio.Profile.Shape.LONG;
import static org.calcert.solver.search.portfolio.Profile.Shape.SMALL;
import static org.calcert.solver.search.portfolio.Profile.Shape.WIDE;
import static org.calcert.solver.search.preprocess.Simplification.Reach.ALL;
import static org.calcert.solver.search.preprocess.Simplification.Reach.NONE;
import static org.calcert.solver.search.preprocess.Simplification.Reach.OUTSIDE_PRODUCTS;
import static org.calcert.solver.search.preprocess.Simplification.Reach.RENAMING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.search.bits.BitSearch;
import org.calcert.solver.search.block.Benders;
import org.calcert.solver.search.block.BlockElimination;
import org.calcert.solver.search.block.CaseSearch;
import org.calcert.solver.search.combination.CombinationSearch;
import org.calcert.solver.search.covering.Simulation;
import org.calcert.solver.search.covering.VariableOrders.Heuristic;
import org.calcert.solver.search.difference.DifferenceSearch;
import org.calcert.solver.search.guess.Guesses;
import org.calcert.solver.search.hull.Hulls;
import org.calcert.solver.search.hull.Relaxation;
import org.calcert.solver.search.interval.IntervalPropagation;
import org.calcert.solver.search.linearize.CaseSplitting;
import org.calcert.solver.search.linearize.Linearization;
import org.calcert.solver.search.linearize.ResidueCases;
import org.calcert.solver.search.portfolio.Technique.Maker;
import org.calcert.solver.search.preprocess.Simplification.Reach;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * All techniques, in the order of their turns: name, what it suits, constructor and shares. The schedule, the help text,
 * the options and the fuzzer read this. Coverings get the problem with all equations solved, since each variable costs them
 * dearly, and so do guesses, which seldom hit an equation. The others get it with its products as they are.
 */
public final class Registry {
    /** Past this work, the hulls of a problem's disjunctions are given up. */
    private static final long HULL_BUDGET = 30_000_000;

    private static final List<Technique> TECHNIQUES = new ArrayList<>();

    static {
        // Cheap, and soon exhausted. It sees only the unit constraints, which are a small part of a large problem.
        add("intervals", "contradictions of sign or magnitude", NONE, (s, p) -> intervals(s))
                .share(1, 0, SMALL, LONG, CONJUNCTION)
                .share(0.25, 0, WIDE, DENSE);
        add(Selection.NEIGHBOURHOOD, "steps of induction", NONE, (s, p) -> s.neighbourhood())
                .share(1, 1, SMALL)
                .share(1, 0, LONG, WIDE, DENSE);
        add("simulation", "models of unrolled maps", RENAMING, (s, p) -> Simulation.of(s.algebra(), p))
                .share(1, 1, SMALL, WIDE, DENSE)
                .share(1, 0, LONG)
                .share(0.5, 1, CONJUNCTION);
        add(Selection.SIMPLEX, "linear problems, and the linear part of others", NONE, (s, p) -> simplex(s))
                .when(profile -> profile.shape() == LINEAR)
                .share(1, 0);
        add(
                        "differences",
                        "schedules, and other problems that only compare pairs of variables",
                        RENAMING,
                        (s, p) -> DifferenceSearch.of(s.context(), p))
                .when(profile -> profile.shape() == LINEAR && !profile.has(Feature.FUNCTIONS))
                .share(6, 0, LINEAR);
        add("linearization", "much Boolean structure", RENAMING, (s, p) -> linearization(s, p))
                .share(0.5, 2, SMALL, LONG)
                .share(2, 0, WIDE)
                .share(1, 0, DENSE);
        Technique bounded = add(
                        "split-bounded",
                        "templates whose multipliers are small",
                        OUTSIDE_PRODUCTS,
                        (s, p) -> new CaseSplitting(s.context(), p, CaseSplitting.Cover.BOUNDED))
                .share(0.1, 4, SMALL, LONG)
                .share(1, 1, WIDE)
                .share(0.25, 2, DENSE);
        add(
                        "split-fewest",
                        "templates whose coefficients are small",
                        OUTSIDE_PRODUCTS,
                        (s, p) -> new CaseSplitting(s.context(), p, CaseSplitting.Cover.SMALLEST))
                .when(profile -> profile.has(Feature.INTEGERS))
                .after(bounded, 1, 1);
        // This and the hulls drop out unless the problem has their form, and where it has, they are far ahead.
        add("blocks", "templates whose multipliers have few values", NONE, Registry::blocks)
                .when(profile -> profile.shape() != LINEAR || !profile.has(Feature.INTEGERS))
                .when(profile -> !profile.has(Feature.FUNCTIONS))
                .share(12, 0, LINEAR)
                .share(30, 1, WIDE);
        add("hulls", "long sums of switched terms, and 0-1 programs", RENAMING, Registry::hulls)
                .when(profile ->
                        profile.shape() == LINEAR && !profile.has(Feature.FUNCTIONS) && !profile.has(Feature.INTEGERS))
                .share(6, 0);
        add("benders", "templates whose multipliers have any value", RENAMING, (s, p) -> Benders.of(s.context(), p))
                .share(1.5, 2, WIDE);
        add("bits", "models in small whole numbers", RENAMING, (s, p) -> BitSearch.of(s.formulas(), p))
                .when(profile -> profile.has(Feature.INTEGERS))
                .share(0.75, 0, LINEAR)
                .share(1, 1, SMALL, LONG)
                .share(3, 1, WIDE, DENSE);
        add("residues", "refutations modulo a small number", ALL, (s, p) -> new ResidueCases(s.context(), p))
                .when(profile -> profile.has(Feature.INTEGERS))
                .share(0.5, 2, SMALL, LONG)
                .share(0.1, 3, WIDE, DENSE);
        // The shares of guesses are those of the early rounds: a guess takes less the longer it has failed.
        add("local", "models in short rationals", ALL, (s, p) -> s.guesses().strategy(Guesses.Kind.LOCAL))
                .share(0.1, 3, SMALL)
                .share(0.7, 0, LONG)
                .share(1.5, 1, WIDE)
                .share(6, 0, DENSE)
                .share(0.2, 1, LINEAR)
                .when(profile -> profile.shape() != LINEAR || profile.has(Feature.INTEGERS))
                .first(DENSE);
        add(
                        "numerical",
                        "models of equations in many variables",
                        ALL,
                        (s, p) -> s.guesses().strategy(Guesses.Kind.NUMERICAL))
                .share(0.3, 3, SMALL)
                .share(2.1, 0, LONG)
                .share(4.5, 1, WIDE)
                .share(1, 1, DENSE);

        // Its cost grows with a power of the number of variables, where that of coverings explodes.
        add(
                        "identities",
                        "refutations in geometry, and of Lyapunov and barrier conditions",
                        ALL,
                        (s, p) -> CombinationSearch.suits(p) ? new CombinationSearch(s.formulas(), p) : null)
                .share(0.5, 4, SMALL)
                .share(1, 2, LONG)
                .share(1.5, 3, WIDE)
                .share(0.75, 3, DENSE)
                .share(0.5, 3, CONJUNCTION);
        // Solving the equations may leave few variables of many, and a long linear chain is easy to sample.
        Technique coverings = add(
                        Selection.COVERINGS,
                        "few variables; everything, given time",
                        ALL,
                        (s, p) -> s.coverings().first())
                .share(1, 0, SMALL, LONG, CONJUNCTION)
                .share(1, 2, WIDE)
                .share(0.5, 1, DENSE)
                .share(0.05, 2, LINEAR)
                .first(SMALL, LONG);
        add(
                        Selection.ORDERS,
                        "coverings that other heuristic variable orders suit",
                        ALL,
                        order(Heuristic.BROWN),
                        order(Heuristic.DEGREE_SUM),
                        order(Heuristic.CONSTRAINED),
                        order(Heuristic.DECLARED))
                .after(coverings, 0.5, 1)
                .first(SMALL, LONG);
        add(
                        Selection.SHUFFLED,
                        "coverings that only a random order suits",
                        ALL,
                        (s, p) -> s.coverings().shuffled())
                .after(coverings, 1, 4)
                .first(SMALL, LONG);

        // These have no constructor, since they run outside the portfolio.
        add(Selection.REPAIR, "small changes to a large satisfiable query", NONE);
        add(Selection.INSTANCES, "quantifiers over many variables, or over linear atoms", NONE);
        add(Selection.BOXES, "refutations with transcendental functions in a few bounded variables", NONE);
        add(Selection.ZEROS, "models with transcendental functions", NONE);
        add(Selection.SECANTS, "transcendental functions among much Boolean and linear structure", NONE);
        add(Selection.TAYLOR, "identities of transcendental functions, and bounds that are tight", NONE);
    }

    private Registry() {}

    private static Technique add(String name, String suits, Reach reach, Maker... makers) {
        Technique technique = new Technique(name, suits, reach, makers);
        TECHNIQUES.add(technique);
        return technique;
    }

    public static List<Technique> techniques() {
        return Collections.unmodifiableList(TECHNIQUES);
    }

    public static List<String> names() {
        return TECHNIQUES.stream().map(Technique::name).toList();
    }

    private static Maker order(Heuristic heuristic) {
        return (s, p) -> s.coverings().other(heuristic);
    }

    private static @Nullable Strategy intervals(Schedule s) {
        Reach reach = s.profile().shape() == CONJUNCTION ? ALL : RENAMING;
        return s.on(reach, p -> new IntervalPropagation(s.formulas(), p));
    }

    private static @Nullable Strategy simplex(Schedule s) {
        Strategy live = s.live();
        return live != null ? live : s.on(RENAMING, p -> linearization(s, p));
    }

    private static Strategy linearization(Schedule s, Problem problem) {
        return new Linearization(s.context(), problem, s.lemmas(problem), s::conjunction);
    }

    private static @Nullable Strategy blocks(Schedule s, Problem problem) {
        return BlockElimination.suits(problem)
                ? new BlockElimination(
                        s.context(),
                        problem,
                        rest -> s.simplified(rest, p -> p.isLinear() ? new CaseSearch(s.context(), p) : null))
                : null;
    }

    /** Branch and bound in floating point soon ends, so it gets more than the exact search. */
    private static @Nullable Strategy hulls(Schedule s, Problem problem) {
        Problem stronger = Work.within(HULL_BUDGET, () -> Hulls.strengthen(s.formulas(), problem));
        if (stronger == null) {
            return null;
        }
        Portfolio both = s.portfolio(stronger);
        both.add("hulls", 3, 0, () -> Relaxation.of(s.formulas(), stronger, part -> exact(s, part)));
        both.add("hulls", 1, 0, () -> exact(s, stronger));
        return both;
    }

    private static Strategy exact(Schedule s, Problem problem) {
        return Objects.requireNonNull(
                s.simplified(problem, p -> new Linearization(s.context(), p, List.of(), s::conjunction)));
    }
}
