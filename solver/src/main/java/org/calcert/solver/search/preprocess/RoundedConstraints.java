package org.calcert.solver.search.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.problem.Problem.Clause;
import org.calcert.solver.core.proof.IntegerLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/** Rounds the inequalities over Int, so that techniques for the reals gain from it: x² &lt; x becomes x² − x + 1 ≤ 0. */
final class RoundedConstraints {
    private RoundedConstraints() {}

    /** A linear problem stays as it is, since the simplex rounds by itself. */
    static Problem apply(Formulas formulas, Problem problem) {
        if (!formulas.has(Feature.INTEGERS) || problem.isLinear()) {
            return problem;
        }
        Map<Literal, Step> lemmas = new HashMap<>();
        List<Clause> clauses = new ArrayList<>();
        for (Clause clause : problem.clauses()) {
            Work.spend(10 + 20L * clause.literals().length);
            Set<Literal> literals = new LinkedHashSet<>();
            List<Step> hints = new ArrayList<>();
            for (Literal literal : clause.literals()) {
                boolean rounds =
                        literal.isConstraint() && literal.direction() != 0 && formulas.isIntegral(literal.polynomial());
                Literal image = rounds ? IntegerLemmas.rounded(formulas, literal) : literal;
                literals.add(image);
                if (image != literal) {
                    hints.add(lemmas.computeIfAbsent(literal, key -> IntegerLemmas.rounding(formulas, key)));
                }
            }
            if (hints.isEmpty()) {
                clauses.add(clause);
            } else if (literals.stream().noneMatch(literal -> literals.contains(literal.not()))) {
                hints.add(clause.step());
                clauses.add(new Clause(Step.resolution(hints, literals.toArray(new Literal[0])), clause.guard()));
            }
        }
        return lemmas.isEmpty() ? problem : new Problem(clauses);
    }
}
