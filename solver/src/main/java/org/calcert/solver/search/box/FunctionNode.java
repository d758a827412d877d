package org.calcert.solver.search.box;

import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.enclosure.Elementary;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A square root, a quotient or a transcendental function. Where it may leave its domain, its range is the whole line. */
final class FunctionNode extends Node {
    private final Arithmetic arithmetic;

    /** Null for a square root, which has one argument, and for a quotient, which has two. */
    private final @Nullable Elementary function;

    private final Node[] arguments;

    FunctionNode(Enclosures box, @Nullable Elementary function, Node[] arguments) {
        super(box, arguments);
        this.arithmetic = box.arithmetic();
        this.function = function;
        this.arguments = arguments;
    }

    @Override
    Enclosure findRange() {
        Work.spend(6);
        if (function == Elementary.PI) {
            return arithmetic.pi();
        }
        Enclosure a = rangeOf(arguments[0]);
        Enclosure b = rangeOf(arguments[arguments.length - 1]);
        if (!isDifferentiable(a, b)) {
            rough();
        }
        return value(a, b);
    }

    @Override
    Enclosure findCentre() {
        return value(arguments[0].centre(), arguments[arguments.length - 1].centre());
    }

    private boolean isDifferentiable(Enclosure a, Enclosure b) {
        if (function == null) {
            return arguments.length == 1 ? a.sign() > 0 : b.sign() != 0;
        }
        return switch (function) {
            case LOG, POW -> a.sign() > 0;
            case ARCSIN, ARCCOS -> cathetusSquared(a).sign() > 0;
            case ARCTAN2 -> b.sign() > 0 || a.sign() != 0;
            default -> true;
        };
    }

    /** 1 − a². */
    private Enclosure cathetusSquared(Enclosure a) {
        return arithmetic.plusTimes(arithmetic.one(), arithmetic.negate(arithmetic.one()), arithmetic.power(a, 2));
    }

    private Enclosure value(Enclosure a, Enclosure b) {
        if (function == null && arguments.length == 1) {
            return a.lacks(-1) ? arithmetic.squareRoot(a) : arithmetic.whole();
        } else if (function == Elementary.ARCTAN2 && (a.sign() != 0 || b.sign() != 0)) {
            return isDifferentiable(a, b) && a.isBounded() && b.isBounded()
                    ? arithmetic.angle(a, b)
                    : arithmetic.times(arithmetic.pi(), arithmetic.between(Rational.ONE.negate(), Rational.ONE));
        } else if (!isDifferentiable(a, b)) {
            return arithmetic.whole();
        } else if (function == null) {
            return arithmetic.times(a, arithmetic.inverse(b));
        }
        return switch (function) {
            case SIN, COS -> arithmetic.wave(function, a);
            case POW ->
                arithmetic.monotone(Elementary.EXP, arithmetic.times(b, arithmetic.monotone(Elementary.LOG, a)));
            default -> arithmetic.monotone(function, a);
        };
    }

    @Override
    void findSlopes(@Nullable Enclosure[] target) {
        Enclosure a = arguments[0].range();
        if (arguments.length == 1) {
            chain(arguments, place -> derivative(a), target);
            return;
        }
        // The rules write these slopes with a factor outside the sum, which gives narrower intervals.
        Enclosure b = arguments[1].range();
        Enclosure outside;
        if (function == null) {
            chain(arguments, place -> place == 0 ? arithmetic.one() : arithmetic.negate(range()), target);
            outside = arithmetic.inverse(b);
        } else if (function == Elementary.ARCTAN2) {
            chain(arguments, place -> place == 0 ? b : arithmetic.negate(a), target);
            outside = arithmetic.inverse(
                    arithmetic.plusTimes(arithmetic.power(a, 2), arithmetic.one(), arithmetic.power(b, 2)));
        } else {
            chain(
                    arguments,
                    place -> place == 0
                            ? arithmetic.times(b, arithmetic.inverse(a))
                            : arithmetic.monotone(Elementary.LOG, a),
                    target);
            outside = range();
        }
        for (int k = 0; k < target.length; k++) {
            Enclosure inside = target[k];
            target[k] = inside == null ? null : arithmetic.times(outside, inside);
        }
    }

    private Enclosure derivative(Enclosure a) {
        if (function == null) {
            return arithmetic.inverse(arithmetic.plusTimes(range(), arithmetic.one(), range()));
        }
        return switch (function) {
            case EXP -> range();
            case LOG -> arithmetic.inverse(a);
            case SIN -> arithmetic.wave(Elementary.COS, a);
            case COS -> arithmetic.negate(arithmetic.wave(Elementary.SIN, a));
            case ARCTAN ->
                arithmetic.inverse(arithmetic.plusTimes(arithmetic.one(), arithmetic.one(), arithmetic.power(a, 2)));
            default -> {
                Enclosure size = arithmetic.inverse(arithmetic.squareRoot(cathetusSquared(a)));
                yield function == Elementary.ARCSIN ? size : arithmetic.negate(size);
            }
        };
    }
}
