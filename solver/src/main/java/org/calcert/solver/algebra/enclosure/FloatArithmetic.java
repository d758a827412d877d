package org.calcert.solver.algebra.enclosure;

import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Intervals of doubles. A finite end is 0 or of a size at which no product underflows or overflows. */
final class FloatArithmetic extends Arithmetic {
    private static final double UNIT = 0x1p-53;
    private static final double TINY = 0x1p-500;
    private static final double HUGE = 0x1p500;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private record Ends(double lower, double upper) implements Enclosure {
        @Override
        public int sign() {
            return lower > 0 ? 1 : upper < 0 ? -1 : 0;
        }

        @Override
        public boolean lacks(int sign) {
            return sign > 0 ? upper <= 0 : lower >= 0;
        }

        @Override
        public @Nullable Rational lowest() {
            return lower == -INFINITY ? null : Rational.exactly(lower);
        }

        @Override
        public @Nullable Rational highest() {
            return upper == INFINITY ? null : Rational.exactly(upper);
        }

        @Override
        public double width() {
            return upper - lower;
        }

        @Override
        public boolean isBounded() {
            return upper - lower < INFINITY;
        }
    }

    private static final Ends ONE = new Ends(1, 1);
    private static final Ends WHOLE = new Ends(-INFINITY, INFINITY);

    /** A lower end, moved down by some slack and into the sizes that ends may have. */
    private static double down(double end, double slack) {
        double moved = end > HUGE ? HUGE : end - slack;
        double size = Math.abs(moved);
        if (size >= TINY && size <= HUGE || moved == 0) {
            return moved;
        }
        return size < TINY ? moved > 0 ? 0 : -TINY : -INFINITY;
    }

    private static Ends widened(double lower, double lowerSlack, double upper, double upperSlack) {
        return new Ends(down(lower, lowerSlack), -down(-upper, upperSlack));
    }

    private static Ends relative(double lower, double upper, double units) {
        return widened(lower, Math.abs(lower) * units * UNIT, upper, Math.abs(upper) * units * UNIT);
    }

    private static Ends absolute(double lower, double upper) {
        double slack = FUNCTION_SLACK * UNIT;
        return widened(lower, slack * (1 + Math.abs(lower)), upper, slack * (1 + Math.abs(upper)));
    }

    @Override
    public int precision() {
        return DOUBLE;
    }

    @Override
    public Enclosure between(@Nullable Rational lower, @Nullable Rational upper) {
        return relative(lower == null ? -INFINITY : near(lower), upper == null ? INFINITY : near(upper), PLAIN_SLACK);
    }

    private static double near(Rational value) {
        return nonzero(value.doubleValue(), value.signum());
    }

    /** An underflow must not pass for 0. */
    private static double nonzero(double value, double sign) {
        return Math.abs(value) < Double.MIN_NORMAL ? Math.signum(sign) * Double.MIN_NORMAL : value;
    }

    @Override
    public Enclosure number(double value) {
        return relative(value, value, PLAIN_SLACK);
    }

    @Override
    public Enclosure whole() {
        return WHOLE;
    }

    @Override
    public Enclosure one() {
        return ONE;
    }

    @Override
    public Enclosure negate(Enclosure a) {
        return new Ends(-a.upper(), -a.lower());
    }

    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    /** The least product of a number between the two ends and one of b. */
    private static double least(double lower, double upper, Ends b) {
        if (lower >= 0) {
            return product(b.lower >= 0 ? lower : upper, b.lower);
        } else if (upper <= 0) {
            return product(b.upper <= 0 ? upper : lower, b.upper);
        }
        return Math.min(product(lower, b.upper), product(upper, b.lower));
    }

    @Override
    public Enclosure times(Enclosure a, Enclosure b) {
        Ends x = (Ends) a;
        return relative(least(x.lower, x.upper, (Ends) b), -least(-x.upper, -x.lower, (Ends) b), PLAIN_SLACK);
    }

    @Override
    public Enclosure sum(Enclosure[] a, Enclosure[] b, int count, int factors) {
        double lower = 0;
        double upper = 0;
        double lowerSizes = 0;
        double upperSizes = 0;
        for (int i = 0; i < count; i++) {
            Ends x = (Ends) a[i];
            double least = least(x.lower, x.upper, (Ends) b[i]);
            double greatest = -least(-x.upper, -x.lower, (Ends) b[i]);
            lower += least;
            upper += greatest;
            lowerSizes += Math.abs(least);
            upperSizes += Math.abs(greatest);
        }
        double slack = PLAIN_SLACK / 2.0 * UNIT * (count + factors + 2);
        // Terms above the greatest end may have cancelled, so the slack comes off before the end is cut to size.
        return widened(lower - slack * lowerSizes, 0, upper + slack * upperSizes, 0);
    }

    @Override
    public Enclosure power(Enclosure a, int exponent) {
        double first = power(a.lower(), exponent);
        double second = power(a.upper(), exponent);
        double least = exponent % 2 == 0 && a.sign() == 0 ? 0 : Math.min(first, second);
        return relative(least, Math.max(first, second), PLAIN_SLACK * (double) exponent);
    }

    private static double power(double base, int exponent) {
        double result = base;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            result *= (exponent & bit) == 0 ? result : result * base;
        }
        return nonzero(result, exponent % 2 == 0 ? Math.abs(base) : base);
    }

    @Override
    public Enclosure inverse(Enclosure a) {
        return a.sign() == 0 ? WHOLE : relative(1 / a.upper(), 1 / a.lower(), PLAIN_SLACK);
    }

    @Override
    public Enclosure meet(Enclosure a, Enclosure b) {
        return new Ends(Math.max(a.lower(), b.lower()), Math.min(a.upper(), b.upper()));
    }

    @Override
    public Enclosure hull(Enclosure a, Enclosure b) {
        return new Ends(Math.min(a.lower(), b.lower()), Math.max(a.upper(), b.upper()));
    }

    @Override
    public Enclosure squareRoot(Enclosure a) {
        return relative(Math.sqrt(a.lower()), Math.sqrt(a.upper()), PLAIN_SLACK);
    }

    @Override
    public Enclosure pi() {
        return number(Math.PI);
    }

    @Override
    public Enclosure monotone(Elementary function, Enclosure a) {
        Work.spend(12);
        return switch (function) {
            case EXP -> widened(exp(a.lower(), -1), 0, exp(a.upper(), 1), 0);
            case LOG -> absolute(StrictMath.log(a.lower()), StrictMath.log(a.upper()));
            case ARCSIN -> absolute(StrictMath.asin(a.lower()), StrictMath.asin(a.upper()));
            case ARCCOS -> absolute(StrictMath.acos(a.upper()), StrictMath.acos(a.lower()));
            default -> absolute(StrictMath.atan(a.lower()), StrictMath.atan(a.upper()));
        };
    }

    /** Past the sizes that an end may have, the argument does not matter. */
    private static double exp(double argument, int outward) {
        double limited = Math.max(-400, Math.min(argument, 400));
        return StrictMath.exp(limited) * (1 + outward * FUNCTION_SLACK * UNIT * (1 + Math.abs(limited)));
    }

    @Override
    public Enclosure wave(Elementary function, Enclosure a) {
        Work.spend(15);
        double slack = FUNCTION_SLACK * UNIT * (1 + a.size());
        if (a.width() > 7 || slack > 1) {
            return absolute(-1, 1);
        }
        boolean sine = function == Elementary.SIN;
        double first = sine ? StrictMath.sin(a.lower()) : StrictMath.cos(a.lower());
        double second = sine ? StrictMath.sin(a.upper()) : StrictMath.cos(a.upper());
        double peak = sine ? Math.PI / 2 : 0;
        double least = meets(a, peak + Math.PI, slack) ? -1 : Math.min(first, second);
        double greatest = meets(a, peak, slack) ? 1 : Math.max(first, second);
        return meet(widened(least, slack, greatest, slack), absolute(-1, 1));
    }

    /** Whether it comes near the phase plus a multiple of 2π. */
    private static boolean meets(Enclosure a, double phase, double nearness) {
        return Math.ceil((a.lower() - nearness - phase) / (2 * Math.PI))
                <= (a.upper() + nearness - phase) / (2 * Math.PI);
    }

    @Override
    public Enclosure angle(Enclosure y, Enclosure x) {
        Work.spend(20);
        // The angle falls with x above the axis and rises below it; it rises with y to the right and falls to the left.
        double atLeast = y.lower() > 0 ? x.upper() : x.lower();
        double atGreatest = y.upper() < 0 ? x.upper() : x.lower();
        return absolute(
                StrictMath.atan2(atLeast > 0 ? y.lower() : y.upper(), atLeast),
                StrictMath.atan2(atGreatest > 0 ? y.upper() : y.lower(), atGreatest));
    }
}
