package org.calcert.solver.algebra.enclosure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Intervals of long decimals, with Apfloat's values of the functions. An infinite end is a number so large that it stays
 * past all finite ends when it is multiplied by one, so that no operation needs a case for it.
 */
final class DecimalArithmetic extends Arithmetic {
    private static final int MAGNITUDE = 5000;
    private static final BigDecimal TINY = BigDecimal.ONE.scaleByPowerOfTen(-MAGNITUDE);
    private static final BigDecimal HUGE = BigDecimal.ONE.scaleByPowerOfTen(MAGNITUDE);
    private static final BigDecimal INFINITY = BigDecimal.ONE.scaleByPowerOfTen(4 * MAGNITUDE);

    /** Past this argument, exp is past the sizes that an end may have. */
    private static final BigDecimal EXP_LIMIT = BigDecimal.valueOf(3L * MAGNITUDE);

    private static final int GUARD_DIGITS = 12;

    private record Ends(BigDecimal low, BigDecimal high) implements Enclosure {
        @Override
        public int sign() {
            return low.signum() > 0 ? 1 : high.signum() < 0 ? -1 : 0;
        }

        @Override
        public boolean lacks(int sign) {
            return (sign > 0 ? high : low).signum() != sign;
        }

        @Override
        public @Nullable Rational lowest() {
            return exactly(low);
        }

        @Override
        public @Nullable Rational highest() {
            return exactly(high);
        }

        private static @Nullable Rational exactly(BigDecimal end) {
            if (isInfinite(end)) {
                return null;
            }
            return end.scale() <= 0
                    ? Rational.of(end.toBigInteger())
                    : Rational.of(end.unscaledValue(), BigInteger.TEN.pow(end.scale()));
        }

        @Override
        public double lower() {
            return low.round(MathContext.DECIMAL128).doubleValue();
        }

        @Override
        public double upper() {
            return high.round(MathContext.DECIMAL128).doubleValue();
        }

        @Override
        public double width() {
            return high.subtract(low, MathContext.DECIMAL64).doubleValue();
        }

        @Override
        public boolean isBounded() {
            return !isInfinite(low) && !isInfinite(high);
        }
    }

    private static final Ends ONE = new Ends(BigDecimal.ONE, BigDecimal.ONE);

    private final int precision;
    private final MathContext context;

    /** A power of ten that is at least 2 to the minus precision. Rounding in the context errs by far less. */
    private final BigDecimal unit;

    /** The work of one operation on one end. */
    private final long cost;

    DecimalArithmetic(int precision) {
        int digits = (int) (precision * Math.log10(2));
        this.precision = precision;
        this.context = new MathContext(digits + GUARD_DIGITS);
        this.unit = BigDecimal.ONE.scaleByPowerOfTen(-digits);
        this.cost = 60 + precision / 3 + (long) precision * precision / 4000;
    }

    private static boolean isInfinite(BigDecimal end) {
        return end.abs().compareTo(HUGE) > 0;
    }

    /** A lower end, moved down by so many units times a size, and into the sizes that ends may have. */
    private BigDecimal down(BigDecimal end, long units, BigDecimal size) {
        Work.spend(cost);
        BigDecimal moved = end.subtract(size.multiply(unit).multiply(BigDecimal.valueOf(units)), context);
        if (isInfinite(moved)) {
            return moved.signum() > 0 ? HUGE : INFINITY.negate();
        }
        return moved.abs().compareTo(TINY) >= 0 ? moved : moved.signum() < 0 ? TINY.negate() : BigDecimal.ZERO;
    }

    private Ends widened(BigDecimal low, BigDecimal lowSize, BigDecimal high, BigDecimal highSize, long units) {
        return new Ends(
                down(low, units, lowSize), down(high.negate(), units, highSize).negate());
    }

    private Ends relative(BigDecimal low, BigDecimal high) {
        return widened(low, low.abs(), high, high.abs(), PLAIN_SLACK);
    }

    private Ends absolute(BigDecimal low, BigDecimal high) {
        return widened(low, onePlusSize(low), high, onePlusSize(high), FUNCTION_SLACK);
    }

    private BigDecimal onePlusSize(BigDecimal value) {
        return value.abs().add(BigDecimal.ONE, context);
    }

    @Override
    public int precision() {
        return precision;
    }

    @Override
    public Enclosure between(@Nullable Rational lower, @Nullable Rational upper) {
        return relative(lower == null ? INFINITY.negate() : near(lower), upper == null ? INFINITY : near(upper));
    }

    private BigDecimal near(Rational value) {
        Work.spend(value.bitLength() / 4);
        return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), context);
    }

    @Override
    public Enclosure one() {
        return ONE;
    }

    @Override
    public Enclosure negate(Enclosure a) {
        return new Ends(((Ends) a).high.negate(), ((Ends) a).low.negate());
    }

    /** Exact, and so not fit to be a result. */
    private Ends product(Enclosure a, Enclosure b) {
        Work.spend(cost);
        List<BigDecimal> corners = corners(a, b, BigDecimal::multiply);
        return new Ends(Collections.min(corners), Collections.max(corners));
    }

    private static List<BigDecimal> corners(Enclosure a, Enclosure b, BinaryOperator<BigDecimal> operation) {
        Ends x = (Ends) a;
        Ends y = (Ends) b;
        return List.of(
                operation.apply(x.low, y.low),
                operation.apply(x.low, y.high),
                operation.apply(x.high, y.low),
                operation.apply(x.high, y.high));
    }

    @Override
    public Enclosure times(Enclosure a, Enclosure b) {
        Ends product = product(a, b);
        return relative(product.low, product.high);
    }

    @Override
    public Enclosure sum(Enclosure[] a, Enclosure[] b, int count, int factors) {
        BigDecimal low = BigDecimal.ZERO;
        BigDecimal high = BigDecimal.ZERO;
        BigDecimal lowSizes = BigDecimal.ZERO;
        BigDecimal highSizes = BigDecimal.ZERO;
        for (int i = 0; i < count; i++) {
            Ends term = product(a[i], b[i]);
            low = low.add(term.low, context);
            high = high.add(term.high, context);
            lowSizes = lowSizes.add(term.low.abs(), MathContext.DECIMAL32);
            highSizes = highSizes.add(term.high.abs(), MathContext.DECIMAL32);
        }
        return widened(low, lowSizes, high, highSizes, PLAIN_SLACK / 2 * (count + factors + 2L));
    }

    @Override
    public Enclosure power(Enclosure a, int exponent) {
        Work.spend(cost * Integer.toBinaryString(exponent).length());
        BigDecimal first = ((Ends) a).low.pow(exponent, context);
        BigDecimal second = ((Ends) a).high.pow(exponent, context);
        BigDecimal least = exponent % 2 == 0 && a.sign() == 0 ? BigDecimal.ZERO : first.min(second);
        BigDecimal greatest = first.max(second);
        return widened(least, least.abs(), greatest, greatest.abs(), (long) PLAIN_SLACK * exponent);
    }

    @Override
    public Enclosure inverse(Enclosure a) {
        return a.sign() == 0
                ? whole()
                : relative(
                        BigDecimal.ONE.divide(((Ends) a).high, context),
                        BigDecimal.ONE.divide(((Ends) a).low, context));
    }

    @Override
    public Enclosure meet(Enclosure a, Enclosure b) {
        return new Ends(((Ends) a).low.max(((Ends) b).low), ((Ends) a).high.min(((Ends) b).high));
    }

    @Override
    public Enclosure hull(Enclosure a, Enclosure b) {
        return new Ends(((Ends) a).low.min(((Ends) b).low), ((Ends) a).high.max(((Ends) b).high));
    }

    @Override
    public Enclosure squareRoot(Enclosure a) {
        return relative(root(((Ends) a).low), root(((Ends) a).high));
    }

    private BigDecimal root(BigDecimal value) {
        Work.spend(20 * cost);
        return value.sqrt(context);
    }

    @Override
    public Enclosure pi() {
        return relative(nearPi(), nearPi());
    }

    private BigDecimal nearPi() {
        return decimal(ApfloatMath.pi(context.getPrecision()));
    }

    private BigDecimal decimal(Apfloat value) {
        return new BigDecimal(value.toString()).round(context);
    }

    /** An argument, with digits to spare for its whole part. */
    private Apfloat argument(BigDecimal value, int wholeDigits) {
        Work.spend((3000 + 60L * wholeDigits) * cost);
        return new Apfloat(value, context.getPrecision() + GUARD_DIGITS + wholeDigits);
    }

    private boolean isNegligible(BigDecimal value, BigDecimal beside) {
        return value.abs().compareTo(beside.abs().multiply(unit)) <= 0;
    }

    @Override
    public Enclosure monotone(Elementary function, Enclosure a) {
        BigDecimal low = ((Ends) a).low;
        BigDecimal high = ((Ends) a).high;
        return switch (function) {
            case EXP -> exp(limited(low), limited(high));
            case LOG -> absolute(log(low), isInfinite(high) ? high : log(high));
            case ARCSIN -> absolute(angle(low, cathetus(low)), angle(high, cathetus(high)));
            case ARCCOS -> absolute(angle(cathetus(high), high), angle(cathetus(low), low));
            default -> absolute(angle(low, BigDecimal.ONE), angle(high, BigDecimal.ONE));
        };
    }

    private static BigDecimal limited(BigDecimal argument) {
        return argument.min(EXP_LIMIT).max(EXP_LIMIT.negate());
    }

    private Ends exp(BigDecimal low, BigDecimal high) {
        BigDecimal least = exp(low);
        BigDecimal greatest = exp(high);
        return widened(
                least,
                least.multiply(onePlusSize(low)),
                greatest,
                greatest.multiply(onePlusSize(high)),
                FUNCTION_SLACK);
    }

    private BigDecimal exp(BigDecimal value) {
        return isNegligible(value, BigDecimal.ONE) ? BigDecimal.ONE : decimal(ApfloatMath.exp(argument(value, 0)));
    }

    private BigDecimal log(BigDecimal value) {
        return isNegligible(value.subtract(BigDecimal.ONE, context), BigDecimal.ONE)
                ? BigDecimal.ZERO
                : decimal(ApfloatMath.log(argument(value, 0)));
    }

    /** The root of 1 − x², without cancellation. */
    private BigDecimal cathetus(BigDecimal x) {
        return root(BigDecimal.ONE.subtract(x, context).multiply(BigDecimal.ONE.add(x, context)));
    }

    private BigDecimal angle(BigDecimal y, BigDecimal x) {
        if (isNegligible(y, x)) {
            return x.signum() > 0 ? BigDecimal.ZERO : y.signum() < 0 ? nearPi().negate() : nearPi();
        } else if (isNegligible(x, y)) {
            return nearPi().multiply(BigDecimal.valueOf(5L * y.signum(), 1));
        }
        return decimal(ApfloatMath.atan2(argument(y, 0), argument(x, 0)));
    }

    @Override
    public Enclosure angle(Enclosure y, Enclosure x) {
        List<BigDecimal> corners = corners(y, x, this::angle);
        return absolute(Collections.min(corners), Collections.max(corners));
    }

    /** The second derivative is at most 1, so the graph stays within width²/8 of its chord. */
    @Override
    public Enclosure wave(Elementary function, Enclosure a) {
        Ends ends = (Ends) a;
        Ends all = absolute(BigDecimal.ONE.negate(), BigDecimal.ONE);
        BigDecimal size = onePlusSize(ends.low.abs().max(ends.high.abs()));
        if (a.width() > 4 || size.multiply(unit).compareTo(BigDecimal.ONE) > 0) {
            return all;
        }
        BigDecimal first = wave(function, ends.low);
        BigDecimal second = wave(function, ends.high);
        BigDecimal bulge = ends.high.subtract(ends.low, context).pow(2).multiply(new BigDecimal("0.125"), context);
        BigDecimal least = first.min(second).subtract(bulge, context);
        return meet(widened(least, size, first.max(second).add(bulge, context), size, FUNCTION_SLACK), all);
    }

    private BigDecimal wave(Elementary function, BigDecimal value) {
        if (isNegligible(value, BigDecimal.ONE)) {
            return function == Elementary.SIN ? BigDecimal.ZERO : BigDecimal.ONE;
        }
        Apfloat angle = argument(value, Math.max(0, value.precision() - value.scale()));
        return decimal(function == Elementary.SIN ? ApfloatMath.sin(angle) : ApfloatMath.cos(angle));
    }
}
