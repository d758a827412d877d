package org.calcert.solver.search.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.preprocess.Substitution.Solved;

/** A problem with its units propagated and its equations solved, and the way back to the one that it came from. */
public final class Simplification {
    /** Which equations to solve. */
    public enum Reach {
        NONE,
        /** x = c and x = c·y, which turn each monomial into one monomial. */
        RENAMING,
        /** Also any equation, for a variable that is in no product: the linear abstraction only gets smaller. */
        OUTSIDE_PRODUCTS,
        ALL;

        boolean admits(Polynomial e, boolean variableIsInProduct) {
            return switch (this) {
                case NONE -> false;
                case RENAMING -> e.totalDegree() == 1 && e.termCount() <= 2;
                case OUTSIDE_PRODUCTS -> !variableIsInProduct || RENAMING.admits(e, true);
                case ALL -> true;
            };
        }
    }

    /** Each round passes over the whole problem, and a chain of equations can take one round for each. */
    private static final int MAX_ROUNDS = 40;

    private final Context context;
    private final List<Solved> solved = new ArrayList<>();
    private final List<Substitution> rounds = new ArrayList<>();
    /** The unit clauses of the literals other than constraints that are true, and occur no more. */
    private final List<Step> settled = new ArrayList<>();

    private Problem problem;

    private Simplification(Context context, Problem problem) {
        this.context = context;
        this.problem = problem;
    }

    public static Simplification of(Context context, Problem problem, Reach reach) {
        Simplification result = new Simplification(context, problem);
        result.settle(problem);
        return result.further(reach);
    }

    /** Goes on with more equations; this same object if there are none. */
    public Simplification further(Reach reach) {
        Simplification result = this;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            List<Solved> chosen = EquationChoice.choose(context.formulas(), result.problem, reach);
            if (chosen.isEmpty()) {
                break;
            }
            result = result == this ? copy() : result;
            result.solved.addAll(chosen);
            Substitution substitution = new Substitution(context.formulas(), chosen);
            result.rounds.add(substitution);
            Problem substituted = new Problem(substitution.apply(result.problem.clauses()));
            result.settle(substituted);
        }
        return result;
    }

    /** The simplification of the original problem and more clauses, by the same equations. */
    public Simplification with(List<Problem.Clause> added) {
        if (added.isEmpty()) {
            return this;
        }
        List<Problem.Clause> rewritten = added;
        for (Substitution round : rounds) {
            rewritten = round.apply(rewritten);
        }
        Set<Formula> mentioned = new Problem(rewritten).formulas();
        List<Problem.Clause> clauses = new ArrayList<>(problem.clauses());
        clauses.addAll(rewritten);
        for (Step unit : settled) {
            if (mentioned.contains(unit.clause()[0].formula())) {
                clauses.add(new Problem.Clause(unit, null));
            }
        }
        Simplification result = copy();
        result.settle(new Problem(clauses));
        return result;
    }

    private void settle(Problem next) {
        problem =
                UnitPropagation.apply(context.formulas(), RoundedConstraints.apply(context.formulas(), next), settled);
    }

    private Simplification copy() {
        Simplification copy = new Simplification(context, problem);
        copy.solved.addAll(solved);
        copy.rounds.addAll(rounds);
        copy.settled.addAll(settled);
        return copy;
    }

    /** The number of equations that are solved. */
    public int solvedCount() {
        return solved.size();
    }

    public Problem problem() {
        return problem;
    }

    /** Carries a finding about the simplified problem back to the original one. */
    public Finding restore(Finding finding) {
        if (finding instanceof Finding.Solution solution) {
            Assignment values = solution.values();
            for (Step unit : settled) {
                values.add(unit.clause()[0]);
            }
            for (int i = solved.size() - 1; i >= 0; i--) {
                solve(solved.get(i), values);
            }
        }
        return finding;
    }

    private void solve(Solved equation, Assignment values) {
        Polynomial e = equation.equation().polynomial();
        Point point = new Point();
        for (int variable : e.variables()) {
            if (variable != equation.variable()) {
                values.add(variable, Rational.ZERO);
                point.set(variable, Objects.requireNonNull(values.get(variable)).number());
            }
        }
        Real root = Objects.requireNonNull(context.algebra().roots(e, equation.variable(), point))
                .get(0);
        values.add(new Assignment.Value(equation.variable(), root, root.isRational() ? null : e, 1));
    }
}
