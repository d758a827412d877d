package org.calcert.solver.search.linear;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.search.linear.Column.Bound;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The general simplex of Dutertre and de Moura. The values satisfy every row, and those of non-basic columns their
 * bounds. Bounds may be loosened from outside at any time, so backtracking leaves rows and values as they are.
 *
 * <p>A basic column without bounds is never violated, yet such rows are most of a pivot's work in an unrolled system. So
 * a pivot makes the column <i>dormant</i>: it keeps its row as it was, which stays a true equation, until a bound or another
 * row needs it. Such a row has only columns that were not dormant when it was laid aside, so none leads back to itself.
 */
final class Simplex {
    /** After so many pivots in one check, Bland's rule takes over, which cannot cycle. */
    private static final int HEURISTIC_PIVOTS = 1000;

    /** To keep up a monomial's row of no more columns costs less than to work out its value whenever that is asked. */
    private static final int SHORT_ROW = 8;

    /** Assertions look at a whole tableau only if it has no more columns than this. */
    private static final int LARGEST_CHECKED = 40;

    private static final int[] NO_COLUMNS = {};

    private Column[] columns = new Column[16];
    private int size;
    /** Includes every basic column that violates a bound. */
    private final IntStack suspects = new IntStack();

    private final Row.Buffer buffer = new Row.Buffer();
    private int mark;

    /** The number of times that values have changed. */
    private long moves;

    private int pivotsBeforePause;
    long pivots;

    /** A row that cannot be 0: with each coefficient times the orientation, its least value is positive. */
    record Conflict(Row row, int orientation) {}

    Column newColumn(@Nullable Row definition) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
        }
        columns[size] = new Column(size, definition);
        return columns[size++];
    }

    int size() {
        return size;
    }

    Column column(int index) {
        return columns[index];
    }

    /** A slack's definition is shorter than its dormant row, but may lead back to it, and so serves only here. */
    Delta value(Column column) {
        Row definition = column.definition;
        return definition == null || column.dormantRow == null || column.valueAt == moves
                ? byDormantRow(column)
                : evaluate(column, definition);
    }

    private Delta byDormantRow(Column column) {
        Row row = column.dormantRow;
        return row == null || column.valueAt == moves ? column.value : evaluate(column, row);
    }

    private Delta evaluate(Column column, Row row) {
        int own = row.find(column.index);
        Delta sum = Delta.ZERO;
        for (int i = 0; i < row.columns.length; i++) {
            if (i != own) {
                sum = row.moved(sum, own, i, byDormantRow(columns[row.columns[i]]));
            }
        }
        Work.spend(row.columns.length * (4L + sum.extraWork()));
        column.value = sum;
        column.valueAt = moves;
        return sum;
    }

    /** Sets a bound that does not cross the opposite one. */
    void tighten(Bound bound) {
        Column column = bound.column();
        if (column.dormantRow != null) {
            wake(column, column.definition != null ? column.definition : column.dormantRow);
        }
        column.setBound(bound.direction(), bound);
        if (column.value.compare(bound.value()) != bound.direction()) {
            return;
        }
        if (column.row != null) {
            suspect(column);
        } else {
            move(column, bound.value().minus(column.value));
        }
    }

    /** The row of a basic column, even of one that was dormant; else null. */
    @Nullable
    Row row(Column column) {
        if (column.dormantRow != null) {
            wake(column, column.dormantRow);
        }
        return column.row;
    }

    private void suspect(Column column) {
        if (!column.suspect) {
            column.suspect = true;
            suspects.add(column.index);
        }
    }

    /** Gives a dormant column its value and its row again. If the equation is a definition, its columns may do that. */
    private void wake(Column column, Row equation) {
        for (int index : equation.columns) {
            Row dormant = columns[index].dormantRow;
            if (dormant != null && index != column.index) {
                wake(columns[index], dormant);
            }
        }
        if (column.dormantRow == null) {
            return;
        }
        if (column.valueAt != moves) {
            evaluate(column, equation);
        }
        column.dormantRow = null;
        Row row = equation;
        for (int index : equation.columns) {
            Row basic = columns[index].row;
            if (basic != null) {
                row = row.eliminate(row.find(index), basic, columns[index].place, buffer);
            }
        }
        setRow(column, row);
    }

    /** Repairs the values, or finds that the bounds contradict each other, or stops once the work has passed the mark. */
    @Nullable
    Conflict check(long pauseAt) {
        int count = pivotsBeforePause;
        pivotsBeforePause = 0;
        for (Column basic = violator(count > HEURISTIC_PIVOTS);
                basic != null;
                basic = violator(count > HEURISTIC_PIVOTS)) {
            if (Work.spent() > pauseAt) {
                pivotsBeforePause = count;
                return null;
            }
            Row row = Objects.requireNonNull(basic.row);
            int direction = basic.violation();
            int orientation = direction * row.sign(basic.place);
            int entering = entering(row, basic.place, orientation, count > HEURISTIC_PIVOTS);
            if (entering < 0) {
                assert holds(row) : "the values satisfy a conflict's row";
                return new Conflict(row, orientation);
            }
            Delta shortfall =
                    Objects.requireNonNull(basic.bound(-direction)).value().minus(basic.value);
            Column column = columns[row.columns[entering]];
            int before = suspects.size();
            move(column, row.moved(Delta.ZERO, entering, basic.place, shortfall));
            // A move that touches few rows and breaks none needs no pivot, which would make the rows of a chain ever
            // longer.
            boolean isLocal = column.userCount <= 2 && suspects.size() == before && column.violation() == 0;
            // Branches and cuts want the fractions in the basis.
            isLocal &= !column.integral || column.value.isWhole();
            // Only pivots keep values short, and only they are sure to end.
            if (!isLocal || !column.value.isSmall() || count > HEURISTIC_PIVOTS) {
                pivot(basic, column, row, entering);
            }
            count++;
        }
        assert size > LARGEST_CHECKED || isSolved() : "a check that ends without a conflict leaves a solution";
        return null;
    }

    /** The violating column with the shortest row, or under Bland's rule the first. Leaves only violators suspect. */
    private @Nullable Column violator(boolean bland) {
        Column best = null;
        long least = Long.MAX_VALUE;
        int kept = 0;
        for (int i = 0; i < suspects.size(); i++) {
            Column column = columns[suspects.get(i)];
            Row row = column.row;
            if (row == null || column.violation() == 0) {
                column.suspect = false;
                continue;
            }
            suspects.set(kept++, column.index);
            long cost = bland ? column.index : (long) row.columns.length << 32 | column.index;
            if (cost < least) {
                best = column;
                least = cost;
            }
        }
        suspects.truncate(kept);
        return best;
    }

    /** The place of a column that can lower the oriented row, and stands in few other rows; −1 if none can. */
    private int entering(Row row, int own, int orientation, boolean bland) {
        Work.spend(20 + 2L * row.columns.length + suspects.size());
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < row.columns.length; i++) {
            Column column = columns[row.columns[i]];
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

    void move(Column column, Delta step) {
        moves++;
        column.value = column.value.plus(1, 1, step);
        IntStack users = users(column);
        Work.spend(5 + users.size() * (6L + step.extraWork()));
        for (int i = 0; i < users.size(); i++) {
            Column basic = columns[users.get(i)];
            Row row = Objects.requireNonNull(basic.row);
            basic.value = row.moved(basic.value, basic.place, row.find(column.index), step);
            if (!basic.suspect && basic.violation() != 0) {
                suspect(basic);
            }
        }
    }

    /** Gives some monomials new values, at which all bounds hold. Every row follows from the slacks' definitions. */
    void jump(Map<Column, Delta> values) {
        Work.spend(5L * size);
        for (int i = 0; i < size; i++) {
            if (columns[i].definition == null) {
                value(columns[i]);
            }
        }
        moves++;
        values.forEach((column, value) -> column.value = value);
        for (int i = 0; i < size; i++) {
            Column column = columns[i];
            if (column.definition == null) {
                column.valueAt = moves;
            } else if (column.dormantRow == null) {
                evaluate(column, column.definition);
            }
        }
    }

    void pivot(Column leaving, Column entering, Row row, int place) {
        pivots++;
        assert leaving.row == row && entering.row == null && entering.dormantRow == null
                : "a basic column leaves, and a non-basic one enters";
        for (int index : users(entering).toArray()) {
            Column basic = columns[index];
            Row old = Objects.requireNonNull(basic.row);
            if (basic == leaving) {
                setRow(basic, null);
            } else if (basic.isFree() && (basic.definition != null || old.columns.length > SHORT_ROW)) {
                setRow(basic, null);
                basic.dormantRow = old;
                basic.valueAt = moves;
            } else {
                setRow(basic, old.eliminate(old.find(entering.index), row, place, buffer));
            }
        }
        setRow(entering, row);
        suspect(entering);
    }

    /** Replaces a row and keeps the columns' user lists and counts in step. */
    private void setRow(Column basic, @Nullable Row row) {
        int[] before = basic.row == null ? NO_COLUMNS : basic.row.columns;
        int[] after = row == null ? NO_COLUMNS : row.columns;
        basic.row = row;
        int i = 0;
        for (int j = 0; j < after.length; j++) {
            int index = after[j];
            while (i < before.length && before[i] < index) {
                columns[before[i++]].userCount--;
            }
            if (index == basic.index) {
                basic.place = j;
            }
            if (i < before.length && before[i] == index) {
                i++;
            } else {
                Column column = columns[index];
                column.users.add(basic.index);
                if (column.users.size() > 4 * ++column.userCount + 16) {
                    users(column);
                }
            }
        }
        while (i < before.length) {
            columns[before[i++]].userCount--;
        }
    }

    /** The exact users of a column. */
    IntStack users(Column column) {
        IntStack users = column.users;
        if (users.size() > column.userCount) {
            mark++;
            int kept = 0;
            for (int i = 0; i < users.size(); i++) {
                Column basic = columns[users.get(i)];
                if (basic.mark != mark && basic.row != null && basic.row.find(column.index) >= 0) {
                    basic.mark = mark;
                    users.set(kept++, basic.index);
                }
            }
            users.truncate(kept);
        }
        return users;
    }

    /** Whether each bound and each row holds, and no row has a basic or dormant column but its own. */
    private boolean isSolved() {
        return Arrays.stream(columns, 0, size)
                .allMatch(column -> column.violation() == 0
                        && (column.row == null
                                || holds(column.row)
                                        && Arrays.stream(column.row.columns)
                                                .allMatch(index -> index == column.index
                                                        || columns[index].row == null
                                                                && columns[index].dormantRow == null)));
    }

    /** Charges no work, so that assertions change no answer. */
    private boolean holds(Row row) {
        Delta first = Delta.ZERO;
        for (int i = 1; i < row.columns.length; i++) {
            first = row.moved(first, 0, i, columns[row.columns[i]].value);
        }
        return first.compare(columns[row.columns[0]].value) == 0;
    }
}
