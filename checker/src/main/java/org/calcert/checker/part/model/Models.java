package org.calcert.checker.part.model;

import org.calcert.certificate.Query;
import org.calcert.checker.part.Part;
import org.calcert.checker.part.Parts;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.jspecify.annotations.Nullable;

/** The answer {@code sat}. */
public final class Models extends Part {
    private final Parts parts;
    private @Nullable ModelRule rule;

    public Models(Parts parts) {
        super("models");
        this.parts = parts;
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Query.Sat sat && sat.optima().isEmpty();
    }

    /** The rule that follows the entries' models, each of which may build on the one before. */
    public ModelRule rule(Definitions definitions, Lemmas lemmas) {
        rule = rule == null ? new ModelRule(definitions, lemmas, parts) : rule;
        return rule;
    }
}
