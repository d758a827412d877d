package org.calcert.checker.part.box;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.checker.interval.Elementary;
import org.calcert.checker.interval.Range;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a term over a box: a range that holds its values, and if it is smooth also a centre that holds its value
 * at the midpoint, and slopes that hold its partial derivatives. It is worked out again when one of its coordinates changes.
 */
abstract class Enclosure {
    /** Those that the term depends on, by ascending index. Its slope in any other is 0. */
    final Coordinate[] coordinates;

    /** One for each of the coordinates. They mean nothing unless the term is smooth. */
    final Range[] slopes;

    Range range;

    /** Null exactly if the term is not smooth. */
    @Nullable
    Range centre;

    final Elementary arithmetic;

    /** The sum of the coordinates' counts of changes when this was last worked out. */
    private long seen = -1;

    Enclosure(Elementary arithmetic, Coordinate[] coordinates) {
        this.arithmetic = arithmetic;
        this.coordinates = coordinates;
        this.slopes = new Range[coordinates.length];
        this.range = arithmetic.precision.line();
    }

    /** A term with this range whatever the box. If it is smooth it is constant. */
    static Enclosure fixed(Elementary arithmetic, Range values, boolean smooth) {
        return new Enclosure(arithmetic, new Coordinate[0]) {
            @Override
            void compute() {
                range = values;
                centre = smooth ? values : null;
            }
        };
    }

    static Coordinate[] coordinatesOf(List<Enclosure> parts) {
        Set<Coordinate> all = new TreeSet<>();
        for (Enclosure part : parts) {
            Worker.spend(30L * part.coordinates.length);
            Collections.addAll(all, part.coordinates);
        }
        return all.toArray(new Coordinate[0]);
    }

    /** Sets the range and the centre, and if there is one the slopes. */
    abstract void compute();

    /** This, brought up to date with the box. */
    final Enclosure current() {
        Worker.spend(10L + 2L * coordinates.length);
        long changes = 0;
        for (Coordinate coordinate : coordinates) {
            changes += coordinate.changes;
        }
        if (changes != seen) {
            compute();
            seen = changes;
        }
        return this;
    }

    final Range slope(Coordinate coordinate) {
        int position = Arrays.binarySearch(coordinates, coordinate);
        return position < 0 ? arithmetic.zero : slopes[position];
    }
}
