package org.calcert.checker.part.covering;

import org.calcert.certificate.Covering;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.covering.Fibre.Bound;
import org.calcert.checker.proof.Definitions;
import org.jspecify.annotations.Nullable;

/** Where a cell lies in its fibre. A null bound is infinite; a section has its root as both bounds and as sample. */
record Span(@Nullable Bound lower, @Nullable Bound upper, Fraction sample, boolean section, boolean holdsEnds) {
    static Span of(Covering.Cell cell, Fibre fibre, Primitives primitives, Reals reals) {
        if (cell.extent() instanceof Covering.Section section) {
            Bound root = fibre.bound(section.root(), primitives);
            return new Span(root, root, root.value(), true, true);
        }
        Covering.Sector sector = (Covering.Sector) cell.extent();
        Bound lower = sector.lower() == null ? null : fibre.bound(sector.lower(), primitives);
        Bound upper = sector.upper() == null ? null : fibre.bound(sector.upper(), primitives);
        Fraction sample = Definitions.constant(sector.sample());
        Violation.unless(
                (lower == null || reals.compare(lower.value(), sample) < 0)
                        && (upper == null || reals.compare(sample, upper.value()) < 0),
                "sample",
                "the sample is not strictly between the bounds");
        return new Span(lower, upper, sample, false, cell.closed());
    }
}
