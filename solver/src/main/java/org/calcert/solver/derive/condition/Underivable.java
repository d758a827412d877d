package org.calcert.solver.derive.condition;

/** There is no result. The message says why, to a user. */
public final class Underivable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean impossible;

    private Underivable(String message, boolean impossible) {
        super(message, null, false, false);
        this.impossible = impossible;
    }

    /** No formula is what was asked for. */
    public static Underivable impossible(String message) {
        return new Underivable(message, true);
    }

    /** The result would have to speak of values that SMT-LIB leaves open. */
    public static Underivable undefined(String dependence) {
        return impossible(dependence + " on the value of a division by zero or of the square root of a negative"
                + " number, which no polynomial formula can express");
    }

    /** The engine gave up on a query. */
    public static Underivable incomplete() {
        return new Underivable("a query on the way had no answer", false);
    }

    /** Whether the fault lies with the input, so that no more time would help. */
    public boolean isImpossible() {
        return impossible;
    }
}
