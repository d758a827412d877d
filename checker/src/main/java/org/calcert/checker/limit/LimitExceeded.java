package org.calcert.checker.limit;

/** The check stops without a verdict. */
public final class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LimitExceeded(String message) {
        super(message, null, false, false);
    }
}
