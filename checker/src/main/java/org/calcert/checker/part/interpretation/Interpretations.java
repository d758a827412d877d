package org.calcert.checker.part.interpretation;

import java.util.List;
import org.calcert.certificate.Model;
import org.calcert.checker.part.Part;
import org.calcert.checker.proof.Definitions;

/** The claims that interpret a function or a sort. Valid steps carry them over to the script's quantifiers. */
public final class Interpretations extends Part {
    public Interpretations() {
        super("interpretations");
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Model.Claim claim && claim.interprets();
    }

    /** What those of a model's claims say that are this part's. */
    public Interpretation of(List<Model.Claim> claims, Definitions definitions) {
        return new Interpretation(claims, definitions);
    }
}
