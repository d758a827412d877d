package org.calcert.solver.derive.condition;

/** The budgets of derivations, in units of {@link Work}, of which a million take about ten milliseconds. */
public final class Efforts {
    /** The first turn of each of several methods. Turns double from round to round. */
    public static final long FIRST_TURN = 2_000_000;

    /** What shortening a result may take, however fast it was found. */
    public static final long SHORTENING = 150_000_000;

    /** The same for each interpolant from a refutation, and each projection: loops ask for thousands of them. */
    public static final long QUICK_SHORTENING = 5_000_000;

    /** What the queries of {@code simplify} may take. */
    public static final long SIMPLIFYING = 40_000_000;
    /** What one pass of the simplifier's rules may take. They follow every path through a formula's graph. */
    public static final long RULES = 10_000_000;

    /** What an elimination by rewriting may take. */
    public static final long REWRITING = 20_000_000;
    /** What it may take beyond that for each pair of atoms, any of which could be a lower and an upper bound. */
    public static final long PER_PAIR = 500;
    /** What an elimination by projections may take if there is a short result already. */
    public static final long SECOND_OPINION = 10_000_000;

    /** What a tactic spends on each way to a shorter result. */
    public static final long GLANCE = 300_000;

    private Efforts() {}
}
