package org.calcert.solver.search.linear;

import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.linear.Column.Bound;
import org.calcert.solver.search.sat.Clause;
import org.calcert.solver.search.sat.Theory;
import org.calcert.solver.search.sat.Trail;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Decides the atoms that the bounds imply: those of a bounded column, and those of a column that is the last without a
 * bound in a slack's definition. Definitions serve better than the tableau's rows, since they stay short and never
 * change. Equations take no part: to pass single values on makes the search enumerate them, where the simplex would
 * refute all at once. A reason is put together only when a conflict needs it, from the bounds that were in force.
 */
final class BoundPropagation {
    /** Longer definitions seldom imply anything, and cost a pass for each bound. */
    static final int LONGEST_DEFINITION = 12;

    /** A bound looks at no more atoms or definitions than this: to look at them all would take quadratic time. */
    private static final int REACH = 64;

    private final Formulas formulas;
    private final Trail trail;
    private final Theory theory;
    private final Simplex simplex;
    private final List<Bound> bounds;
    private final IntStack touched = new IntStack();

    BoundPropagation(Formulas formulas, Trail trail, Theory theory, Simplex simplex, List<Bound> bounds) {
        this.formulas = formulas;
        this.trail = trail;
        this.theory = theory;
        this.simplex = simplex;
        this.bounds = bounds;
    }

    void tightened(Bound bound) {
        Column column = bound.column();
        if (column.atomCount > 1) {
            exclude(column, bound.direction(), bound.value(), null);
        }
        if (trail.literal(bound.reason()).isEquation()) {
            return;
        }
        Row definition = column.definition;
        if (definition != null && definition.columns.length <= LONGEST_DEFINITION) {
            touch(column);
        }
        for (int i = Math.max(0, column.forms.size() - 2 * REACH); i < column.forms.size(); i++) {
            touch(simplex.column(column.forms.get(i)));
        }
    }

    private void touch(Column slack) {
        if (!slack.touched) {
            slack.touched = true;
            touched.add(slack.index);
        }
    }

    void forget() {
        while (touched.size() > 0) {
            simplex.column(touched.pop()).touched = false;
        }
    }

    /** Goes through the definitions in which a bound has changed. */
    void run() {
        int work = 0;
        while (touched.size() > 0) {
            Column slack = simplex.column(touched.pop());
            slack.touched = false;
            Row row = Objects.requireNonNull(slack.definition);
            work += 2 * row.columns.length;
            if (!slack.isFree() || hasOpenAtom(slack)) {
                propagate(row);
            }
        }
        Work.spend(work);
    }

    private void propagate(Row row) {
        // For each orientation, the place of the one column that lacks its bound; −1 if none does, −2 if several do.
        int up = -1;
        int down = -1;
        for (int i = 0; i < row.columns.length; i++) {
            Column column = simplex.column(row.columns[i]);
            int sign = row.sign(i);
            up = isUsable(column.bound(-sign)) ? up : up == -1 ? i : -2;
            down = isUsable(column.bound(sign)) ? down : down == -1 ? i : -2;
            if (up == -2 && down == -2) {
                return;
            }
        }
        for (int i = 0; i < row.columns.length; i++) {
            Column column = simplex.column(row.columns[i]);
            if ((up == -1 || up == i) && hasOpenAtom(column)) {
                exclude(column, row.sign(i), limit(row, i, 1), row);
            }
            if ((down == -1 || down == i) && hasOpenAtom(column)) {
                exclude(column, -row.sign(i), limit(row, i, -1), row);
            }
        }
    }

    private boolean isUsable(@Nullable Bound bound) {
        return bound != null && !trail.literal(bound.reason()).isEquation();
    }

    /** The value of one column where all the others make the oriented row least. */
    private Delta limit(Row row, int target, int orientation) {
        Delta sum = Delta.ZERO;
        for (int i = 0; i < row.columns.length; i++) {
            if (i != target) {
                Bound bound = simplex.column(row.columns[i]).bound(-orientation * row.sign(i));
                sum = row.moved(sum, target, i, Objects.requireNonNull(bound).value());
            }
        }
        Work.spend(row.columns.length * (4L + sum.extraWork()));
        return simplex.column(row.columns[target]).integral ? sum.rounded(-orientation * row.sign(target)) : sum;
    }

    private boolean hasOpenAtom(Column column) {
        if (column.atomCount > REACH) {
            return true;
        }
        for (int i = 0; i < column.atomCount; i++) {
            if (trail.value(column.atoms[i].code) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Denies the nearest literals that hold only beyond a bound. */
    private void exclude(Column column, int direction, Delta bound, @Nullable Row row) {
        int first = direction > 0 ? column.rank(bound, false) : column.rank(bound, true) - 1;
        int end = direction > 0 ? Math.min(column.atomCount, first + REACH) : Math.max(-1, first - REACH);
        for (int i = first; i != end; i += direction) {
            Atom other = column.atoms[i];
            if (trail.value(other.code) == 0 && (other.sign == direction || other.threshold.compare(bound) != 0)) {
                other.impliedTowards = direction;
                other.impliedBy = row;
                other.impliedAt = bounds.size();
                trail.imply(other.sign == -direction ? other.code : other.code + 1, theory);
            }
        }
    }

    Clause explain(Atom atom, int code) {
        Column column = atom.column;
        Row row = atom.impliedBy;
        int direction = atom.impliedTowards;
        if (row == null) {
            return crossing(asOf(column.bound(direction), atom.impliedAt), code ^ 1);
        }
        int target = row.find(column.index);
        int orientation = direction * row.sign(target);
        int[] codes = new int[row.columns.length];
        for (int i = 0; i < codes.length; i++) {
            Bound bound = simplex.column(row.columns[i]).bound(-orientation * row.sign(i));
            codes[i] = i == target ? code : asOf(bound, atom.impliedAt).reason() ^ 1;
        }
        return lemma(row, orientation, codes);
    }

    private static Bound asOf(@Nullable Bound latest, int age) {
        Bound bound = Objects.requireNonNull(latest);
        while (bound.age() >= age) {
            bound = Objects.requireNonNull(bound.previous());
        }
        return bound;
    }

    /** The clause that a constraint cannot hold together with a bound of its column. */
    Clause crossing(Bound bound, int constraint) {
        return lemma(Row.DIFFERENCE, -bound.direction(), new int[] {bound.reason() ^ 1, constraint ^ 1});
    }

    Clause conflict(Row row, int orientation) {
        int[] codes = new int[row.columns.length];
        for (int i = 0; i < codes.length; i++) {
            Bound bound = simplex.column(row.columns[i]).bound(-orientation * row.sign(i));
            codes[i] = Objects.requireNonNull(bound).reason() ^ 1;
        }
        return lemma(row, orientation, codes);
    }

    private Clause lemma(Row row, int orientation, int[] codes) {
        Work.spend(10 + 4L * codes.length);
        Literal[] literals = new Literal[codes.length];
        for (int i = 0; i < codes.length; i++) {
            literals[i] = trail.literal(codes[i]);
        }
        return new Clause(codes, Step.lemma(new Farkas(formulas, row, orientation, literals), literals));
    }
}
