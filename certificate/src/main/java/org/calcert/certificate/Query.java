package org.calcert.certificate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one {@code check-sat}, with the definitions and steps that are new with it.
 *
 * @param version the version of the format by which this entry is read; a writer raises it where it must
 */
public record Query(List<Definition> definitions, List<Step> steps, Answer answer, int version) {
    public Query {
        CertificateWriter.requireVersion(version);
    }

    /** An entry of the lowest version that its parts need. */
    public Query(List<Definition> definitions, List<Step> steps, Answer answer) {
        this(definitions, steps, answer, Versions.needed(definitions, steps, answer));
    }

    /** What the solver claims. */
    public sealed interface Answer {}

    /** The assertions have this model. The optima are those of the active objectives, in order. */
    public record Sat(Model model, List<Optimum> optima) implements Answer {
        /** One that says nothing of objectives. */
        public Sat(Model model) {
            this(model, List.of());
        }
    }

    /** The step {@code refutation} derives the empty clause. */
    public record Unsat(int refutation) implements Answer {}

    /** No claim. */
    public record Unknown(@Nullable String reason) implements Answer {}
}
