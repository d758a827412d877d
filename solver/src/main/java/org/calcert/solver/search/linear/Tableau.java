package org.calcert.solver.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.search.linear.Column.Bound;
import org.calcert.solver.search.sat.Trail;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The simplex as a final check sees it: feasible, with forms over monomials for columns and literals for bounds. */
public final class Tableau {
    /** A bound of a form. It follows from the reason, by rounding if the form is integral. */
    public record Limit(Rational value, boolean strict, Literal reason) {}

    /** A column. Its value is without the infinitesimal part that strict bounds bring. */
    public record Form(
            Polynomial polynomial,
            boolean integral,
            Rational value,
            @Nullable Limit lower,
            @Nullable Limit upper) {
        /** The upper limit for direction 1, the lower for −1. */
        public @Nullable Limit limit(int direction) {
            return direction > 0 ? upper : lower;
        }

        public boolean isAt(int direction) {
            Limit limit = limit(direction);
            return limit != null && limit.value.equals(value);
        }

        public boolean isFixed() {
            return lower != null && upper != null && lower.value.equals(upper.value);
        }
    }

    /** A summand of a row. */
    public record Entry(Rational coefficient, Form form) {}

    private final LinearTheory theory;
    private final Trail trail;
    private final Simplex simplex;
    private final List<Bound> bounds;
    private int visit;

    Tableau(LinearTheory theory, Trail trail, Simplex simplex, List<Bound> bounds) {
        this.theory = theory;
        this.trail = trail;
        this.simplex = simplex;
        this.bounds = bounds;
    }

    /** The integral monomials of these constraints, and the variables of their products, whose values are not whole. */
    public List<Form> fractional(List<Literal> literals) {
        List<Form> found = new ArrayList<>();
        visit++;
        long work = 4L * literals.size();
        for (Literal literal : literals) {
            Atom atom = literal.isConstraint() && trail.find(literal) >= 0 ? theory.atom(trail.find(literal)) : null;
            Row definition = atom == null ? null : atom.column.definition;
            if (atom != null && definition == null) {
                inspect(atom.column, found);
            } else if (atom != null && definition != null && atom.column.visit != visit) {
                atom.column.visit = visit;
                work += 2L * definition.columns.length;
                for (int index : definition.columns) {
                    inspect(simplex.column(index), found);
                }
            }
        }
        Work.spend(work);
        return found;
    }

    private void inspect(Column column, List<Form> found) {
        if (column.visit == visit) {
            return;
        }
        column.visit = visit;
        if (column.integral && !simplex.value(column).isWhole()) {
            found.add(form(column));
        }
        Monomial monomial = column.form.monomial(0);
        for (int i = 0; i < monomial.size() && monomial.degree() > 1; i++) {
            Column factor = theory.known(Monomial.of(monomial.variable(i)));
            if (factor != null) {
                inspect(factor, found);
            }
        }
    }

    private Form form(Column column) {
        return new Form(
                column.form, column.integral, simplex.value(column).real(), limit(column.lower), limit(column.upper));
    }

    private @Nullable Limit limit(@Nullable Bound bound) {
        return bound == null
                ? null
                : new Limit(
                        bound.value().real(), !bound.value().infinitesimal().isZero(), trail.literal(bound.reason()));
    }

    /** The value of a polynomial whose monomials are columns, without its infinitesimal part. */
    public Rational value(Polynomial p) {
        return exactValue(p).real();
    }

    /** The greatest whole number that is at most such a polynomial's value, infinitesimal part included. */
    public Rational floor(Polynomial p) {
        return exactValue(p).rounded(-1).real();
    }

    private Delta exactValue(Polynomial p) {
        Delta sum = Delta.of(Rational.of(p.constantTerm()), Rational.ZERO);
        for (int term = 0; term < p.termCount() && p.monomial(term).size() > 0; term++) {
            sum = sum.plus(Rational.of(p.coefficient(term)), simplex.value(column(p.monomial(term))));
        }
        Work.spend(p.termCount() * (15L + sum.extraWork()));
        return sum;
    }

    private Column column(Monomial monomial) {
        return Objects.requireNonNull(theory.known(monomial));
    }

    /** A basic monomial as a sum of non-basic columns; null if it has no such row. */
    public @Nullable List<Entry> row(Monomial monomial) {
        Column basic = column(monomial);
        Row row = simplex.row(basic);
        if (row == null) {
            return null;
        }
        Work.spend(30L * row.columns.length);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < row.columns.length; i++) {
            if (i != basic.place) {
                entries.add(new Entry(
                        Rational.of(row.coefficient(i).negate(), row.coefficient(basic.place)),
                        form(simplex.column(row.columns[i]))));
            }
        }
        return entries;
    }

    /** The bounded columns that a chain of shared monomials joins to one of the given ones. */
    public List<Form> around(List<Form> monomials) {
        Work.spend(10L * bounds.size());
        Map<Column, List<Column>> slacks = new HashMap<>();
        for (Bound bound : bounds) {
            Column slack = bound.column();
            if (slack.definition != null && bound == (slack.upper != null ? slack.upper : slack.lower)) {
                Work.spend(10L * slack.definition.columns.length);
                for (int index : slack.definition.columns) {
                    slacks.computeIfAbsent(simplex.column(index), key -> new ArrayList<>())
                            .add(slack);
                }
            }
        }
        visit++;
        List<Column> reached = new ArrayList<>();
        monomials.forEach(form -> reach(column(form.polynomial.monomial(0)), reached));
        for (int i = 0; i < reached.size(); i++) {
            Row definition = reached.get(i).definition;
            if (definition == null) {
                slacks.getOrDefault(reached.get(i), List.of()).forEach(slack -> reach(slack, reached));
            } else {
                Arrays.stream(definition.columns).forEach(index -> reach(simplex.column(index), reached));
            }
        }
        return reached.stream()
                .filter(column -> !column.isFree())
                .map(this::form)
                .toList();
    }

    private void reach(Column column, List<Column> reached) {
        if (column.visit != visit) {
            column.visit = visit;
            reached.add(column);
        }
    }

    /** Gives these monomials new values, at which, with the others' present ones, all bounds hold. */
    public void moveTo(Map<Monomial, Rational> point) {
        Map<Column, Delta> values = new HashMap<>();
        point.forEach((monomial, value) -> values.put(column(monomial), Delta.of(value, Rational.ZERO)));
        theory.jump(values);
    }
}
