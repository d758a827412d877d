package org.calcert.checker.part.optimum;

import java.util.List;
import java.util.StringJoiner;
import org.calcert.certificate.Optimum;
import org.calcert.certificate.Query;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.Part;
import org.calcert.checker.part.Parts;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.script.Objectives.Objective;
import org.calcert.checker.script.Scopes;

/** The answer {@code sat} with what it says of the objectives. */
public final class Optima extends Part {
    static final String RULE = "optimum";

    /**
     * What is verified of the active objectives.
     *
     * @param open the line of the first one that is not settled, or 0
     */
    public record Summary(String text, int open) {}

    private final Parts parts;

    public Optima(Parts parts) {
        super("optima");
        this.parts = parts;
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Query.Sat sat && !sat.optima().isEmpty();
    }

    /** The entry's own model has been verified. */
    public Summary verify(
            Query.Sat sat, List<Objective> objectives, Scopes scopes, Definitions definitions, Lemmas lemmas) {
        List<Optimum> optima = sat.optima();
        Violation.unless(optima.size() <= objectives.size(), RULE, "there are more optima than objectives");
        boolean lexicographic = !scopes.objectives.box;
        Solutions solutions = new Solutions(sat.model(), scopes, definitions, lemmas, parts);
        StringJoiner text = new StringJoiner(lexicographic ? "; then " : "; ");
        int open = 0;
        Progress before = null;
        boolean undefined = false;
        for (int i = 0; i < objectives.size(); i++) {
            Objective objective = objectives.get(i);
            Progress progress = Progress.none(objective, undefined);
            if (i < optima.size()) {
                try {
                    if (lexicographic && before != null) {
                        solutions.require(before.kept());
                    }
                    progress = new OptimumRule(objective, solutions, scopes.objectives.tolerance).verify(optima.get(i));
                } catch (Violation violation) {
                    throw new Violation(violation.rule(), "objective " + (i + 1) + ": " + violation.getMessage());
                }
                undefined = lexicographic
                        && (optima.get(i) instanceof Optimum.Approached || optima.get(i) instanceof Optimum.Unbounded);
            }
            text.add(progress.phrase());
            open = open == 0 && !progress.settled() ? objective.line() : open;
            before = progress;
        }
        return new Summary(text.toString(), open);
    }
}
