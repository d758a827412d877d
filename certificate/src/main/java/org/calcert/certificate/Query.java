package org.calcert.certificate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one {@code check-sat} or deriving command, with the definitions and steps that are new with it.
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

    /**
     * From version 3, the entry of a command that derives formulas.
     *
     * @param results each an SMT-LIB term, as the solver printed it
     * @param refutations for each of the command's obligations in turn, a step that derives the empty clause from it
     */
    public record Derived(List<String> results, List<Integer> refutations) implements Answer {}

    /** From version 3, the entry of such a command that got no result. */
    public record Underived() implements Answer {}
}
