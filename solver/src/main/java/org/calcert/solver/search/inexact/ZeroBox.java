package org.calcert.solver.search.inexact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.search.box.Enclosures;
import org.calcert.solver.search.box.Node;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A box in which as many equations as it has coordinates are meant to have a common zero.
 *
 * @param matrix by rows; near the inverse of the equations' Jacobian
 */
public record ZeroBox(List<Coordinate> coordinates, List<Polynomial> equations, List<List<Rational>> matrix) {
    public static final ZeroBox NONE = new ZeroBox(List.of(), List.of(), List.of());

    /** A variable that lies within a radius of a midpoint. */
    public record Coordinate(int variable, Rational middle, Rational radius) {
        public Rational lower() {
            return middle.subtract(radius);
        }

        public Rational upper() {
            return middle.add(radius);
        }

        /** With short ends, and several times as wide as the uncertainty, which is positive. */
        static Coordinate around(int variable, Rational value, Rational uncertainty) {
            int place = uncertainty.numerator().bitLength()
                    - uncertainty.denominator().bitLength();
            Rational grid = Rational.dyadic(BigInteger.ONE, place);
            return new Coordinate(variable, value.divide(grid).floor().multiply(grid), grid.multiply(Rational.of(8)));
        }
    }

    /** The product with a box of other variables. */
    ZeroBox and(ZeroBox other) {
        List<List<Rational>> rows = new ArrayList<>();
        matrix.forEach(row -> rows.add(joined(row, Collections.nCopies(other.matrix.size(), Rational.ZERO))));
        other.matrix.forEach(row -> rows.add(joined(Collections.nCopies(matrix.size(), Rational.ZERO), row)));
        return new ZeroBox(joined(coordinates, other.coordinates), joined(equations, other.equations), rows);
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        Work.spend(1L + first.size() + second.size());
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /**
     * One step of Newton's method in intervals. It succeeds just where the rules' test for a zero does, with a little to
     * spare, and gives a box around that zero that is narrower as far as the precision allows.
     *
     * @param box has these coordinates, in this order
     */
    @Nullable
    ZeroBox contract(Enclosures box) {
        Arithmetic arithmetic = box.arithmetic();
        Node[] nodes = equations.stream().map(box::of).toArray(Node[]::new);
        if (!Arrays.stream(nodes).allMatch(Node::isSmooth)) {
            return null;
        }
        List<Coordinate> narrower = new ArrayList<>();
        for (int i = 0; i < nodes.length; i++) {
            Work.spend(20L * nodes.length);
            List<Rational> row = matrix.get(i);
            int[] used = IntStream.range(0, nodes.length)
                    .filter(j -> !row.get(j).isZero())
                    .toArray();
            Enclosure[] weights = Arrays.stream(used)
                    .mapToObj(j -> arithmetic.number(row.get(j)))
                    .toArray(Enclosure[]::new);
            Node[] terms = Arrays.stream(used).mapToObj(j -> nodes[j]).toArray(Node[]::new);
            Enclosure step = step(box, box.sum(terms, weights), i);
            Rational lower = step.lowest();
            Rational upper = step.highest();
            Coordinate old = coordinates.get(i);
            Rational limit = old.radius().multiply(Rational.of(15, 16));
            if (lower == null
                    || upper == null
                    || lower.abs().compareTo(limit) > 0
                    || upper.abs().compareTo(limit) > 0) {
                return null;
            }
            Rational least = old.radius().multiply(Rational.dyadic(BigInteger.ONE, -Arithmetic.DOUBLE));
            narrower.add(Coordinate.around(
                    old.variable(),
                    old.middle().subtract(lower),
                    upper.subtract(lower).add(least)));
        }
        return new ZeroBox(narrower, equations, matrix);
    }

    /** How far the midpoint of a coordinate is above the zeros of a term that rises with it; else the whole line. */
    private static Enclosure step(Enclosures box, Node term, int coordinate) {
        Enclosure rest = term.centre();
        for (int other : term.support()) {
            Enclosure slope = term.slope(other);
            if (other != coordinate && slope != null) {
                rest = box.arithmetic()
                        .plusTimes(
                                rest,
                                slope,
                                Objects.requireNonNull(box.side(other).spread()));
            }
        }
        Enclosure own = term.slope(coordinate);
        return own == null || own.sign() <= 0
                ? box.arithmetic().whole()
                : box.arithmetic().times(rest, box.arithmetic().inverse(own));
    }
}
