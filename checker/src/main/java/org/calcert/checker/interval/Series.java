package org.calcert.checker.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.calcert.checker.limit.Worker;

/**
 * The sum 1 + c₁x + c₁c₂x² + …, for x up to a radius. It is 1 + c₁x(1 + c₂x(… (1 + cₙx·ρ))), where the rest ρ is a series of
 * the same form. That lies between 0 and 2, because |cⱼx| ≤ 1/2 for each j > 1. So n bears only on the width of the result.
 */
final class Series {
    private final Precision precision;
    private final Range radius;
    private final Range one;
    private final Range rest;
    private final List<Range> ratios = new ArrayList<>();

    /** The radius is 2^-shift, and cⱼ is the quotient of the two functions. */
    Series(Precision precision, int shift, LongUnaryOperator numerator, LongUnaryOperator denominator) {
        this.precision = precision;
        this.radius = precision.of(1, 1L << shift);
        this.one = precision.of(1, 1);
        this.rest = precision.of(0, 1).hull(precision.of(2, 1));
        Range term = one;
        for (long j = 1; term.exponent() >= -precision.bits; j++) {
            Range ratio = precision.of(numerator.applyAsLong(j), denominator.applyAsLong(j));
            ratios.add(ratio);
            term = term.multiply(ratio).multiply(radius);
        }
    }

    /** The whole line if x may lie beyond the radius. */
    Range at(Range x) {
        Worker.spend(20L * ratios.size());
        if (radius.subtract(x.abs()).lowerSign() < 0) {
            return precision.line();
        }
        Range sum = rest;
        for (int j = ratios.size() - 1; j >= 0; j--) {
            sum = one.add(ratios.get(j).multiply(x).multiply(sum));
        }
        return sum;
    }
}
