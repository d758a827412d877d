package org.calcert.solver.search.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.search.linear.Column.Bound;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The general simplex of Dutertre and de Moura. The values satisfy every row, and those of non-basic columns their
 * bounds. Bounds may be loosened from outside at any time.
 */
final class Simplex {
    /** After so many pivots in one check, Bland's rule takes over, which cannot cycle. */
    private static final int HEURISTIC_PIVOTS = 1000;

    private final List<Column> columns = new ArrayList<>();
    /** Includes every basic column that violates a bound. */
    private final BitSet suspects = new BitSet();

    private int mark;
    private int pivotsBeforePause;
    long pivots;

    /** A row that cannot be 0: with each coefficient times the orientation, its least value is positive. */
    record Conflict(Row row, int orientation) {}

    Column newColumn(@Nullable Row definition) {
        Column column = new Column(columns.size(), definition);
        columns.add(column);
        return column;
    }

    int size() {
        return columns.size();
    }

    Column column(int index) {
        return columns.get(index);
    }

    Delta value(Column column) {
        Row definition = column.definition;
        if (!column.dormant || definition == null) {
            return column.value;
        }
        int own = definition.find(column.index);
        Delta sum = Delta.ZERO;
        for (int i = 0; i < definition.columns.length; i++) {
            if (i != own) {
                sum = sum.plus(definition.slope(own, i), columns.get(definition.columns[i]).value);
            }
        }
        Work.spend(5L * definition.columns.length);
        return sum;
    }

    /** Sets a bound that does not cross the opposite one. */
    void tighten(Column column, int direction, Bound bound) {
        if (column.dormant) {
            wake(column);
        }
        column.setBound(direction, bound);
        if (column.row != null) {
            suspects.set(column.index);
        } else if (column.violation() != 0) {
            move(column, bound.value().minus(column.value));
        }
    }

    private void wake(Column slack) {
        slack.value = value(slack);
        slack.dormant = false;
        Row definition = Objects.requireNonNull(slack.definition);
        Row row = definition;
        for (int index : definition.columns) {
            Row basic = columns.get(index).row;
            if (basic != null) {
                row = row.eliminate(index, basic);
            }
        }
        setRow(slack, row);
    }

    /** Repairs the values, or finds that the bounds contradict each other, or stops once the work has passed the mark. */
    @Nullable
    Conflict check(long pauseAt) {
        int count = pivotsBeforePause;
        pivotsBeforePause = 0;
        for (Column basic = violator(count > HEURISTIC_PIVOTS);
                basic != null;
                basic = violator(++count > HEURISTIC_PIVOTS)) {
            if (Work.spent() > pauseAt) {
                pivotsBeforePause = count;
                return null;
            }
            Row row = Objects.requireNonNull(basic.row);
            int direction = basic.violation();
            int own = row.find(basic.index);
            int orientation = direction * row.sign(own);
            int entering = entering(row, own, orientation, count > HEURISTIC_PIVOTS);
            if (entering < 0) {
                return new Conflict(row, orientation);
            }
            Delta shortfall =
                    Objects.requireNonNull(basic.bound(-direction)).value().minus(basic.value);
            Column column = columns.get(row.columns[entering]);
            move(column, Delta.ZERO.plus(row.slope(entering, own), shortfall));
            pivot(basic, column, row);
        }
        return null;
    }

    /** The violating column with the shortest row, or under Bland's rule the first. */
    private @Nullable Column violator(boolean bland) {
        Column best = null;
        int shortest = Integer.MAX_VALUE;
        for (int index = suspects.nextSetBit(0); index >= 0; index = suspects.nextSetBit(index + 1)) {
            Column column = columns.get(index);
            Row row = column.row;
            if (row != null && row.columns.length >= shortest) {
                continue;
            }
            if (row == null || column.violation() == 0) {
                suspects.clear(index);
            } else if (bland) {
                return column;
            } else {
                best = column;
                shortest = row.columns.length;
            }
        }
        return best;
    }

    /** The place of a column that can lower the oriented row, and stands in few other rows; −1 if none can. */
    private int entering(Row row, int own, int orientation, boolean bland) {
        Work.spend(20 + 2L * row.columns.length);
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < row.columns.length; i++) {
            Column column = columns.get(row.columns[i]);
            int cost = column.userCount + (column.isFree() ? 0 : 2);
            if (i != own && cost < fewest && column.canMove(-orientation * row.sign(i))) {
                if (bland) {
                    return i;
                }
                best = i;
                fewest = cost;
            }
        }
        return best;
    }

    private void move(Column column, Delta step) {
        column.value = column.value.plus(Rational.ONE, step);
        IntArrayList users = users(column);
        Work.spend(5 + users.size() * (12L + step.real().bitLength() / 8));
        for (int i = 0; i < users.size(); i++) {
            Column basic = columns.get(users.get(i));
            Row row = Objects.requireNonNull(basic.row);
            basic.value = basic.value.plus(row.slope(row.find(basic.index), row.find(column.index)), step);
            suspects.set(basic.index);
        }
    }

    private void pivot(Column leaving, Column entering, Row row) {
        pivots++;
        setRow(leaving, null);
        for (int index : users(entering).toArray()) {
            Column basic = columns.get(index);
            if (basic.definition != null && basic.isFree()) {
                setRow(basic, null);
                basic.dormant = true;
            } else {
                setRow(basic, Objects.requireNonNull(basic.row).eliminate(entering.index, row));
            }
        }
        setRow(entering, row);
        suspects.set(entering.index);
    }

    /** Replaces a row and keeps the columns' user lists and counts in step. */
    private void setRow(Column basic, @Nullable Row row) {
        int[] before = basic.row == null ? new int[0] : basic.row.columns;
        int[] after = row == null ? new int[0] : row.columns;
        basic.row = row;
        for (int i = 0, j = 0; i < before.length || j < after.length; ) {
            if (j == after.length || i < before.length && before[i] < after[j]) {
                columns.get(before[i++]).userCount--;
            } else if (i < before.length && before[i] == after[j]) {
                i++;
                j++;
            } else {
                Column column = columns.get(after[j++]);
                column.users.add(basic.index);
                if (column.users.size() > 4 * ++column.userCount + 16) {
                    users(column);
                }
            }
        }
    }

    /** The exact users of a column. */
    private IntArrayList users(Column column) {
        if (column.users.size() > column.userCount) {
            mark++;
            IntArrayList exact = new IntArrayList(column.userCount + 4);
            for (int i = 0; i < column.users.size(); i++) {
                Column basic = columns.get(column.users.get(i));
                if (basic.mark != mark && basic.row != null && basic.row.find(column.index) >= 0) {
                    basic.mark = mark;
                    exact.add(basic.index);
                }
            }
            column.users = exact;
        }
        return column.users;
    }

    /** A power of two for δ at which all values respect their bounds. */
    Rational delta() {
        Rational delta = Rational.ONE;
        Rational half = Rational.of(1, 2);
        Work.spend(5L * columns.size());
        for (Column column : columns) {
            for (int direction = -1; direction <= 1; direction += 2) {
                Bound bound = column.bound(direction);
                while (bound != null && direction * bound.value().at(delta).compareTo(column.value.at(delta)) < 0) {
                    delta = delta.multiply(half);
                }
            }
        }
        return delta;
    }
}
