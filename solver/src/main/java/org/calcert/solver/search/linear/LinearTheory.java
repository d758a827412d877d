package org.calcert.solver.search.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.linear.Column.Bound;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.search.sat.Theory;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the enforced constraints on a {@link Sat}'s trail feasible as linear constraints on monomials. A constraint that
 * no clause needs is not enforced, however it is assigned. Disequations are left to the caller to split.
 */
public final class LinearTheory implements Theory {
    /** An atom whose polynomial is scale·(column − threshold), with a positive scale. */
    static final class Comparison {
        final Formula atom;
        final Column column;
        final Rational scale;
        final Delta threshold;
        boolean enforcedIfTrue;
        boolean enforcedIfFalse;

        Comparison(Formula atom, Column column, Rational scale, Rational threshold) {
            this.atom = atom;
            this.column = column;
            this.scale = scale;
            this.threshold = new Delta(threshold, Rational.ZERO);
        }

        boolean enforces(Literal literal) {
            return literal.isNegated() ? enforcedIfFalse : enforcedIfTrue;
        }
    }

    private record Undo(
            int trailPosition,
            Column column,
            int direction,
            @Nullable Bound previous) {}

    private static final int EXCLUSION_REACH = 16;

    private final Sat sat;
    private final Simplex simplex = new Simplex();
    private final Map<Monomial, Column> monomials = new HashMap<>();
    private final Map<Polynomial, Column> slacks = new HashMap<>();
    private final IntObjectHashMap<Comparison> comparisons = new IntObjectHashMap<>();
    private final List<Undo> undos = new ArrayList<>();
    private int taken;
    private @Nullable Rational delta;

    private LinearTheory(Sat sat) {
        this.sat = sat;
    }

    /** A theory that follows the solver from now on. */
    public static LinearTheory of(Sat sat) {
        LinearTheory theory = new LinearTheory(sat);
        sat.follow(theory);
        return theory;
    }

    /** Adds a clause to the solver, and enforces its constraints. */
    public void add(Step clause) {
        sat.add(clause);
        enforceAll(clause);
    }

    /** As {@link #add}, by {@link Sat#addImplication}. */
    public void addImplication(Step clause) {
        sat.addImplication(clause);
        enforceAll(clause);
    }

    private void enforceAll(Step clause) {
        for (Literal literal : clause.clause()) {
            if (literal.isConstraint()) {
                enforce(literal);
            }
        }
    }

    /** From now on the values satisfy this constraint whenever it is true on the trail, unless it is a disequation. */
    private void enforce(Literal constraint) {
        Comparison comparison = comparison(constraint.formula());
        if (!comparison.enforces(constraint)) {
            comparison.enforcedIfFalse |= constraint.isNegated();
            comparison.enforcedIfTrue |= !constraint.isNegated();
            if (sat.value(constraint) > 0) {
                backtrack(sat.position(constraint));
            }
        }
    }

    private Comparison comparison(Formula atom) {
        Comparison known = comparisons.get(atom.id());
        if (known == null) {
            Polynomial p = atom.polynomial();
            Polynomial form = p.subtract(Polynomial.constant(p.constantTerm()));
            Column column = form.termCount() == 1 ? column(form.monomial(0)) : slack(form.primitive());
            BigInteger scale = form.content();
            known = new Comparison(
                    atom,
                    column,
                    Rational.of(scale),
                    Rational.of(p.constantTerm().negate(), scale));
            column.comparisons
                    .computeIfAbsent(known.threshold.real(), key -> new ArrayList<>())
                    .add(known);
            comparisons.put(atom.id(), known);
        }
        return known;
    }

    private Column column(Monomial monomial) {
        Column column = monomials.get(monomial);
        if (column == null) {
            column = simplex.newColumn(null);
            monomials.put(monomial, column);
        }
        return column;
    }

    private Column slack(Polynomial form) {
        Column slack = slacks.get(form);
        if (slack == null) {
            Map<Integer, BigInteger> terms = new TreeMap<>();
            for (int i = 0; i < form.termCount(); i++) {
                terms.put(column(form.monomial(i)).index, form.coefficient(i));
            }
            terms.put(simplex.size(), BigInteger.ONE.negate());
            int[] indices = new int[terms.size()];
            int size = 0;
            for (int index : terms.keySet()) {
                indices[size++] = index;
            }
            slack = simplex.newColumn(Row.of(indices, terms.values().toArray(new BigInteger[0]), size));
            slacks.put(form, slack);
        }
        return slack;
    }

    @Override
    public @Nullable Step propagate(List<Step> implied, long pauseAt) {
        delta = null;
        for (; taken < sat.trailSize(); taken++) {
            Literal literal = sat.trailAt(taken);
            Comparison comparison = comparisons.get(literal.formula().id());
            if (comparison != null && comparison.enforces(literal) && !literal.isDisequation()) {
                for (int direction = -1; direction <= 1; direction += 2) {
                    Step conflict = literal.allows(direction) ? null : bound(comparison, literal, direction, implied);
                    if (conflict != null) {
                        return conflict;
                    }
                }
            }
        }
        Simplex.Conflict conflict = implied.isEmpty() ? simplex.check(pauseAt) : null;
        return conflict == null ? null : explain(conflict);
    }

    private @Nullable Step bound(Comparison comparison, Literal literal, int direction, List<Step> implied) {
        Work.spend(15);
        Column column = comparison.column;
        Delta value = literal.isStrict()
                ? new Delta(comparison.threshold.real(), Rational.of(-direction))
                : comparison.threshold;
        Bound previous = column.bound(direction);
        if (previous != null && direction * previous.value().compareTo(value) <= 0) {
            return null;
        }
        Bound opposite = column.bound(-direction);
        if (opposite != null && direction * opposite.value().compareTo(value) > 0) {
            return crossing(literal, comparison.scale, direction, opposite.reason(), opposite.scale());
        }
        undos.add(new Undo(taken, column, direction, previous));
        Bound bound = new Bound(literal, comparison.scale, value);
        simplex.tighten(column, direction, bound);
        exclude(column, direction, bound, implied);
        return null;
    }

    /** Decides the nearest atoms beyond a new bound. To decide them all would take quadratic time. */
    private void exclude(Column column, int direction, Bound bound, List<Step> implied) {
        Map.Entry<Rational, List<Comparison>> next =
                column.comparisons.floorEntry(bound.value().real());
        for (int i = 0; i < EXCLUSION_REACH && next != null; i++) {
            Work.spend(8);
            for (Comparison other : next.getValue()) {
                Literal excluded =
                        sat.value(other.atom.literal()) == 0 ? excluded(other, direction, bound.value()) : null;
                if (excluded != null) {
                    implied.add(crossing(bound.reason(), bound.scale(), direction, excluded, other.scale));
                }
            }
            next = direction > 0
                    ? column.comparisons.higherEntry(next.getKey())
                    : column.comparisons.lowerEntry(next.getKey());
        }
    }

    /** The literal of an atom that only holds beyond a bound in the given direction, if it has one. */
    private static @Nullable Literal excluded(Comparison other, int direction, Delta bound) {
        Literal beyond = other.atom.sign() == -direction ? other.atom.literal().not() : other.atom.literal();
        int order = direction * other.threshold.compareTo(bound);
        return order > 0 || order == 0 && beyond.isStrict() ? beyond : null;
    }

    private static Step crossing(Literal bound, Rational scale, int direction, Literal other, Rational otherScale) {
        return new Contradiction()
                .add(bound, Rational.of(-direction).divide(scale))
                .add(other, Rational.of(direction).divide(otherScale))
                .linear();
    }

    private Step explain(Simplex.Conflict conflict) {
        Row row = conflict.row();
        Work.spend(25L * row.columns.length);
        Contradiction sum = new Contradiction();
        for (int i = 0; i < row.columns.length; i++) {
            int direction = -conflict.orientation() * row.sign(i);
            Bound bound = Objects.requireNonNull(simplex.column(row.columns[i]).bound(direction));
            Rational weight = Rational.of(row.coefficient(i)).divide(bound.scale());
            sum.add(bound.reason(), conflict.orientation() > 0 ? weight : weight.negate());
        }
        return sum.linear();
    }

    @Override
    public void backtrack(int trailSize) {
        taken = Math.min(taken, trailSize);
        while (!undos.isEmpty() && undos.get(undos.size() - 1).trailPosition() >= trailSize) {
            Undo undo = undos.remove(undos.size() - 1);
            undo.column().setBound(undo.direction(), undo.previous());
        }
    }

    /** The phase that the current values satisfy costs no pivot. */
    @Override
    public Literal prefer(Literal literal) {
        Comparison comparison = comparisons.get(literal.formula().id());
        if (comparison == null) {
            return literal;
        }
        int sign = Integer.signum(simplex.value(comparison.column).compareTo(comparison.threshold));
        return literal.allows(sign) ? literal : literal.not();
    }

    /** The abstraction's value for a monomial, after the solver found its trail consistent; null if it has none. */
    public @Nullable Rational value(Monomial monomial) {
        Column column = monomials.get(monomial);
        if (column == null) {
            return null;
        }
        if (delta == null) {
            delta = simplex.delta();
        }
        return column.value.at(delta);
    }

    /** An equation on the trail that gives a monomial a constant value, or null. */
    public @Nullable Literal fixing(Monomial monomial) {
        Column column = monomials.get(monomial);
        Bound bound = column == null ? null : column.upper;
        return bound != null && bound.reason().isEquation() ? bound.reason() : null;
    }

    public long pivots() {
        return simplex.pivots;
    }
}
