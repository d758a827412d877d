package org.calcert.solver.api;

import java.util.function.Supplier;
import org.calcert.solver.frontend.derivation.Attestation;

/**
 * A formula, or a list of them, that a solver derived from others. It stays valid whatever the solver does later.
 *
 * @param <T> {@link BoolTerm}, or a list of them
 */
public final class Derived<T> {
    private final T value;
    private final Supplier<Attestation> evidence;

    Derived(T value, Supplier<Attestation> evidence) {
        this.value = value;
        this.evidence = evidence;
    }

    /** What was derived: it has only comparisons of polynomials, Bool variables, and, or and not. */
    public T value() {
        return value;
    }

    /**
     * A script that asks for this value with {@code get-qe} or a command for interpolants, and a certificate that has the
     * value and its proof. The checker works out from the command what must be proved, and which symbols the value may have.
     * The first call finds the proof, as a check of the solver would: under its limits, and not while another thread uses it.
     *
     * @throws NoResultException if that is stopped; a later call tries again
     */
    public Evidence evidence() {
        Attestation attestation = NoResultException.translated(evidence);
        return new Evidence(attestation.script(), attestation.certificate());
    }

    /**
     * The value, once the checker has confirmed its {@link #evidence}.
     *
     * @throws NotVerifiedException if the checker does not confirm it
     */
    public T verified() {
        evidence().verify();
        return value;
    }

    /** That of the value. */
    @Override
    public String toString() {
        return String.valueOf(value);
    }
}
