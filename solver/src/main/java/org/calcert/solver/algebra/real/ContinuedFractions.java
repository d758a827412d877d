package org.calcert.solver.algebra.real;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.calcert.solver.algebra.poly.Integers;
import org.jspecify.annotations.Nullable;

/**
 * Descartes' rule on the continued-fraction subdivision (Vincent, Akritas, Strzebonski), which reaches close or far
 * roots in few steps. It takes interval coefficients, and gives up when it cannot tell the sign at a subdivision point.
 */
final class ContinuedFractions {
    private ContinuedFractions() {}

    /** The positive roots of the sleeve stand for the roots (a x + b) / (c x + d). */
    private record Node(Sleeve sleeve, BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
        Node shift() {
            return new Node(sleeve.shift(), a, a.add(b), c, c.add(d));
        }

        Node scale(int exponent) {
            return new Node(sleeve.scale(exponent), a.shiftLeft(exponent), b, c.shiftLeft(exponent), d);
        }

        Node reverse() {
            return new Node(sleeve.reverse(), b, a, d, c);
        }

        /** A dyadic number between the images of 2^exponent and 2^(exponent + 1). */
        DyadicInterval dyadicAbove(int exponent) {
            int up = Math.max(exponent, 0);
            int down = Math.max(-exponent, 0);
            BigInteger top = a.shiftLeft(up).add(b.shiftLeft(down));
            BigInteger bottom = c.shiftLeft(up).add(d.shiftLeft(down));
            BigInteger nextTop = top.add(a.shiftLeft(up));
            BigInteger nextBottom = bottom.add(c.shiftLeft(up));
            BigInteger gap = Integers.multiply(nextTop, bottom).subtract(Integers.multiply(top, nextBottom));
            int unit = gap.abs().bitLength() - 1 - bottom.bitLength() - nextBottom.bitLength();
            BigInteger floor = gap.signum() > 0
                    ? Integers.divide(top.shiftRight(unit), bottom)
                    : Integers.divide(nextTop.shiftRight(unit), nextBottom);
            return DyadicInterval.exactly(floor.add(BigInteger.ONE), unit);
        }

        /** For a sleeve with one variation: no root lies beyond its root bounds, so the ends may be chosen there. */
        Bracket bracket() {
            DyadicInterval start = dyadicAbove(-sleeve.reverse().rootBound() - 1);
            DyadicInterval end = dyadicAbove(sleeve.rootBound());
            return start.compareToStart(end) < 0
                    ? Bracket.of(DyadicInterval.spanning(start, end), sleeve.sign(0))
                    : Bracket.of(DyadicInterval.spanning(end, start), -sleeve.sign(0));
        }
    }

    /** For integer coefficients without a multiple or a rational root. Then it never gives up. */
    static @Nullable List<Bracket> isolateExact(DyadicInterval[] coefficients) {
        return isolate(coefficients, 0);
    }

    /**
     * Brackets for all real roots, ascending, or null. A positive {@code skew} stretches the subdivision by 1 + 2^-skew,
     * so that attempts with different skews do not keep hitting a rational root.
     */
    static @Nullable List<Bracket> isolate(DyadicInterval[] coefficients, int skew) {
        List<Bracket> brackets = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            List<Bracket> positive = positiveRoots(start(coefficients, side, skew));
            if (positive == null) {
                return null;
            }
            for (Bracket bracket : positive) {
                brackets.add(side < 0 ? bracket.mirror() : bracket);
            }
        }
        brackets.sort((x, y) -> x.interval().lowEnd().compareToStart(y.interval()));
        return brackets;
    }

    private static Node start(DyadicInterval[] coefficients, int side, int skew) {
        int unit = Integer.MAX_VALUE;
        for (DyadicInterval coefficient : coefficients) {
            unit = coefficient.isZero() ? unit : Math.min(unit, coefficient.exponent());
        }
        int n = coefficients.length - 1;
        BigInteger denominator = BigInteger.ONE.shiftLeft(skew);
        BigInteger stretch = skew == 0 ? denominator : denominator.add(BigInteger.ONE);
        BigInteger[] lower = new BigInteger[n + 1];
        BigInteger[] upper = skew == 0 ? lower : new BigInteger[n + 1];
        BigInteger power = BigInteger.ONE;
        for (int i = 0; i <= n; i++) {
            DyadicInterval coefficient = side < 0 && i % 2 == 1 ? coefficients[i].negate() : coefficients[i];
            lower[i] = Integers.multiply(coefficient.lowAt(unit), power).shiftLeft(skew * (n - i));
            if (skew > 0) {
                // Some width at all makes the search give up at a multiple root, where it would never end.
                BigInteger high =
                        Integers.multiply(coefficient.highAt(unit), power).shiftLeft(skew * (n - i));
                upper[i] = i == 0 ? high.add(BigInteger.ONE) : high;
            }
            power = power.multiply(stretch);
        }
        return new Node(new Sleeve(lower, upper), stretch, BigInteger.ZERO, BigInteger.ZERO, denominator);
    }

    private static @Nullable List<Bracket> positiveRoots(Node start) {
        List<Bracket> brackets = new ArrayList<>();
        Deque<Node> open = new ArrayDeque<>();
        open.push(start);
        while (!open.isEmpty()) {
            Node node = open.pop();
            Sleeve sleeve = node.sleeve;
            if (sleeve.sign(0) == 0 || sleeve.sign(sleeve.degree()) == 0) {
                return null;
            }
            int variations = sleeve.variations();
            if (variations == 1) {
                brackets.add(node.bracket());
            } else if (variations > 1) {
                int lowerBound = -sleeve.reverse().rootBound();
                if (lowerBound >= 0) {
                    open.push(node.scale(lowerBound).shift());
                    continue;
                }
                Node right = node.shift();
                open.push(right);
                // Budan's theorem: below one there are at most as many roots as the shift has lost variations.
                if (variations == Sleeve.UNKNOWN || right.sleeve.variations() != variations) {
                    open.push(node.reverse().shift());
                }
            }
        }
        return brackets;
    }
}
