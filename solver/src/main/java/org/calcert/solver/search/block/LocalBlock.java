package org.calcert.solver.search.block;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.problem.ClauseGraph;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/** Clauses, with the local variables, which no other clause mentions. */
final class LocalBlock {
    final List<Step> roots;
    /** The roots and the definitions under them. */
    final List<Problem.Clause> clauses;

    private final Set<Integer> locals;
    private final Set<Integer> factors = new HashSet<>();

    LocalBlock(ClauseGraph graph, List<Step> roots, Set<Integer> locals) {
        this.roots = roots;
        this.clauses = graph.under(roots);
        this.locals = locals;
        for (Polynomial p : new Problem(clauses).polynomials()) {
            Work.spend(3L * p.termCount());
            for (int term = 0; term < p.termCount(); term++) {
                Monomial monomial = p.monomial(term);
                for (int i = 0; i < monomial.size() && monomial.degree() > 1; i++) {
                    factors.add(monomial.variable(i));
                }
            }
        }
    }

    int localCount() {
        return locals.size();
    }

    boolean isLocal(int variable) {
        return locals.contains(variable);
    }

    /** Whether the variable stands in a product. */
    boolean isFactor(int variable) {
        return factors.contains(variable);
    }

    boolean isLinear() {
        return factors.isEmpty();
    }

    /** The number of literals in the roots that leave a choice. */
    int alternatives() {
        return roots.stream()
                .mapToInt(root -> root.clause().length)
                .filter(length -> length > 1)
                .sum();
    }

    boolean hasLocal(Polynomial p) {
        for (int variable : p.variables()) {
            if (isLocal(variable)) {
                return true;
            }
        }
        return false;
    }
}
