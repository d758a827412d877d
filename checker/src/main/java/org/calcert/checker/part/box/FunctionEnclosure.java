package org.calcert.checker.part.box;

import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.calcert.checker.interval.Elementary;
import org.calcert.checker.interval.Range;
import org.calcert.checker.limit.Worker;

/** A function of polynomials. Where an argument may leave the domain its value may be open, and nothing is known of it. */
final class FunctionEnclosure extends Enclosure {
    /** The kinds of variable that are evaluated. */
    static final Set<String> KINDS = Set.of(
            "pi", "exp", "sin", "cos", "arctan", "log", "sqrt", "arcsin", "arccos", "quotient", "arctan2", "pow");

    private final String kind;

    /** The arguments. One that the function lacks is the constant 0. */
    private final Enclosure first;

    private final Enclosure second;

    FunctionEnclosure(Elementary arithmetic, String kind, List<Enclosure> args) {
        super(arithmetic, coordinatesOf(args));
        Enclosure none = fixed(arithmetic, arithmetic.zero, true);
        this.kind = kind;
        this.first = args.isEmpty() ? none : args.get(0);
        this.second = args.size() < 2 ? none : args.get(1);
    }

    @Override
    void compute() {
        Worker.spend(100 + 50L * coordinates.length);
        Range a = first.current().range;
        Range b = second.current().range;
        boolean defined = isDefined(a, b);
        range = defined ? value(a, b) : arithmetic.precision.line();
        if (!defined || first.centre == null || second.centre == null || !isSmooth(a, b)) {
            centre = null;
            return;
        }
        centre = coordinates.length == 0 ? range : value(first.centre.intersect(a), second.centre.intersect(b));
        BinaryOperator<Range> chain = chainRule(a, b, range);
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = chain.apply(first.slope(coordinates[k]), second.slope(coordinates[k]));
        }
    }

    private boolean isDefined(Range a, Range b) {
        return switch (kind) {
            case "log", "pow" -> a.sign() > 0;
            case "sqrt" -> a.lowerSign() >= 0;
            case "arcsin", "arccos" -> arithmetic.one.subtract(a.abs()).lowerSign() >= 0;
            case "quotient" -> b.sign() != 0;
            case "arctan2" -> a.sign() != 0 || b.sign() != 0;
            default -> true;
        };
    }

    /** Whether a function that is defined is continuously differentiable too. */
    private boolean isSmooth(Range a, Range b) {
        return switch (kind) {
            case "sqrt" -> a.sign() > 0;
            case "arcsin", "arccos" -> arithmetic.one.subtract(a.abs()).sign() > 0;
            case "arctan2" -> a.sign() != 0 || b.sign() > 0;
            default -> true;
        };
    }

    private Range value(Range a, Range b) {
        return switch (kind) {
            case "pi" -> arithmetic.pi;
            case "exp" -> arithmetic.exp(a);
            case "sin" -> arithmetic.sin(a);
            case "cos" -> arithmetic.cos(a);
            case "arctan" -> arithmetic.arctan(a);
            case "log" -> arithmetic.log(a);
            case "sqrt" -> a.sqrt();
            case "arcsin" -> arithmetic.arcsin(a);
            case "arccos" -> arithmetic.arccos(a);
            case "quotient" -> a.divide(b);
            case "arctan2" -> arithmetic.arctan2(a, b);
            case "pow" -> arithmetic.exp(b.multiply(arithmetic.log(a)));
            default -> throw new IllegalStateException(kind);
        };
    }

    /** Gives a slope of the function, whose range is v, from those of its arguments. */
    private BinaryOperator<Range> chainRule(Range a, Range b, Range v) {
        Range one = arithmetic.one;
        return switch (kind) {
            case "pi" -> times(arithmetic.zero);
            case "exp" -> times(v);
            case "sin" -> times(arithmetic.cos(a));
            case "cos" -> times(arithmetic.sin(a).negate());
            case "arctan" -> over(one.add(a.power(2)));
            case "log" -> over(a);
            case "sqrt" -> over(v.scale(1));
            case "arcsin" -> over(one.subtract(a.power(2)).sqrt());
            case "arccos" -> over(one.subtract(a.power(2)).sqrt().negate());
            case "quotient" -> (da, db) -> da.subtract(v.multiply(db)).divide(b);
            case "arctan2" ->
                (da, db) -> b.multiply(da)
                        .subtract(a.multiply(db))
                        .divide(a.power(2).add(b.power(2)));
            case "pow" -> {
                Range log = arithmetic.log(a);
                yield (da, db) -> v.multiply(log.multiply(db).add(b.divide(a).multiply(da)));
            }
            default -> throw new IllegalStateException(kind);
        };
    }

    private static BinaryOperator<Range> times(Range factor) {
        return (da, db) -> da.multiply(factor);
    }

    private static BinaryOperator<Range> over(Range divisor) {
        return (da, db) -> da.divide(divisor);
    }
}
