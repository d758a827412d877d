package org.calcert.solver.api;

import java.util.function.Supplier;
import org.calcert.solver.derive.condition.Underivable;
import org.calcert.solver.frontend.derivation.Unfinished;

/** An elimination, interpolation or projection, or its evidence, was stopped. The solver can be used further. */
public final class NoResultException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Result.Reason reason;

    private NoResultException(Unfinished unfinished) {
        super(unfinished.getMessage());
        this.reason = Result.Reason.of(unfinished.reason());
    }

    /** Runs a derivation, and turns its failures into those of the API. */
    static <T> T translated(Supplier<T> task) {
        try {
            return BadInput.refused(task);
        } catch (Unfinished unfinished) {
            throw new NoResultException(unfinished);
        } catch (Underivable impossible) {
            throw new IllegalArgumentException(impossible.getMessage());
        }
    }

    /** Why. */
    public Result.Reason reason() {
        return reason;
    }
}
