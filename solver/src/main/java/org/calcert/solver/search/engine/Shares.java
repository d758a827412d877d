package org.calcert.solver.search.engine;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.work.Work;

/**
 * The portfolio's table: for each kind of problem, which techniques take turns, in what order, with what share of a
 * round's budget and from which round on. Budgets are in units of {@link Work}, of which a
 * million take about ten milliseconds. A round's budget is twice that of the round before.
 */
public final class Shares {
    /** What {@link Schedule} can make. Some stand for several strategies, which it derives from the one row. */
    enum Technique {
        /** One search for each variable order. The first gets the share; the others half, one round later. */
        COVERINGS,
        /** One covering search on the problem before its equations are solved. */
        UNSUBSTITUTED_COVERING,
        INTERVALS,
        LINEARIZATION,
        /** A portfolio of its own for the facts near those of the innermost scope. */
        NEIGHBOURHOOD,
        /** Gröbner bases and sums of squares. */
        COMBINATIONS,
        /** Linearization, and branch and bound, with the bounds that disjunctions give the terms of long sums. */
        HULLS,
        /** Elimination of the multipliers in a template, and a search over the cases that are left. */
        BLOCKS,
        /** Proposes a template's coefficients, and learns from the blocks that they do not suit. */
        BENDERS,
        /** Over the bounded variables and, one round later, over the fewest variables. */
        CASE_SPLITTING,
        /** Runs an unrolled system forward from random states. */
        SIMULATION,
        LOCAL_SEARCH,
        NUMERICAL_SEARCH,
        SUBTROPICAL_SEARCH
    }

    /** One line of the table. */
    record Row(Technique technique, double share, int firstRound) {}

    /** With more variables than this, coverings seldom finish before linearization does. */
    static final int FEW_VARIABLES = 14;

    /** With more terms than this, coverings are slow however few the variables. */
    private static final int MANY_TERMS = 1000;

    /** Most small queries end within the first turn, so that no second strategy is even made. */
    static final long FIRST_BUDGET = 100_000;

    /** A turn must be worth making the strategy, which takes a few passes over the problem. */
    private static final long FIRST_BUDGET_PER_TERM = 50;

    /** For the live solver to propagate a query's changes, before anything else is tried. */
    static final long PROPAGATION_BUDGET = 200_000;

    /** A repair gives up when its free leaves reach more than one in so many of their part's formulas. */
    static final int REPAIR_FRACTION = 4;

    /** After so many failures in a row, repair is tried no less often. */
    static final int MOST_FAILED_REPAIRS = 8;

    /** Solving equations can blow the polynomials up. Past this work, the problem is taken as it was. */
    static final long SUBSTITUTION_BUDGET = 30_000_000;

    /** Past this work, the hulls of a problem's disjunctions are given up. */
    static final long HULL_BUDGET = 30_000_000;

    /** The share of floating-point branch and bound beside the exact search, on a problem with hulls. It soon ends. */
    static final double RELAXATION = 3;

    /** Random variable orders pay only once the heuristic ones have had this many rounds. */
    static final int ROUNDS_BEFORE_SHUFFLING = 4;

    /** For a conjunction that linearization has chosen and cannot refute, beside intervals and coverings. */
    static final List<Row> IN_CONJUNCTION =
            List.of(new Row(Technique.SIMULATION, 0.5, 1), new Row(Technique.COMBINATIONS, 0.5, 3));

    /** Rewriting a quantified formula can blow it up too. Past this work, it is taken as it was. */
    public static final long REWRITING_BUDGET = 30_000_000;

    /** So many cubes of a quantified query may wait for the next round, and one more in each round. */
    public static final int FIRST_CUBES = 2;

    /** The share of a cube without universals, beside the 1 of a covering in the first order: it has a portfolio. */
    public static final double GROUND_CUBE = 4;

    /** That of the first guess at a cube with universals: coverings must solve the same problem, with fewer means. */
    public static final double FIRST_GUESS = 16;

    /** The share of each further heuristic order of a quantified covering. The random ones together get 1. */
    public static final double OTHER_ORDER = 0.5;

    /** Where coverings meet a division by zero under a quantifier, an instance may still refute: soon, if at all. */
    public static final int TURNS_AFTER_UNDECIDED = 3;

    static final List<Row> COVERINGS_ONLY = List.of(new Row(Technique.COVERINGS, 1, 0));

    private static final List<Row> LINEAR = List.of(
            // Complete here, and nearly always the fastest.
            new Row(Technique.LINEARIZATION, 1, 0),
            // These two drop out unless the problem has their shape, and where it has, they are far ahead.
            new Row(Technique.BLOCKS, 12, 0),
            new Row(Technique.HULLS, 6, 0),
            // A long chain of constraints fills the tableau, but is easy to sample.
            new Row(Technique.COVERINGS, 0.05, 2));

    private static final List<Row> SMALL = List.of(
            // Complete, and with few variables and terms mostly done in the first round.
            new Row(Technique.COVERINGS, 1, 0),
            // Cheap, and soon exhausted if it finds nothing.
            new Row(Technique.INTERVALS, 1, 0),
            // Takes no turn unless the query has a scope of its own.
            new Row(Technique.NEIGHBOURHOOD, 1, 1),
            // Takes no turn unless nonlinear equations build on each other.
            new Row(Technique.SIMULATION, 1, 1),
            // For what has more Boolean structure than algebra.
            new Row(Technique.LINEARIZATION, 0.5, 2),
            // Its cost grows with a power of the number of variables, where that of coverings explodes.
            new Row(Technique.COMBINATIONS, 0.5, 4),
            // Substitution raises degrees, which now and then costs more than the variable that it saves.
            new Row(Technique.UNSUBSTITUTED_COVERING, 0.3, 4),
            // The rest seldom beat coverings here, and only insure against a projection that explodes.
            new Row(Technique.CASE_SPLITTING, 0.1, 4),
            new Row(Technique.LOCAL_SEARCH, 0.1, 3),
            new Row(Technique.NUMERICAL_SEARCH, 0.3, 3),
            new Row(Technique.SUBTROPICAL_SEARCH, 0.1, 3));

    private static final List<Row> LONG_POLYNOMIALS = List.of(
            new Row(Technique.COVERINGS, 1, 0),
            new Row(Technique.INTERVALS, 1, 0),
            new Row(Technique.NEIGHBOURHOOD, 1, 0),
            new Row(Technique.SIMULATION, 1, 0),
            new Row(Technique.LINEARIZATION, 0.5, 2),
            new Row(Technique.COMBINATIONS, 1, 2),
            new Row(Technique.UNSUBSTITUTED_COVERING, 0.3, 4),
            new Row(Technique.CASE_SPLITTING, 0.1, 4),
            // Evaluating a long polynomial costs far less than projecting it, so guesses start at once.
            new Row(Technique.LOCAL_SEARCH, 0.7, 0),
            new Row(Technique.NUMERICAL_SEARCH, 2.1, 0),
            new Row(Technique.SUBTROPICAL_SEARCH, 0.7, 0));

    private static final List<Row> MANY_VARIABLES = List.of(
            // Sees only the unit constraints, which are a small part of such a problem.
            new Row(Technique.INTERVALS, 0.25, 0),
            // Has far fewer variables, if the problem is an unrolling.
            new Row(Technique.NEIGHBOURHOOD, 1, 0),
            // Finds the models of one.
            new Row(Technique.SIMULATION, 1, 1),
            // Finds most of the refutations.
            new Row(Technique.LINEARIZATION, 2, 0),
            // Templates become linear once their multipliers are fixed.
            new Row(Technique.CASE_SPLITTING, 1, 1),
            // Drops out unless it makes the problem linear, and then it is complete and nearly always the fastest.
            new Row(Technique.BLOCKS, 30, 1),
            // Refutes templates whose multipliers may have any value.
            new Row(Technique.BENDERS, 1.5, 2),
            // These find most of the models. The shares are those of the early rounds: a guess takes less the longer it
            // has failed.
            new Row(Technique.LOCAL_SEARCH, 1.5, 1),
            new Row(Technique.NUMERICAL_SEARCH, 4.5, 1),
            new Row(Technique.SUBTROPICAL_SEARCH, 1.5, 1),
            // Takes no turn if the variables are too many even for identities of degree two.
            new Row(Technique.COMBINATIONS, 1.5, 3),
            // Solving the equations may leave few variables, and cell lemmas take a chain of blocks link by link.
            new Row(Technique.COVERINGS, 1, 2));

    private static final List<Row> MANY_LONG_PRODUCTS = List.of(
            // Finds nearly all the models, most of them at once. Whatever splits the products up is slow to start.
            new Row(Technique.LOCAL_SEARCH, 6, 0),
            new Row(Technique.INTERVALS, 0.25, 0),
            new Row(Technique.NEIGHBOURHOOD, 1, 0),
            new Row(Technique.SIMULATION, 1, 1),
            // These two find the refutations.
            new Row(Technique.LINEARIZATION, 1, 0),
            new Row(Technique.COVERINGS, 0.5, 1),
            new Row(Technique.NUMERICAL_SEARCH, 1, 1),
            new Row(Technique.SUBTROPICAL_SEARCH, 0.5, 1),
            new Row(Technique.CASE_SPLITTING, 0.25, 2),
            new Row(Technique.COMBINATIONS, 0.75, 3));

    private Shares() {}

    static List<Row> of(Problem problem) {
        if (problem.isLinear()) {
            return LINEAR;
        }
        if (problem.variables().length > FEW_VARIABLES) {
            return hasMostlyLongProducts(problem) ? MANY_LONG_PRODUCTS : MANY_VARIABLES;
        }
        return problem.size() > MANY_TERMS ? LONG_POLYNOMIALS : SMALL;
    }

    /** Whether most terms have three factors or more, as in products of unknown matrices. */
    private static boolean hasMostlyLongProducts(Problem problem) {
        long majority = 0;
        for (Polynomial p : problem.polynomials()) {
            Work.spend(p.termCount());
            for (int term = 0; term < p.termCount(); term++) {
                majority += p.monomial(term).degree() > 2 ? 1 : -1;
            }
        }
        return majority > 0;
    }

    /** What the live solver gets for a linear part before a portfolio is made: several times the cost of making it. */
    static long headStart(long weight) {
        return 20 * FIRST_BUDGET + Math.min(5000 * weight, 100 * FIRST_BUDGET + 200 * weight);
    }

    /** What a part gets at least when several take turns: enough to solve it if it is easy. */
    static long firstTurn(long weight) {
        return 200 * weight;
    }

    /** A small part is solved anew as fast as it is repaired, the more so by the live solver. */
    static boolean isWorthRepair(long weight, boolean linear) {
        return weight >= (linear ? 300 : 60);
    }

    /** About the least that a search of the whole part costs. */
    static long repairBudget(long weight, boolean linear) {
        return linear ? FIRST_BUDGET / 10 + 4 * weight : FIRST_BUDGET + 300 * weight;
    }

    static long firstBudget(Problem problem) {
        return FIRST_BUDGET + FIRST_BUDGET_PER_TERM * problem.size();
    }

    /** A cube's budget for a share of 1. */
    public static long cubeBudget(int round) {
        return FIRST_BUDGET << Math.min(round, 30);
    }

    /** For one of a quantified query's parts while others are open. It starts anew in each round, so few rounds pay. */
    public static long partBudget(int round) {
        return 30 * FIRST_BUDGET << Math.min(2 * round, 30);
    }

    /** The share of guessing and refuting, which is complete for linear atoms and minds many variables far less. */
    public static double guessAndRefute(Collection<Formula> leaves) {
        List<Polynomial> polynomials =
                leaves.stream().filter(Formula::isAtom).map(Formula::polynomial).toList();
        long variables = polynomials.stream()
                .flatMapToInt(p -> Arrays.stream(p.variables()))
                .distinct()
                .count();
        return polynomials.stream().allMatch(p -> p.totalDegree() == 1) ? 40 : variables > FEW_VARIABLES ? 3 : 2;
    }

    /** How many random orders a quantified covering tries in a round. */
    public static int shuffles(int round) {
        return round < 2 ? 0 : Math.min(round, 6);
    }
}
