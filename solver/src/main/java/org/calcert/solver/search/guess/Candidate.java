package org.calcert.solver.search.guess;

import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.search.guess.Circuit.Node;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** An exact point, built coordinate by coordinate. Every solution of this package comes from {@link #confirm}. */
final class Candidate {
    private final Circuit circuit;
    private final Algebra algebra;
    private final Assignment assignment = new Assignment();
    private final Point point = new Point();
    private final @Nullable Real[] values;

    Candidate(Circuit circuit, Algebra algebra) {
        this.circuit = circuit;
        this.algebra = algebra;
        this.values = new Real[circuit.dimension()];
    }

    @Nullable
    Real get(int coordinate) {
        return values[coordinate];
    }

    void set(int coordinate, Rational value) {
        set(coordinate, Real.of(value), null, 0);
    }

    /**
     * Gives a real coordinate the root nearest to the estimate, of a polynomial whose other variables have values.
     *
     * @return false, with nothing changed, if there is no isolated root
     */
    boolean solve(int coordinate, Polynomial p, double estimate) {
        List<Real> roots = algebra.roots(p, circuit.variables[coordinate], point);
        if (roots == null || roots.isEmpty()) {
            return false;
        }
        int best = 0;
        while (best + 1 < roots.size()
                && roots.get(best).doubleValue() + roots.get(best + 1).doubleValue() < 2 * estimate) {
            best++;
        }
        Real root = roots.get(best);
        set(coordinate, root, root.isRational() ? null : p, best + 1);
        return true;
    }

    private void set(int coordinate, Real value, @Nullable Polynomial defining, int index) {
        Work.spend(20);
        values[coordinate] = value;
        if (coordinate < circuit.variables.length) {
            point.set(circuit.variables[coordinate], value);
            assignment.add(new Assignment.Value(circuit.variables[coordinate], value, defining, index));
        } else if (value.signum() > 0) {
            assignment.add(circuit.bools.get(coordinate - circuit.variables.length));
        }
    }

    /** The solution, if this point, which must be complete, is one. */
    @Nullable
    Finding confirm() {
        @Nullable Boolean[] truths = new Boolean[circuit.nodes.length];
        for (int root : circuit.roots) {
            if (!holds(root, truths)) {
                return null;
            }
        }
        return new Finding.Solution(assignment);
    }

    private boolean holds(int index, @Nullable Boolean[] truths) {
        Boolean known = truths[index];
        if (known == null) {
            Node node = circuit.nodes[index];
            Work.spend(3 + node.children.length);
            int missing = node.needed;
            for (int i = 0; missing > 0 && missing <= node.children.length - i; i++) {
                missing -= holds(node.children[i], truths) ? 1 : 0;
            }
            known = node.isLeaf() ? node.allows(sign(circuit.polynomials[node.polynomial])) : missing == 0;
            truths[index] = known;
        }
        return known;
    }

    private int sign(FloatPolynomial p) {
        boolean isBool = p.coordinates[0] >= circuit.variables.length;
        return isBool ? Objects.requireNonNull(values[p.coordinates[0]]).signum() : algebra.sign(p.exact, point);
    }
}
