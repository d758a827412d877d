package org.calcert.solver.search.preprocess;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.preprocess.Substitution.Solved;
import org.calcert.solver.work.Work;

/** Picks the equations to solve in one round, and the variable to solve each for. */
final class EquationChoice {
    /** The most terms that solving one equation may add. */
    private static final double MAX_GROWTH = 20_000;

    /** Solving x₁ = x₀², x₂ = x₁², … adds no term, but soon passes any limit on degrees. */
    private static final int MAX_DEGREE = 256;

    private record Candidate(Solved solved, double growth) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Double.compare(growth, other.growth);
        }
    }

    /** For each variable, the number of terms that have it to the power 1, 2, … */
    private final Map<Integer, Map<Integer, Integer>> powers = new HashMap<>();

    private final Set<Integer> inProducts = new HashSet<>();
    private long degree;
    private final Formulas formulas;

    /** The applications and the variables of their arguments, if the e-graph is to find them in the atoms. */
    private final Set<Integer> shared = new HashSet<>();

    private EquationChoice(Formulas formulas, Problem problem, Simplification.Reach reach) {
        this.formulas = formulas;
        if (reach != Simplification.Reach.ALL && formulas.has(Feature.FUNCTIONS)) {
            findShared(formulas, problem);
        }
        for (Polynomial p : problem.polynomials()) {
            Work.spend(8L * p.termCount());
            degree = Math.max(degree, p.totalDegree());
            for (int term = 0; term < p.termCount(); term++) {
                Monomial monomial = p.monomial(term);
                for (int i = 0; i < monomial.size(); i++) {
                    if (monomial.degree() > 1) {
                        inProducts.add(monomial.variable(i));
                    }
                    Map<Integer, Integer> counts = powers.get(monomial.variable(i));
                    if (counts == null) {
                        counts = new HashMap<>();
                        powers.put(monomial.variable(i), counts);
                    }
                    counts.put(monomial.exponent(i), counts.getOrDefault(monomial.exponent(i), 0) + 1);
                }
            }
        }
    }

    private void findShared(Formulas formulas, Problem problem) {
        IntStack open = new IntStack();
        Arrays.stream(problem.variables())
                .filter(variable -> formulas.variable(variable) instanceof Application)
                .forEach(open::add);
        while (open.size() > 0) {
            Work.spend(10);
            int variable = open.pop();
            if (shared.add(variable) && formulas.variable(variable) instanceof Application application) {
                application
                        .arguments()
                        .forEach(argument ->
                                Arrays.stream(argument.numerator().variables()).forEach(open::add));
            }
        }
    }

    /** Equations none of which has another's variable, the cheapest first. */
    static List<Solved> choose(Formulas formulas, Problem problem, Simplification.Reach reach) {
        List<Step> equations = new ArrayList<>();
        for (Step unit : problem.units()) {
            if (unit.clause()[0].isEquation() && reach.admits(unit.clause()[0].polynomial(), false)) {
                equations.add(unit);
            }
        }
        List<Solved> chosen = new ArrayList<>();
        Set<Integer> solved = new HashSet<>();
        Set<Integer> mentioned = new HashSet<>();
        for (Candidate candidate : equations.isEmpty()
                ? List.<Candidate>of()
                : new EquationChoice(formulas, problem, reach).rank(equations, reach)) {
            int[] variables = candidate.solved().equation().polynomial().variables();
            boolean independent = !mentioned.contains(candidate.solved().variable());
            for (int variable : variables) {
                independent &= !solved.contains(variable);
            }
            if (independent) {
                chosen.add(candidate.solved());
                solved.add(candidate.solved().variable());
                for (int variable : variables) {
                    mentioned.add(variable);
                }
            }
        }
        return chosen;
    }

    private List<Candidate> rank(List<Step> equations, Simplification.Reach reach) {
        List<Candidate> candidates = new ArrayList<>();
        for (Step unit : equations) {
            Polynomial e = unit.clause()[0].polynomial();
            if (e.totalDegree() > 1 && degree * e.totalDegree() > MAX_DEGREE) {
                continue;
            }
            Candidate best = null;
            for (int variable : solvable(e)) {
                double growth = growth(variable, e);
                if (growth < MAX_GROWTH
                        && !shared.contains(variable)
                        && keepsSort(variable, e)
                        && reach.admits(e, inProducts.contains(variable))
                        && (best == null || growth <= best.growth())) {
                    best = new Candidate(new Solved(variable, unit), growth);
                }
            }
            if (best != null) {
                candidates.add(best);
            }
        }
        candidates.sort(null);
        return candidates;
    }

    /** An Int may be solved for only if its solution is whole wherever the other variables fit their sorts. */
    private boolean keepsSort(int variable, Polynomial e) {
        return !formulas.has(Feature.INTEGERS)
                || formulas.sort(variable) != Sort.INT
                || formulas.isIntegral(e)
                        && e.derivative(variable).constantTerm().abs().equals(BigInteger.ONE);
    }

    /** The variables that occur in one term only, and alone. */
    private static List<Integer> solvable(Polynomial e) {
        List<Integer> alone = new ArrayList<>();
        Set<Integer> multiplied = new HashSet<>();
        for (int term = 0; term < e.termCount(); term++) {
            Monomial monomial = e.monomial(term);
            for (int i = 0; i < monomial.size(); i++) {
                (monomial.degree() == 1 ? alone : multiplied).add(monomial.variable(i));
            }
        }
        alone.removeAll(multiplied);
        alone.sort(null);
        return alone;
    }

    /** About how many terms the variable's occurrences turn into. A k-th power of n terms has C(n + k − 1, k). */
    private double growth(int variable, Polynomial e) {
        double total = 0;
        for (Map.Entry<Integer, Integer> power :
                powers.getOrDefault(variable, Map.of()).entrySet()) {
            double terms = 1;
            for (int k = 1; k <= power.getKey(); k++) {
                terms *= (e.termCount() - 2.0 + k) / k;
            }
            total += (terms - 1) * power.getValue() + 0.001 * power.getKey();
        }
        return total;
    }
}
