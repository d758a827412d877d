package org.calcert.solver.search.box;

import java.util.Arrays;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.jspecify.annotations.Nullable;

/** The nodes that have no parts. */
final class Leaves {
    private Leaves() {}

    /** A coordinate of the box. */
    static final class Coordinate extends Node {
        Coordinate(Enclosures box, int index) {
            super(box, new int[] {index});
        }

        @Override
        Enclosure findRange() {
            Enclosure range = box.side(support()[0]).range();
            if (!range.isBounded()) {
                rough();
            }
            return range;
        }

        @Override
        Enclosure findCentre() {
            return box.side(support()[0]).centre();
        }

        @Override
        void findSlopes(@Nullable Enclosure[] target) {
            target[0] = box.arithmetic().one();
        }
    }

    /** A term that depends on no coordinate if it is smooth, and of which only the range is known if not. */
    static final class Fixed extends Node {
        private final Enclosure range;
        private final boolean smooth;

        Fixed(Enclosures box, Enclosure range, boolean smooth) {
            super(box, NONE);
            this.range = range;
            this.smooth = smooth;
        }

        @Override
        Enclosure findRange() {
            if (!smooth) {
                rough();
            }
            return range;
        }

        @Override
        Enclosure findCentre() {
            return range;
        }

        @Override
        void findSlopes(@Nullable Enclosure[] target) {
            Arrays.fill(target, null);
        }
    }
}
