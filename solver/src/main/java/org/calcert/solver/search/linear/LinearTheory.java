package org.calcert.solver.search.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.IntegerLemmas;
import org.calcert.solver.search.linear.Column.Bound;
import org.calcert.solver.search.sat.Clause;
import org.calcert.solver.search.sat.Theory;
import org.calcert.solver.search.sat.Trail;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the enforced constraints on a trail feasible as linear constraints on monomials. A constraint that
 * no clause needs is not enforced, however it is assigned. Disequations are left to the caller to split.
 */
public final class LinearTheory implements Theory {
    private static final Rational HALF = Rational.of(1, 2);

    private final Formulas formulas;
    private static final int MANY_RIVALS = 6;

    private final Trail trail;
    private final Simplex simplex = new Simplex();
    /** The bounds that are in force, oldest first. */
    private final List<Bound> bounds = new ArrayList<>();

    private final BoundPropagation propagation;
    private final Map<Monomial, Column> monomials = new HashMap<>();
    private final Map<Polynomial, Column> slacks = new HashMap<>();
    /** By variable of the solver. */
    private @Nullable Atom[] atoms = new Atom[16];

    private int taken;
    private int spreadColumns;

    /** The constraints that were enforced only after their place on the trail had been passed. */
    private final IntStack late = new IntStack();

    /** For the first of those, the ascending places with which their bounds go. */
    private final IntStack latePositions = new IntStack();

    private @Nullable Rational delta;
    private @Nullable Tableau tableau;

    public LinearTheory(Formulas formulas, Trail trail) {
        this.formulas = formulas;
        this.trail = trail;
        this.propagation = new BoundPropagation(formulas, trail, this, simplex, bounds);
    }

    /** From now on the values satisfy this constraint whenever it is true on the trail, unless it is a disequation. */
    @Override
    public Concern load(Literal constraint) {
        int code = trail.code(constraint);
        Atom atom = atom(code);
        if (atom == null) {
            atom = register(constraint.formula(), code & ~1);
        }
        if (!atom.enforces(code) && !constraint.isDisequation()) {
            atom.enforced |= 1 << (code & 1);
            if (trail.value(code) > 0 && trail.position(code) < taken) {
                late.add(code);
            }
        }
        if (constraint.isDisequation() && constraint.polynomial().variables().length == 2) {
            spread(constraint.polynomial());
        }
        return Concern.SHARED;
    }

    /**
     * Gives a variable that must differ from many others a value of its own. The sides of its disequations are then chosen as the
     * values have them, where equal values would take a pivot for each pair.
     */
    private void spread(Polynomial difference) {
        for (int term = 0; term < 2 && difference.totalDegree() == 1; term++) {
            Column column = column(difference.monomial(term));
            if (++column.rivals == MANY_RIVALS && column.row == null && column.dormantRow == null && column.isFree()) {
                simplex.move(
                        column,
                        Delta.of(Rational.of(++spreadColumns), Rational.ZERO).minus(column.value));
            }
        }
    }

    @Nullable
    Atom atom(int code) {
        return code >> 1 < atoms.length ? atoms[code >> 1] : null;
    }

    private Atom register(Formula formula, int code) {
        Polynomial p = formula.polynomial();
        BigInteger constant = p.constantTerm();
        Polynomial form = constant.signum() == 0 ? p : p.subtract(Polynomial.constant(constant));
        Column column = form.termCount() == 1 ? column(form.monomial(0)) : slack(form.primitive());
        Atom atom = new Atom(code, formula.sign(), column, Rational.of(constant.negate(), Farkas.scale(p)));
        if (!atom.isIndivisible()) {
            column.add(atom);
        }
        if (code >> 1 >= atoms.length) {
            atoms = Arrays.copyOf(atoms, code);
        }
        atoms[code >> 1] = atom;
        return atom;
    }

    private Column column(Monomial monomial) {
        Column column = monomials.get(monomial);
        if (column == null) {
            column = simplex.newColumn(null);
            describe(column, Polynomial.of(monomial));
            monomials.put(monomial, column);
        }
        return column;
    }

    private Column slack(Polynomial form) {
        Column slack = slacks.get(form);
        if (slack == null) {
            int[] indices = new int[form.termCount()];
            Arrays.setAll(indices, term -> column(form.monomial(term)).index);
            for (int i = 0; i < indices.length && indices.length < BoundPropagation.LONGEST_DEFINITION; i++) {
                simplex.column(indices[i]).forms.add(simplex.size());
            }
            slack = simplex.newColumn(Row.defining(form, indices, simplex.size()));
            describe(slack, form);
            slacks.put(form, slack);
        }
        return slack;
    }

    private void describe(Column column, Polynomial form) {
        column.form = form;
        column.integral = formulas.has(Feature.INTEGERS) && formulas.isIntegral(form);
    }

    @Override
    public @Nullable Clause propagate(boolean thorough, long pauseAt) {
        delta = null;
        int size = trail.size();
        for (; taken < size; taken++) {
            Clause conflict = take(trail.codeAt(taken), taken);
            if (conflict != null) {
                return conflict;
            }
        }
        while (latePositions.size() < late.size()) {
            int code = late.get(latePositions.size());
            if (trail.value(code) <= 0) {
                late.set(latePositions.size(), late.get(late.size() - 1));
                late.pop();
                continue;
            }
            Clause conflict = take(code, size - 1);
            if (conflict != null) {
                return conflict;
            }
            latePositions.add(size - 1);
        }
        if (size == trail.size()) {
            propagation.run();
        }
        Simplex.Conflict conflict = thorough && size == trail.size() ? simplex.check(pauseAt) : null;
        return conflict == null ? null : propagation.conflict(conflict.row(), conflict.orientation());
    }

    private @Nullable Clause take(int code, int position) {
        Atom atom = atom(code);
        if (atom == null || !isBinding(atom, code)) {
            return null;
        } else if (atom.sign != 0) {
            return code == atom.code
                    ? bound(atom.column, -atom.sign, atom.beyond, code, position)
                    : bound(atom.column, atom.sign, atom.threshold, code, position);
        } else if (code != atom.code) {
            return null;
        } else if (atom.isIndivisible()) {
            return new Clause(new int[] {code ^ 1}, IntegerLemmas.indivisible(formulas, trail.literal(code)));
        }
        Clause conflict = bound(atom.column, -1, atom.threshold, code, position);
        return conflict != null ? conflict : bound(atom.column, 1, atom.threshold, code, position);
    }

    /**
     * What the bounds imply needs no bound of its own, but on a monomial one may imply more. So may one that was learned
     * for good, as when a query was refuted.
     */
    private boolean isBinding(Atom atom, int code) {
        boolean onMonomial = atom.column.definition == null;
        return trail.isImpliedBy(code, this)
                ? atom.impliedBy != null && onMonomial
                : atom.enforces(code) || onMonomial && trail.isFixed(code);
    }

    private @Nullable Clause bound(Column column, int direction, Delta value, int code, int position) {
        Bound previous = column.bound(direction);
        if (previous != null && previous.value().compare(value) != direction) {
            return null;
        }
        Bound opposite = column.bound(-direction);
        if (opposite != null && opposite.value().compare(value) == direction) {
            return propagation.crossing(opposite, code);
        }
        Work.spend(15);
        Bound bound = new Bound(column, direction, value, code, previous, bounds.size(), position);
        bounds.add(bound);
        simplex.tighten(bound);
        propagation.tightened(bound);
        return null;
    }

    @Override
    public Clause explain(int code) {
        return propagation.explain(Objects.requireNonNull(atom(code)), code);
    }

    @Override
    public void backtrack(int trailSize) {
        taken = Math.min(taken, trailSize);
        for (int last = bounds.size() - 1; last >= 0 && bounds.get(last).position() >= trailSize; last--) {
            Bound bound = bounds.remove(last);
            bound.column().setBound(bound.direction(), bound.previous());
        }
        while (latePositions.size() > 0 && latePositions.get(latePositions.size() - 1) >= trailSize) {
            latePositions.pop();
        }
        propagation.forget();
    }

    /** The phase that the current values satisfy costs no pivot. */
    @Override
    public int preference(int code) {
        Atom atom = atom(code);
        if (atom == null) {
            return 0;
        }
        int side = simplex.value(atom.column).compare(atom.threshold);
        return atom.allows(code, side == 0 && atom.isIndivisible() ? 1 : side) ? 1 : -1;
    }

    /**
     * After the solver found its trail consistent, makes {@link #value} satisfy the inequalities among these true
     * literals, at a cost that depends on them alone. Without this call it satisfies all that are enforced.
     */
    public void settleOn(List<Literal> literals) {
        Rational small = Rational.ONE;
        Work.spend(8L * literals.size());
        for (Literal literal : literals) {
            Atom atom = literal.direction() == 0 ? null : atom(trail.find(literal));
            if (atom != null) {
                Delta value = simplex.value(atom.column);
                small = shrink(small, value, -literal.direction(), atom.threshold, literal.isStrict());
            }
        }
        delta = small;
    }

    /** Halves δ until a value respects a bound. */
    static Rational shrink(Rational delta, Delta value, int direction, Delta bound, boolean strictly) {
        Rational small = delta;
        if (direction * value.compareInfinitesimals(bound) <= 0) {
            return small;
        }
        Delta room = bound.minus(value);
        while (direction * room.at(small).signum() < (strictly ? 1 : 0)) {
            Work.spend(20);
            small = small.multiply(HALF);
        }
        return small;
    }

    @Override
    public @Nullable Rational value(int variable) {
        return value(Monomial.of(variable));
    }

    /** The abstraction's value for a monomial, after the solver found its trail consistent; null if it has none. */
    public @Nullable Rational value(Monomial monomial) {
        Column column = monomials.get(monomial);
        if (column == null) {
            return null;
        }
        Rational small = delta;
        if (small == null) {
            small = Rational.ONE;
            Work.spend(5L * bounds.size());
            for (Bound bound : bounds) {
                small = shrink(small, bound.column().value, bound.direction(), bound.value(), false);
            }
            delta = small;
        }
        return simplex.value(column).at(small);
    }

    /** An equation on the trail that gives a monomial a constant value, or null. */
    public @Nullable Literal fixing(Monomial monomial) {
        Column column = monomials.get(monomial);
        Bound bound = column == null ? null : column.upper;
        return bound != null && trail.literal(bound.reason()).isEquation() ? trail.literal(bound.reason()) : null;
    }

    @Nullable
    Column known(Monomial monomial) {
        return monomials.get(monomial);
    }

    /** The one view of its rows and bounds. */
    public Tableau tableau() {
        if (tableau == null) {
            tableau = new Tableau(this, trail, simplex, bounds);
        }
        return tableau;
    }

    void jump(Map<Column, Delta> values) {
        simplex.jump(values);
        delta = null;
    }

    /** The number of whole values between an integral monomial's present bounds; infinite if it lacks one, or is real. */
    public double wholeValues(Monomial monomial) {
        Column column = monomials.get(monomial);
        return column == null || !column.integral || column.lower == null || column.upper == null
                ? Double.POSITIVE_INFINITY
                : column.upper.value().minus(column.lower.value()).real().doubleValue() + 1;
    }

    public long pivots() {
        return simplex.pivots;
    }
}
