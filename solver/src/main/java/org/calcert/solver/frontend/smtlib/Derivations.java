package org.calcert.solver.frontend.smtlib;

import java.io.IOException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.calcert.solver.derive.condition.Underivable;
import org.calcert.solver.frontend.derivation.Attestation;
import org.calcert.solver.frontend.derivation.Derivation;
import org.calcert.solver.frontend.derivation.Unfinished;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.term.Infix;
import org.calcert.solver.frontend.term.Limits;
import org.jspecify.annotations.Nullable;

/** Carries out the commands that derive formulas, and keeps the latest result for {@code get-proof}. */
final class Derivations {
    private final Session session;
    private final Settings settings;
    private final Client client;

    /** Null once there is a later query, or the assertions have changed. */
    private @Nullable Derivation latest;

    Derivations(Session session, Settings settings, Client client) {
        this.session = session;
        this.settings = settings;
        this.client = client;
    }

    void forget() {
        latest = null;
    }

    /** The reply. Where the client keeps evidence, a result is not ready before its evidence is. */
    String execute(String name, Supplier<DerivingCommand> reading, long place) throws IOException {
        DerivingCommand command;
        ResourceLimit limit;
        Derivation derivation;
        try {
            command = reading.get();
            limit = limit();
            derivation = orFault(place, limit, () -> {
                Derivation found = command.task().apply(limit);
                if (client.keepsEvidence()) {
                    found.refutations(session, limit);
                }
                return found;
            });
        } catch (Fault | Limits.Exceeded failure) {
            client.underived();
            throw failure;
        }

        if (client.keepsEvidence()) {
            client.derived(new Client.Result(
                    name,
                    (int) (place >>> 32),
                    derivation.texts(),
                    derivation.refutations(session, limit),
                    () -> derivation.asQueries(session, limit)));
        }
        latest = derivation;
        return settings.isOn(Settings.INFIX)
                ? derivation.results().stream().map(Infix::text).collect(Collectors.joining("\n"))
                : command.reply().apply(derivation);
    }

    /** The reply to {@code get-proof}, if that asks about a derived formula. */
    @Nullable
    String proof(long place) throws IOException {
        Derivation derivation = latest;
        if (derivation == null) {
            return null;
        }
        ResourceLimit limit = limit();
        Attestation evidence = orFault(place, limit, () -> derivation.asQueries(session, limit));
        return Inspection.proof(evidence.script(), evidence.certificate());
    }

    private ResourceLimit limit() throws IOException {
        return new ResourceLimit(
                Math.min(client.checking(), settings.limit(Settings.TIMEOUT, 1_000_000)),
                settings.limit(Settings.RESOURCE_LIMIT, 1));
    }

    private <T> T orFault(long place, ResourceLimit limit, Supplier<T> task) {
        try {
            return session.run(task, limit);
        } catch (Unfinished | Underivable failure) {
            throw new Fault(place, String.valueOf(failure.getMessage()), false);
        } catch (Limits.Exceeded exceeded) {
            throw exceeded;
        } catch (RuntimeException | AssertionError bug) {
            client.failed(bug);
            throw new Fault(place, "internal error", false);
        }
    }
}
