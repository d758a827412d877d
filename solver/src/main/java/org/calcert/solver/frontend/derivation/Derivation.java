package org.calcert.solver.frontend.derivation;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.calcert.solver.frontend.export.Refutation;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Formulas that were derived from others. It stays valid whatever its session does later. The first call that needs the
 * refutations and is not stopped finds them; one that is stopped throws {@link Unfinished}.
 */
public final class Derivation {
    private final Statement statement;
    private @Nullable List<Refutation> refutations;

    Derivation(Statement statement) {
        this.statement = statement;
    }

    public List<Term> results() {
        return statement.results();
    }

    /** The results as a reply and a certificate spell them. */
    public List<String> texts() {
        return results().stream().map(Printer::result).toList();
    }

    /** The conjuncts of the one result, as a goal lists them. */
    public List<String> conjuncts() {
        Term result = results().get(0).unshared();
        if (result.kind() != Term.Kind.APPLICATION || result.operator() != Operator.AND) {
            return texts().equals(List.of("true")) ? List.of() : texts();
        }
        return Stream.of(result.args()).map(Printer::result).toList();
    }

    /** One for each obligation, in the order of the certificate format. */
    public List<Refutation> refutations(Session session, ResourceLimit limit) {
        if (refutations == null && !Deriver.limited(session, limit, "the evidence", () -> holds(session))) {
            throw new IllegalStateException("a derived formula is wrong");
        }
        return Objects.requireNonNull(refutations);
    }

    /** A script with the deriving command, whose certificate has the results. */
    public Attestation asCommand(Session session, ResourceLimit limit) {
        return written(session, limit, proofs -> new StatementWriter(statement).asCommand(texts(), proofs));
    }

    /** A script that spells out the results and the obligations, as queries that a checker of any version reads. */
    public Attestation asQueries(Session session, ResourceLimit limit) {
        return written(session, limit, new StatementWriter(statement)::asQueries);
    }

    private Attestation written(Session session, ResourceLimit limit, Function<List<Refutation>, Attestation> writer) {
        List<Refutation> proofs = refutations(session, limit);
        return session.run(() -> writer.apply(proofs), ResourceLimit.UNLIMITED);
    }

    /** Finds the refutations, within a task of the session. */
    boolean holds(Session session) {
        refutations = statement.refute(session.subsidiary());
        return refutations != null;
    }
}
