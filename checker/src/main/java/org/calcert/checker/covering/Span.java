package org.calcert.checker.covering;

import org.calcert.certificate.Covering;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.covering.Fibre.Bound;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Violation;
import org.jspecify.annotations.Nullable;

/** Where a cell lies in its fibre. A null bound is infinite; a section has its root as both bounds and as sample. */
record Span(@Nullable Bound lower, @Nullable Bound upper, Fraction sample, boolean section, boolean closed) {
    static Span of(Covering.Cell cell, Fibre fibre, Primitives primitives, Reals reals) {
        if (cell.extent() instanceof Covering.Section section) {
            Bound root = fibre.bound(
                    primitives.defined(section.root().polynomial()),
                    section.root().index());
            return new Span(root, root, root.value(), true, cell.closed());
        }
        Covering.Sector sector = (Covering.Sector) cell.extent();
        Bound lower = bound(sector.lower(), fibre, primitives);
        Bound upper = bound(sector.upper(), fibre, primitives);
        Fraction sample = Definitions.constant(sector.sample());
        Violation.unless(
                (lower == null || reals.compare(lower.value(), sample) < 0)
                        && (upper == null || reals.compare(sample, upper.value()) < 0),
                "sample",
                "the sample is not strictly between the bounds");
        return new Span(lower, upper, sample, false, cell.closed());
    }

    private static @Nullable Bound bound(Covering.@Nullable Root root, Fibre fibre, Primitives primitives) {
        return root == null ? null : fibre.bound(primitives.defined(root.polynomial()), root.index());
    }

    boolean holdsEnds() {
        return section || closed;
    }
}
