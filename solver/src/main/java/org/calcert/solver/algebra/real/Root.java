package org.calcert.solver.algebra.real;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known so far of a number that is held as a root. Definition and bracket always agree. */
final class Root {
    Definition definition;
    Bracket bracket;

    @Nullable
    Minimal minimal;
    /** The bits that evaluation near this root loses to cancellation, as far as refinement has seen. */
    int slack = 32;

    private @Nullable DyadicInterval interval;
    private int accuracy;
    private @Nullable Identity identity;

    /** A union-find node for numbers proved equal. It is no number itself, so it keeps none alive. */
    private static final class Identity {
        @Nullable
        Identity parent;
    }

    Root(Definition definition, Bracket bracket) {
        this.definition = definition;
        this.bracket = bracket;
    }

    int signum() {
        DyadicInterval exact = bracket.exact();
        return exact != null ? exact.sign() : bracket.low() > 0 ? 1 : -1;
    }

    DyadicInterval interval() {
        if (interval == null) {
            interval = bracket.interval();
            accuracy = interval.accuracy();
        }
        return interval;
    }

    int accuracy() {
        return interval != null ? accuracy : interval().accuracy();
    }

    void narrow(DyadicInterval narrower) {
        bracket = Bracket.of(narrower, bracket.signBelow());
        interval = null;
    }

    /** Whether this is a root of a divisor of its definition. If so, the divisor becomes the definition. */
    boolean adopt(Definition divisor) {
        int signBelow = signBelowIfRootOf(divisor);
        if (signBelow != 0) {
            bracket = Bracket.of(interval(), signBelow);
            definition = divisor;
        }
        return signBelow != 0;
    }

    /** A divisor of the definition has this root exactly if it changes its sign across the bracket; else zero. */
    int signBelowIfRootOf(Definition divisor) {
        int signBelow = divisor.signAt(interval().lowEnd());
        return signBelow != divisor.signAt(interval().highEnd()) ? signBelow : 0;
    }

    /** Makes an absolute definition irreducible. */
    void minimize() {
        List<Definition> factors = definition.factors();
        int next = 0;
        while (!definition.isMinimal()) {
            adopt(factors.get(next++));
        }
    }

    boolean isKnownEqual(Root other) {
        return identity != null && other.identity != null && identity() == other.identity();
    }

    void rememberEqual(Root other) {
        if (identity() != other.identity()) {
            other.identity().parent = identity();
        }
    }

    private Identity identity() {
        Identity top = identity != null ? identity : new Identity();
        while (top.parent != null) {
            top = top.parent;
        }
        identity = top;
        return top;
    }
}
