package org.calcert.solver.search.quantifier;

import java.util.List;
import java.util.function.Supplier;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** Two literals that agree at all values of their variables. Each direction is proved when it is first needed. */
public final class Equivalence {
    final Literal from;
    public final Literal to;
    private final Supplier<Step> forwardProof;
    private final Supplier<Step> backwardProof;
    private @Nullable Step forward;
    private @Nullable Step backward;

    Equivalence(Literal from, Literal to, Supplier<Step> forward, Supplier<Step> backward) {
        this.from = from;
        this.to = to;
        this.forwardProof = forward;
        this.backwardProof = backward;
    }

    /** For literals that are the same to a checker: identical, or renamings of each other. */
    public static Equivalence same(Literal from, Literal to) {
        return new Equivalence(
                from,
                to,
                () -> Step.resolution(List.of(), from.not(), to),
                () -> Step.resolution(List.of(), from, to.not()));
    }

    public boolean isIdentity() {
        return from == to;
    }

    /** The clause of ¬from and to. */
    public Step forward() {
        if (forward == null) {
            forward = forwardProof.get();
        }
        return forward;
    }

    /** The clause of from and ¬to. */
    public Step backward() {
        if (backward == null) {
            backward = backwardProof.get();
        }
        return backward;
    }

    Equivalence not() {
        return new Equivalence(from.not(), to.not(), this::backward, this::forward);
    }

    Equivalence then(Equivalence next) {
        return next.isIdentity()
                ? this
                : new Equivalence(
                        from,
                        next.to,
                        () -> Step.resolution(List.of(forward(), next.forward()), from.not(), next.to),
                        () -> Step.resolution(List.of(backward(), next.backward()), from, next.to.not()));
    }
}
