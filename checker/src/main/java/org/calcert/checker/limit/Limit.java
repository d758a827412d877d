package org.calcert.checker.limit;

/** The stated limits on size. */
public enum Limit {
    SCRIPT_BYTES(256 << 20, "bytes in a script"),
    NESTING(1_000_000, "levels of nesting"),
    DIGITS(100_000, "digits in a numeral"),
    BITS(1_000_000, "bits in a coefficient"),
    DEGREE(10_000, "as the degree of a polynomial"),
    EXPONENT(1_000_000, "as an exponent"),
    ROOT_DEGREE(1_000, "as the degree of an algebraic number"),
    QUANTIFIERS(1_000, "quantifiers inside each other"),
    CALLS(1_000_000, "different calls of defined functions"),
    TERMS(1_000_000, "terms in an expansion");

    public final int most;
    private final String what;

    Limit(int most, String what) {
        this.most = most;
        this.what = what;
    }

    /** Returns an amount that is within this limit. */
    public int check(long amount) {
        if (amount > most) {
            throw new LimitExceeded("more than " + most + " " + what);
        }
        return (int) amount;
    }
}
