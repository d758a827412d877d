package org.calcert.solver.programs.report;

import java.util.List;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Step;
import org.jspecify.annotations.Nullable;

/** What lies directly under a reason or a step of a certificate. */
final class Reasons {
    private Reasons() {}

    /** The reason at the root of a covering step; null for any other step. */
    static Covering.@Nullable Reason of(Step step) {
        if (step instanceof Step.Cover cover) {
            return new Covering.ByCovering(cover.covering());
        }
        return step instanceof Step.Reasoned reasoned ? reasoned.reason() : null;
    }

    /** The cells of one variable that it consists of, if it does. */
    static @Nullable Covering line(Covering.Reason reason) {
        if (reason instanceof Covering.ByCovering all) {
            return all.covering();
        }
        return reason instanceof Covering.ByChoose one ? one.covering() : null;
    }

    /** The reasons of its cases, which stand over the same sample as it does. */
    static List<Covering.Reason> cases(Covering.Reason reason) {
        if (reason instanceof Covering.BySplit split) {
            return List.of(split.then(), split.otherwise());
        }
        return reason instanceof Covering.ByOpen open ? List.of(open.reason()) : List.of();
    }
}
