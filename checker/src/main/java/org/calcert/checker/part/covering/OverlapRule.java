package org.calcert.checker.part.covering;

import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.covering.Fibre.Bound;
import org.jspecify.annotations.Nullable;

/** The cells leave no gap on the line, here or anywhere over the enclosing cells. */
final class OverlapRule {
    private static final String RULE = "overlap";

    private OverlapRule() {}

    static void verify(@Nullable Span before, Span span, boolean last, HandDown down, Reals reals) {
        Bound lower = span.lower();
        Violation.unless(before != null || lower == null, RULE, "the first cell does not start at minus infinity");
        Violation.unless(!last || span.upper() == null, RULE, "the last cell does not end at plus infinity");
        Bound upper = before == null ? null : before.upper();
        if (before != null && lower != null && upper != null) {
            int order = reals.compare(lower.value(), upper.value());
            Violation.unless(order <= 0, RULE, "there is a gap before this cell");
            Violation.unless(
                    order < 0 || before.holdsEnds() || span.holdsEnds(),
                    RULE,
                    "there is a gap of one point before this cell");
            down.resultant(upper.polynomial(), lower.polynomial(), RULE);
        }
    }
}
