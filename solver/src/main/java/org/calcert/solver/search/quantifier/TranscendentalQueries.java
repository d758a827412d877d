package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.Deduction;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.inexact.InexactModel;
import org.calcert.solver.search.transcendental.TranscendentalEngine;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Takes the quantifiers out of queries for the {@link TranscendentalEngine}. Outer existential ones are opened. A universal
 * formula counts as a Bool constant, and a model that needs it stands only if it can be proved at the model's values.
 */
final class TranscendentalQueries {

    private final Occurrences occurrences;
    private final TranscendentalEngine engine;

    TranscendentalQueries(Formulas formulas, EngineOptions options, Statistics statistics) {

        this.occurrences = new Occurrences(formulas);
        this.engine = new TranscendentalEngine(formulas, options, statistics);
    }

    boolean concerns(List<Literal> literals) {
        return engine.concerns(literals);
    }

    /** Whether the search for quantifiers, to which the functions are unknown, may refute what this cannot. */
    boolean hasUniversal(List<Literal> literals) {
        return new Outline(occurrences, null, literals).hasUniversal();
    }

    Outcome check(List<Literal> literals) {
        if (literals.stream().allMatch(literal -> occurrences.binders(literal).length == 0)) {
            return engine.check(literals);
        }
        Outline outline = new Outline(occurrences, null, literals);
        Outcome outcome = engine.check(outline.assumptions());
        if (outcome instanceof Outcome.Unsat unsat) {
            return new Outcome.Unsat(
                    unsat.refutation().isInput()
                            ? unsat.refutation()
                            : DecidedParts.fromInputs(outline.discharge(
                                    Deduction.discharge(unsat.refutation(), new HashSet<>(literals)))));
        } else if (outcome instanceof Outcome.Sat sat && !outline.hasQuantifiedCondition()) {
            InexactModel model = sat.inexact() != null ? sat.inexact() : InexactModel.over(sat.model());
            List<Claim> claims = claims(outline.cube(literal -> model.truth(literal) > 0), model);
            if (claims != null) {
                claims.forEach(claim -> model.reach(List.of(claim.step().clause())));
                claims.addAll(sat.claims());
                return model.exact().satisfies(List.of()) ? new Outcome.Sat(model.exact(), claims, model) : unknown();
            }
        }
        return unknown();
    }

    private static Outcome unknown() {
        return new Outcome.Unknown("incomplete");
    }

    private @Nullable List<Claim> claims(Outline.Cube cube, InexactModel model) {
        List<Claim> claims = new ArrayList<>();
        cube.links().forEach(link -> claims.add(link.claim()));
        for (Literal universal : cube.universals()) {
            List<Literal> denial = model.premises(occurrences.parameters(universal));
            denial.add(universal.not());
            Outline inner = new Outline(occurrences, null, denial);
            if (!(engine.check(inner.assumptions()) instanceof Outcome.Unsat unsat)) {
                return null;
            }
            claims.add(new Claim(universal, inner.discharge(Deduction.discharge(unsat.refutation()))));
        }
        return claims;
    }
}
