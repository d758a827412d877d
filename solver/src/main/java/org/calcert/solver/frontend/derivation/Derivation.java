package org.calcert.solver.frontend.derivation;

import java.util.List;
import java.util.Objects;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/** Formulas that were derived from others. It stays valid whatever its session does later. */
public final class Derivation {
    private final Statement statement;
    private @Nullable Attestation evidence;

    Derivation(Statement statement) {
        this.statement = statement;
    }

    public List<Term> results() {
        return statement.results();
    }

    /** The evidence, which the first call that is not stopped computes. Throws {@link Unfinished}. */
    public Attestation evidence(Session session, ResourceLimit limit) {
        if (evidence == null && !Deriver.limited(session, limit, "the evidence", () -> holds(session))) {
            throw new IllegalStateException("a derived formula is wrong");
        }
        return Objects.requireNonNull(evidence);
    }

    /** Computes the evidence, within a task of the session. */
    boolean holds(Session session) {
        evidence = statement.attest(session.subsidiary());
        return evidence != null;
    }
}
