package org.calcert.solver.search.box;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A term with its enclosures over the present box of its {@link Enclosures}: range, centre and slopes, as the rules for
 * transcendental functions define them. Each is computed when it is asked for, and kept until a coordinate under it
 * changes. Recurses with the depth of the term.
 */
public abstract class Node {
    static final int[] NONE = {};

    final Enclosures box;

    /** The coordinates that it depends on, ascending. */
    private final int[] support;

    private long checkedAt = -1;
    private boolean varies;
    private boolean smooth;
    private @Nullable Enclosure range;
    private @Nullable Enclosure centre;
    private @Nullable Enclosure @Nullable [] slopes;

    Node(Enclosures box, int[] support) {
        this.box = box;
        this.support = support;
    }

    Node(Enclosures box, Node... parts) {
        this(box, Occurrences.union(Arrays.stream(parts).map(Node::support).toList()));
    }

    /** Not copied. */
    public final int[] support() {
        return support;
    }

    /** The range, without the help of its own slopes. If the term is not smooth, it says so by {@link #rough}. */
    abstract Enclosure findRange();

    /** Only asked of a smooth term. */
    abstract Enclosure findCentre();

    /** Likewise. Fills in the slopes along the support; null stands for 0. */
    abstract void findSlopes(@Nullable Enclosure[] target);

    /** Whether the mean-value form narrows its range. */
    boolean hasMeanValueForm() {
        return false;
    }

    final void rough() {
        smooth = false;
    }

    /** The range of a part, whose roughness is passed on. */
    final Enclosure rangeOf(Node part) {
        Enclosure result = part.range();
        smooth &= part.smooth;
        return result;
    }

    public final Enclosure range() {
        if (checkedAt != box.time()) {
            varies = false;
            for (int coordinate : support) {
                range = box.changedAt(coordinate) > checkedAt ? null : range;
                varies |= box.side(coordinate).spread() != null;
            }
            checkedAt = box.time();
        }
        if (range == null) {
            centre = null;
            slopes = null;
            smooth = true;
            Enclosure plain = findRange();
            range = smooth && varies && hasMeanValueForm() ? box.arithmetic().meet(plain, meanValueForm()) : plain;
        }
        return range;
    }

    private Enclosure meanValueForm() {
        Enclosure[] factors = new Enclosure[support.length + 1];
        Enclosure[] spreads = new Enclosure[support.length + 1];
        centre = findCentre();
        factors[0] = centre;
        spreads[0] = box.arithmetic().one();
        int count = 1;
        @Nullable Enclosure[] own = knownSlopes();
        for (int k = 0; k < own.length; k++) {
            Enclosure spread = box.side(support[k]).spread();
            if (own[k] != null && spread != null) {
                factors[count] = own[k];
                spreads[count++] = spread;
            }
        }
        return box.arithmetic().sum(factors, spreads, count, 2);
    }

    /** Whether it is continuously differentiable all over the box, and so has a centre and slopes. */
    public final boolean isSmooth() {
        range();
        return smooth;
    }

    /** Holds its value at the midpoint of the box. */
    public final Enclosure centre() {
        Enclosure whole = range();
        if (centre == null) {
            centre = varies && smooth ? findCentre() : whole;
        }
        return centre;
    }

    /** For a smooth term, the slopes along its support, not copied. Null stands for 0, or for a coordinate that is fixed. */
    public final @Nullable Enclosure[] slopes() {
        range();
        return knownSlopes();
    }

    private @Nullable Enclosure[] knownSlopes() {
        if (slopes == null) {
            @Nullable Enclosure[] found = new Enclosure[support.length];
            if (varies || box.isPoint() && support.length > 0) {
                findSlopes(found);
            }
            slopes = found;
        }
        return slopes;
    }

    /** One of the {@link #slopes}. */
    public final @Nullable Enclosure slope(int coordinate) {
        int at = Arrays.binarySearch(support, coordinate);
        return at < 0 ? null : slopes()[at];
    }

    /** The chain rule: each slope is the sum of the parts' slopes, weighted by the derivatives in the parts. */
    final void chain(Node[] parts, IntFunction<Enclosure> derivative, @Nullable Enclosure[] target) {
        Work.spend(3L + (long) parts.length * (1 + support.length));
        @Nullable Enclosure[] derivatives = new Enclosure[parts.length];
        Enclosure[] weights = new Enclosure[parts.length];
        Enclosure[] inner = new Enclosure[parts.length];
        for (int k = 0; k < support.length; k++) {
            int count = 0;
            for (int j = 0;
                    j < parts.length && (box.isPoint() || box.side(support[k]).spread() != null);
                    j++) {
                Enclosure slope = parts[j].slope(support[k]);
                if (slope != null) {
                    Enclosure weight = derivatives[j] != null ? derivatives[j] : derivative.apply(j);
                    derivatives[j] = weight;
                    weights[count] = weight;
                    inner[count++] = slope;
                }
            }
            target[k] = count == 0 ? null : box.arithmetic().sum(weights, inner, count, 2);
        }
    }
}
