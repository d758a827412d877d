package org.calcert.checker.part.covering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.certificate.Covering;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Violation;

/** The line of a covering's variable over the samples of the enclosing cells, and the polynomials on it. */
final class Fibre {
    /** A cell's bound: a root of a polynomial. */
    record Bound(Primitive polynomial, Fraction value) {}

    final int x;
    final int level;
    private final Trail trail;
    private final Map<Primitive, Polynomial> restricted = new HashMap<>();
    private final Map<Primitive, List<Fraction>> roots = new HashMap<>();

    Fibre(int x, int level, Trail trail) {
        this.x = x;
        this.level = level;
        this.trail = trail;
    }

    private Polynomial restrict(Primitive p) {
        return restricted.computeIfAbsent(p, key -> trail.reals.trim(trail.atSample(p.in(x)), Polynomial.TOP));
    }

    boolean isNullified(Primitive p) {
        return restrict(p).isZero();
    }

    /** The highest power whose coefficient is not zero here. */
    int degree(Primitive p) {
        return restrict(p).degree(Polynomial.TOP);
    }

    /** The distinct real roots, ascending, of a polynomial that is not nullified. */
    List<Fraction> roots(Primitive p) {
        return roots.computeIfAbsent(p, key -> trail.reals.roots(restrict(p)));
    }

    Bound bound(Covering.Root root, Primitives primitives) {
        Primitive p = primitives.defined(root.polynomial());
        int index = root.index();
        if (trail.level(p) != level) {
            throw new Violation("root", p + " lacks the covering's variable");
        } else if (isNullified(p)) {
            throw new Violation("root", p + " is nullified");
        } else if (index < 1 || index > roots(p).size()) {
            throw new Violation("root", p + " has no root number " + index);
        }
        return new Bound(p, roots(p).get(index - 1));
    }
}
