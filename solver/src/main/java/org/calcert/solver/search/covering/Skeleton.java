package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The Boolean reasoning inside a covering search. The truth values of the atoms at the sample are assumptions of a SAT
 * solver; when they fail, its clause names just the constraints that must be projected.
 */
final class Skeleton {
    private final Sat sat = new Sat();
    /** By level, the cheapest to project first, so that these are the ones blamed. */
    private final List<List<Formula>> atoms = new ArrayList<>();

    /** Whether to blame a strict constraint, whose cell is closed, even if a weak one is cheaper. */
    private final boolean prefersStrict;

    Skeleton(Problem problem, List<Step> lemmas, VariableOrder order, boolean prefersStrict) {
        this.prefersStrict = prefersStrict;
        for (Problem.Clause clause : problem.clauses()) {
            sat.add(clause.step());
        }
        for (Step lemma : lemmas) {
            sat.add(lemma);
        }
        for (int level = 0; level < order.size(); level++) {
            atoms.add(new ArrayList<>());
        }
        for (Formula formula : problem.formulas()) {
            if (formula.isAtom()) {
                atoms.get(order.level(formula.polynomial())).add(formula);
            }
        }
        for (int level = 0; level < order.size(); level++) {
            int variable = order.variable(level);
            atoms.get(level).sort((a, b) -> Long.compare(cost(a, variable), cost(b, variable)));
        }
    }

    private static long cost(Formula atom, int variable) {
        Polynomial p = atom.polynomial();
        long degree = p.variables().length == 1 ? 0 : p.degree(variable);
        return (degree << 40) + ((long) p.totalDegree() << 24) + p.termCount();
    }

    /** Takes in the atoms of the line's level, whose variable has its sample. Returns a false clause, or null. */
    @Nullable
    Step evaluate(Line line) {
        if (sat.propagate() == Sat.Result.FAILED) {
            return sat.failure();
        }
        List<Formula> here = atoms.get(line.order().level(line.variable()));
        Work.spend(10 + 6L * here.size());
        @Nullable Literal[] truths = new Literal[here.size()];
        Literal violated = null;
        for (int i = 0; i < truths.length && (violated == null || prefersStrict && !violated.isStrict()); i++) {
            if (sat.value(here.get(i).literal()) != 0) {
                Literal truth = truth(here.get(i), line);
                truths[i] = truth;
                if (sat.value(truth) < 0 && (violated == null || truth.not().isStrict())) {
                    violated = truth.not();
                }
            }
        }
        if (violated != null) {
            return sat.explain(violated);
        }
        for (int i = 0; i < truths.length; i++) {
            Literal known = truths[i];
            Literal truth = known != null ? known : truth(here.get(i), line);
            if (!sat.isFixed(truth)) {
                sat.assume(truth);
            }
        }
        return sat.propagate() == Sat.Result.FAILED ? sat.failure() : null;
    }

    private static Literal truth(Formula atom, Line line) {
        int sign = line.algebra().sign(atom.polynomial(), line.point());
        return sign == atom.sign() ? atom.literal() : atom.literal().not();
    }

    /** With all atoms evaluated, finds values for the Bool constants. Returns a false clause, or null. */
    @Nullable
    Step complete() {
        return sat.solve(Long.MAX_VALUE) == Sat.Result.FAILED ? sat.failure() : null;
    }

    void addBools(Assignment values) {
        for (int i = 0; i < sat.trailSize(); i++) {
            values.add(sat.trailAt(i));
        }
    }

    int mark() {
        return sat.assumptionCount();
    }

    void forgetSince(int mark) {
        sat.retractTo(mark);
    }

    List<Step> learned() {
        return sat.learned();
    }
}
