package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.proof.Covering.Root;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** A covering of the whole space of some variables by cells, on each of which a property is true or is false. */
public final class Decomposition {
    /** Whether a property holds at a point, and so on every cell around it that meets the duties. */
    public record Truth(boolean holds, Duties duties) {}

    /** A property of points. */
    public interface Property {
        /**
         * Decides it at a point, which it leaves as it was.
         *
         * @param pinned whether the cell will be this point alone, so that no duties are needed
         */
        Truth at(Point point, boolean pinned);
    }

    /** An interval of one level. It has the intervals of the next level over it, or else one truth value. */
    private record Node(Cut start, Cut end, List<Node> above, boolean holds) {}

    private record Covered(List<Node> nodes, boolean holds, Conflict conflict) {}

    private final Algebra algebra;
    private final VariableOrder order;
    private final Node whole;

    /** Computes the covering, with the variables in this order. */
    public Decomposition(Algebra algebra, int[] order, Property property) {
        this.algebra = algebra;
        this.order = new VariableOrder(order);
        Covered covered = cover(0, true, new Point(), property);
        this.whole = new Node(Cut.START, Cut.END, covered.nodes, covered.holds);
    }

    private Covered cover(int level, boolean pinned, Point point, Property property) {
        if (level == order.size()) {
            Truth truth = property.at(point, pinned);
            return new Covered(List.of(), truth.holds, Conflict.of(truth.duties, pinned));
        }
        Line line = new Line(algebra, order, point, order.variable(level));
        Gaps gaps = new Gaps();
        List<Interval> intervals = new ArrayList<>();
        Map<Interval, Covered> over = new IdentityHashMap<>();
        while (!gaps.isEmpty()) {
            Sample sample = gaps.simplest();
            point.set(line.variable(), sample.value());
            Covered covered = cover(level + 1, pinned && sample.root() != null, point, property);
            Interval interval = Generalization.around(line, Closure.NONE, covered.conflict, sample);
            intervals.add(interval);
            over.put(interval, covered);
            gaps.remove(interval);
        }
        List<Interval> chosen = Selection.choose(intervals, Closure.NONE);
        Conflict conflict = Characterization.of(line, chosen, pinned);
        point.unset(line.variable());
        List<Node> nodes = new ArrayList<>();
        for (Interval interval : chosen) {
            Covered covered = Objects.requireNonNull(over.get(interval));
            append(nodes, new Node(interval.start(), interval.end(), covered.nodes, covered.holds));
        }
        boolean uniform = nodes.size() == 1 && nodes.get(0).above.isEmpty();
        return new Covered(uniform ? List.of() : nodes, nodes.get(0).holds, conflict);
    }

    /** Joins neighbours that have one truth value over them. */
    private static void append(List<Node> nodes, Node next) {
        Node last = nodes.isEmpty() ? null : nodes.get(nodes.size() - 1);
        if (last != null && last.above.isEmpty() && next.above.isEmpty() && last.holds == next.holds) {
            nodes.set(nodes.size() - 1, new Node(last.start, next.end, List.of(), next.holds));
        } else {
            nodes.add(next);
        }
    }

    /** The property at any point, read from the covering. The duties are the bounds of the point's cell. */
    public Truth at(Point point) {
        Duties duties = new Duties();
        Node node = whole;
        for (int level = 0; !node.above.isEmpty(); level++) {
            int variable = order.variable(level);
            Real value = Objects.requireNonNull(point.get(variable));
            // Each interval starts within those before it, so the first that ends above the value holds it.
            List<Node> line = node.above;
            int index = 0;
            while (index < line.size() - 1
                    && over(line.get(index).end, variable, point).compareTo(value) < 0) {
                index++;
            }
            node = line.get(index);
            keepSign(node.start.root(), duties);
            keepSign(node.end.root(), duties);
        }
        return new Truth(node.holds, duties);
    }

    private void keepSign(@Nullable Root bound, Duties duties) {
        if (bound != null) {
            duties.keepSign(algebra, bound.polynomial());
        }
    }

    private Cut over(Cut cut, int variable, Point point) {
        Root root = cut.finiteRoot();
        List<Real> roots = Objects.requireNonNull(algebra.roots(root.polynomial(), variable, point));
        return new Cut(root, roots.get(root.index() - 1), cut.side());
    }

    /** The polynomials of the bounds across which the truth values change. A formula for the property needs most. */
    public Set<Polynomial> borders() {
        Set<Polynomial> borders = new LinkedHashSet<>();
        collectBorders(whole, borders);
        return borders;
    }

    /** Returns the pattern of truth values over a node, without repetitions between neighbours. */
    private static Object collectBorders(Node node, Set<Polynomial> borders) {
        Work.spend(10L + node.above.size());
        List<Object> pattern = new ArrayList<>();
        Node previous = node;
        for (Node next : node.above) {
            Object own = collectBorders(next, borders);
            if (pattern.isEmpty() || !own.equals(pattern.get(pattern.size() - 1))) {
                if (!pattern.isEmpty()) {
                    borders.add(previous.end.finiteRoot().polynomial());
                    borders.add(next.start.finiteRoot().polynomial());
                }
                pattern.add(own);
            }
            previous = next;
        }
        return pattern.isEmpty() ? node.holds : pattern;
    }
}
