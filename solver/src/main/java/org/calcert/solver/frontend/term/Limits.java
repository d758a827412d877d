package org.calcert.solver.frontend.term;

/** How large input may be. */
public final class Limits {
    /** Input is past a limit, or turns out to be outside the logic once it is expanded. The message says which. */
    public static final class Exceeded extends RuntimeException {
        public static final String PREFIX = "limit exceeded: ";

        private static final long serialVersionUID = 1L;

        public Exceeded(String what) {
            this(PREFIX, what);
        }

        private Exceeded(String start, String end) {
            super(start + end, null, false, false);
        }

        static Exceeded outside(String feature) {
            return new Exceeded(feature, " is outside the logic");
        }
    }

    public static final long SCRIPT_BYTES = 256L << 20;
    public static final int DEPTH = 1_000_000;
    public static final int DIGITS = 100_000;

    /** Of the polynomial of a number that is written as a root. */
    public static final int ROOT_DEGREE = 1_000;

    static final int QUANTIFIER_DEPTH = 1_000;
    static final int COEFFICIENT_BITS = 1_000_000;
    static final int DEGREE = 10_000;

    /** Of an expanded polynomial; also the pairs of a {@code distinct}, and the calls that macros make in one term. */
    static final int TERMS = 1_000_000;

    /** The work of expanding one term: some seconds. */
    public static final long EXPANSION_WORK = 500_000_000;

    /** The work on the coefficients of one product, which is known in advance. */
    static final long PRODUCT_WORK = 30_000_000;

    private Limits() {}
}
