package org.calcert.checker.part.box;

import java.util.Arrays;
import java.util.List;
import org.calcert.checker.interval.Elementary;
import org.calcert.checker.interval.Range;
import org.calcert.checker.limit.Worker;

/**
 * A polynomial in terms that have enclosures, its parts. Its slopes come from the chain rule, and its range is what both the
 * expanded form and the mean-value form allow.
 */
final class PolynomialEnclosure extends Enclosure {
    private final List<Enclosure> parts;
    private final Expansion expansion;

    /** For each part, where each of its coordinates stands among those of the whole. */
    private final int[][] positions;

    PolynomialEnclosure(Elementary arithmetic, Expansion expansion, List<Enclosure> parts) {
        super(arithmetic, coordinatesOf(parts));
        this.parts = parts;
        this.expansion = expansion;
        this.positions = new int[parts.size()][];
        for (int i = 0; i < positions.length; i++) {
            Coordinate[] own = parts.get(i).coordinates;
            positions[i] = new int[own.length];
            Arrays.setAll(positions[i], k -> Arrays.binarySearch(coordinates, own[k]));
        }
    }

    @Override
    void compute() {
        Range[] ranges = new Range[parts.size()];
        Range[] centres = new Range[parts.size()];
        boolean smooth = true;
        for (int i = 0; i < ranges.length; i++) {
            Enclosure part = parts.get(i).current();
            ranges[i] = part.range;
            centres[i] = part.centre == null ? part.range : part.centre;
            smooth &= part.centre != null;
        }
        centre = smooth ? expansion.value(centres) : null;
        range = expansion.value(ranges);
        if (centre == null) {
            return;
        }
        Arrays.fill(slopes, arithmetic.zero);
        Range[] derivatives = expansion.derivatives(ranges);
        for (int i = 0; i < ranges.length; i++) {
            Range[] inner = parts.get(i).slopes;
            Worker.spend(20L * inner.length);
            for (int k = 0; k < inner.length; k++) {
                slopes[positions[i][k]] = slopes[positions[i][k]].add(derivatives[i].multiply(inner[k]));
            }
        }
        Range reach = arithmetic.zero;
        for (int k = 0; k < slopes.length; k++) {
            reach = reach.add(slopes[k].abs().multiply(coordinates[k].radius));
        }
        range = range.intersect(centre.add(reach.hull(reach.negate())));
    }
}
