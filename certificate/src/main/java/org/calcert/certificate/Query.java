package org.calcert.certificate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to one {@code check-sat}, with the definitions and steps that are new with it. */
public record Query(List<Definition> definitions, List<Step> steps, Answer answer) {
    /** What the solver claims. */
    public sealed interface Answer {}

    /** The assertions have this model. */
    public record Sat(Model model) implements Answer {}

    /** The step {@code refutation} derives the empty clause. */
    public record Unsat(int refutation) implements Answer {}

    /** No claim. */
    public record Unknown(@Nullable String reason) implements Answer {}
}
