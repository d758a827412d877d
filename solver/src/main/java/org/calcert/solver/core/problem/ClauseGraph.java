package org.calcert.solver.core.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/** A problem's clauses as roots, which must hold, and as the definitions of the connectives that these rely on. */
public final class ClauseGraph {
    private final List<Step> roots = new ArrayList<>();
    private final Map<Literal, List<Step>> definitions = new HashMap<>();

    public ClauseGraph(Problem problem) {
        Work.spend(5L * problem.clauses().size());
        for (Problem.Clause clause : problem.clauses()) {
            Literal guard = clause.guard();
            if (guard == null) {
                roots.add(clause.step());
            } else {
                definitions
                        .computeIfAbsent(guard.not(), key -> new ArrayList<>())
                        .add(clause.step());
            }
        }
    }

    public List<Step> roots() {
        return roots;
    }

    /** The clauses that make a literal true; each contains its negation. Empty for constraints and Bool constants. */
    public List<Step> definition(Literal literal) {
        return definitions.getOrDefault(literal, List.of());
    }

    /** The conjunction of the literals, which has a definition from here on. */
    public Literal conjunction(Formulas formulas, List<Literal> conjuncts) {
        Literal conjunction = formulas.and(conjuncts);
        definitions.computeIfAbsent(conjunction, Clausifier::plainDefinition);
        return conjunction;
    }

    /** The given clauses, followed by the definitions that they rely on. */
    public List<Problem.Clause> under(Collection<Step> tops) {
        return under(tops, Integer.MAX_VALUE);
    }

    /** As {@link #under(Collection)}, but empty if these are more clauses than the limit. */
    public List<Problem.Clause> under(Collection<Step> tops, int limit) {
        List<Problem.Clause> clauses = new ArrayList<>();
        for (Step top : tops) {
            clauses.add(new Problem.Clause(top, null));
        }
        Set<Literal> seen = new HashSet<>();
        for (int i = 0; i < clauses.size(); i++) {
            if (clauses.size() > limit) {
                return List.of();
            }
            Problem.Clause clause = clauses.get(i);
            Work.spend(5 + 4L * clause.literals().length);
            for (Literal literal : clause.literals()) {
                if (literal != clause.guard() && !literal.isConstraint() && seen.add(literal)) {
                    for (Step step : definition(literal)) {
                        clauses.add(new Problem.Clause(step, literal.not()));
                    }
                }
            }
        }
        return clauses;
    }
}
