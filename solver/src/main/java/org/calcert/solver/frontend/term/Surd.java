package org.calcert.solver.frontend.term;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The number (offset + scale·√radicand)/bottom, in lowest terms and with no square in the radicand. */
public record Surd(long offset, long scale, long radicand, long bottom) {
    private static final int MOST_BITS = 12;

    /** The index-th real root, from 1, of a minimal polynomial; null unless that is a quadratic with small coefficients. */
    public static @Nullable Surd of(List<BigInteger> ascending, int index) {
        if (ascending.size() != 3 || ascending.stream().anyMatch(coefficient -> coefficient.bitLength() > MOST_BITS)) {
            return null;
        }
        long twice = 2 * ascending.get(2).longValue();
        long linear = ascending.get(1).longValue();
        long radicand = linear * linear - 2 * twice * ascending.get(0).longValue();
        long outside = 1;
        for (long k = 2; k * k <= radicand; k++) {
            while (radicand % (k * k) == 0) {
                radicand /= k * k;
                outside *= k;
            }
        }
        long common = BigInteger.valueOf(twice)
                .gcd(BigInteger.valueOf(linear))
                .gcd(BigInteger.valueOf(outside))
                .longValue();
        return new Surd(-linear / common, (index == 2 ? outside : -outside) / common, radicand, twice / common);
    }

    /** With these spellings of a product's sign, and of the square root, in which %d stands for the radicand. */
    public String text(String times, String root) {
        String part =
                (Math.abs(scale) == 1 ? "" : Math.abs(scale) + times) + root.replace("%d", Long.toString(radicand));
        String top = offset == 0 ? (scale > 0 ? "" : "-") + part : offset + (scale > 0 ? " + " : " - ") + part;
        return bottom == 1 ? top : "(" + top + ")/" + bottom;
    }
}
