package org.calcert.solver.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.AlgebraicNumber;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IndexedRoot;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.projection.ModelProjection;
import org.jspecify.annotations.Nullable;

/**
 * Projects a nonlinear patch onto its cost, which is the first variable of the cell around the model. That gives an
 * interval of costs that solutions have, and its lower end is a prospect: exact, though it be irrational. There are
 * finitely many such intervals, so the search ends where bisection never would.
 */
final class CostProjection implements Narrowing {
    /** The workspace is kept for its resultants, until its table has grown to this size. */
    private static final int LARGEST_TABLE = 50_000;

    private final Quest quest;
    private @Nullable Workspace kept;
    private @Nullable Level projected;

    CostProjection(Quest quest) {
        this.quest = quest;
    }

    @Override
    public double share() {
        boolean suits = quest.canMove() && (quest.symbols.nonlinear || quest.symbols.quantified);
        return suits && (projected == null || !projected.isAt(quest.best())) ? 0.7 : 0;
    }

    @Override
    public boolean advance(long budget) {
        return Narrowing.within(budget, () -> {
            Patch patch = quest.patch();
            if (!patch.products(patch.polynomials()).isEmpty()
                    || patch.movable.stream().anyMatch(variable -> patch.rational(variable) == null)) {
                project(patch);
            }
            projected = quest.best();
        });
    }

    private void project(Patch patch) {
        if (kept == null || kept.formulas().size() > LARGEST_TABLE) {
            kept = new Workspace(new Formulas(), quest.means.engineOptions());
        }
        Copy copy = new Copy(kept, patch);
        Formulas formulas = kept.formulas();
        int cost = formulas.real("cost");
        Real here = Objects.requireNonNull(quest.best()).cost();
        copy.values.add(new Assignment.Value(cost, here, null, 0));
        for (Literal constraint : patch.constraints) {
            Literal atom = formulas.hasSign(
                    copy.of(constraint.polynomial()).numerator(),
                    constraint.formula().sign());
            copy.constraints.add(constraint.isNegated() ? atom.not() : atom);
        }
        copy.constraints.add(formulas.equal(
                cost,
                copy.of(quest.cost.numerator())
                        .scale(Rational.of(quest.cost.denominator()).inverse())));
        Interpretation model = new Interpretation(formulas, kept.algebra(), copy.values);
        List<Literal> conditions = ModelProjection.of(
                kept, formulas.and(copy.constraints), model, variable -> variable == cost, bool -> true);
        Real end = lowerEnd(kept.algebra(), conditions, cost, here);
        quest.propose(new Prospect(end == null ? null : quest.objective.level(end), patch.model, copy.moving, null));
    }

    /** The patch in a table of its own, where auxiliary variables are plain ones and Int variables have their values. */
    private final class Copy {
        final Set<Integer> moving = new HashSet<>();
        final List<Literal> constraints = new ArrayList<>();
        final Assignment values = new Assignment();
        private final Formulas formulas;
        private final Patch patch;

        Copy(Workspace space, Patch patch) {
            this.formulas = space.formulas();
            this.patch = patch;
            for (Polynomial p : patch.polynomials()) {
                for (int variable : p.variables()) {
                    boolean free = patch.movable.contains(variable) && quest.formulas.sort(variable) == Sort.REAL;
                    if ((free || patch.rational(variable) == null) && moving.add(variable)) {
                        Real value = patch.model.value(variable);
                        values.add(new Assignment.Value(twin(variable), value, null, 0));
                        if (!free) {
                            hold(twin(variable), value);
                        }
                    }
                }
            }
        }

        private int twin(int variable) {
            return formulas.real(Integer.toString(variable));
        }

        private void hold(int twin, Real value) {
            IndexedRoot root = Objects.requireNonNull(
                    IndexedRoot.of(Polynomial.univariate(0, value.minimalPolynomial()), value.rootIndex()));
            new AlgebraicNumber(root).definingClauses(formulas, twin).forEach(unit -> constraints.add(unit[0]));
        }

        RationalPolynomial of(Polynomial p) {
            RationalPolynomial restricted = patch.restrict(p, moving);
            int[] twins = Arrays.stream(restricted.numerator().variables())
                    .map(this::twin)
                    .toArray();
            return RationalPolynomial.of(restricted.numerator().rename(twins))
                    .scale(Rational.of(restricted.denominator()).inverse());
        }
    }

    /** How far down from a value the conditions on one variable hold, except at single points; null for −∞. */
    private static @Nullable Real lowerEnd(Algebra algebra, List<Literal> conditions, int variable, Real from) {
        TreeSet<Real> roots = new TreeSet<>();
        for (Literal condition : conditions) {
            roots.addAll(Objects.requireNonNull(algebra.roots(condition.polynomial(), variable, new Point())));
        }
        for (Real end = from; end != null; end = roots.lower(end)) {
            Rational sample = Real.simplestBetween(roots.lower(end), end);
            if (!conditions.stream()
                    .allMatch(c ->
                            c.allows(c.polynomial().evaluate(unused -> sample).signum()))) {
                return end;
            }
        }
        return null;
    }
}
