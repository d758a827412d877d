package org.calcert.solver.search.box;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.enclosure.Enclosure;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.BoxTree;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Refutes a conjunction by one {@code box} step, at one precision. The box is searched depth first, in the order in which
 * the step lists its tree. A box is closed by one constraint, or by a sum of several; and where a sum is monotone in
 * some coordinates, only its greatest faces are searched.
 */
public final class BranchAndPrune {
    /** How a run ended. */
    public enum Status {
        PAUSED,
        REFUTED,
        /** The present box cannot be refuted, and likely holds a solution. */
        OPEN,
        /** The present box is as small as the precision allows. */
        BLURRED,
        /** The tree is as large as memory and a checker's patience allow. */
        OVERGROWN
    }

    private static final int MOST_NODES = 600_000;

    /** A sum of constraints, which is at least 0 in a solution. */
    private record Goal(Node node, BoxTree.Leaf leaf) {}

    /** A constraint, as a sum of its own; an equation is two. */
    private record Row(
            Literal constraint, Goal goal, @Nullable Goal opposite) {}

    /**
     * A box that is still to be refuted.
     *
     * @param rows those that do not hold all over it
     * @param goal under faces, the one sum that may be used
     * @param retreat where to go back to if that sum turns out not to be enough
     */
    private record Task(
            Side[] sides,
            List<Row> rows,
            @Nullable Goal goal,
            @Nullable Retreat retreat) {
        Task with(Side[] others) {
            return new Task(others, rows, goal, retreat);
        }
    }

    /** A box as it was before its faces were taken, and the sizes of the tree and the stack then. */
    private record Retreat(Task task, int nodes, int tasks) {}

    private final ConstraintSystem system;
    private final Enclosures box;
    private final Branching branching;
    private final Deque<Task> tasks = new ArrayDeque<>();
    private final List<BoxTree> tree = new ArrayList<>();

    /** The sum of several constraints that closed a box last. It is likely to close the next one too. */
    private @Nullable Goal latest;

    private Status status = Status.PAUSED;

    /** For a system whose bounds do not conflict. */
    public BranchAndPrune(ConstraintSystem system, int precision) {
        this.system = system;
        this.box = Enclosures.overBoxes(
                system.formulas(), Arithmetic.of(precision), Enclosures.Reading.solving(system.solved()));
        List<Row> rows = new ArrayList<>();
        for (Literal constraint : system.rest()) {
            if (constraint.isEquation()) {
                rows.add(new Row(constraint, single(constraint, 1), single(constraint, -1)));
            } else if (!constraint.isDisequation()) {
                rows.add(new Row(constraint, single(constraint, constraint.direction()), null));
            }
        }
        Side[] sides = new Side[box.dimension()];
        for (int i = 0; i < sides.length; i++) {
            sides[i] = Side.of(box.arithmetic(), system.end(box.variableAt(i), 1), system.end(box.variableAt(i), -1));
        }
        load(sides);
        branching = new Branching(box);
        tasks.push(new Task(sides, rows, null, null));
    }

    private Goal single(Literal constraint, int sign) {
        Polynomial p = constraint.polynomial();
        Rational weight = Rational.of(constraint.isEquation() ? sign : 1);
        return new Goal(
                box.of(sign > 0 ? p : p.negate()), new BoxTree.Leaf(List.of(new BoxTree.Weighted(constraint, weight))));
    }

    private void load(Side[] sides) {
        Work.spend(10L + sides.length);
        for (int i = 0; i < sides.length; i++) {
            box.set(i, sides[i]);
        }
    }

    /** Goes on for about so much work. After an exception from {@link Work#spend} it must not be run again. */
    public Status run(long budget) {
        long start = Work.spent();
        while (status == Status.PAUSED && Work.spent() - start < budget) {
            Task task = tasks.pop();
            load(task.sides());
            if (task.goal() == null) {
                examine(task);
            } else {
                pursue(task, task.goal());
            }
            if (status == Status.PAUSED && (tasks.isEmpty() || tree.size() > MOST_NODES)) {
                status = tasks.isEmpty() ? Status.REFUTED : Status.OVERGROWN;
            }
        }
        return status;
    }

    private void examine(Task task) {
        List<Row> rows = new ArrayList<>();
        for (Row row : task.rows()) {
            Work.spend(3);
            Enclosure range = row.goal().node().range();
            if (range.sign() < 0 && close(row.goal()) || range.sign() > 0 && close(row.opposite())) {
                return;
            } else if (!range.lacks(-1) || row.opposite() != null && !range.lacks(1)) {
                rows.add(row);
            }
        }
        if (rows.size() > 1 && (close(latest) || close(combination(rows)))) {
            return;
        }
        Task narrowed = new Task(task.sides(), rows, null, null);
        Goal violated = violated(rows);
        if (violated == null && rows.stream().allMatch(this::holdsAtCentre)) {
            status = Status.OPEN;
        } else if (violated == null || !takeFaces(narrowed, violated)) {
            split(narrowed);
        }
    }

    private boolean holdsAtCentre(Row row) {
        return row.opposite() == null && row.goal().node().centre().sign() > 0;
    }

    private boolean close(@Nullable Goal goal) {
        return goal != null && goal.node().range().sign() < 0 && tree.add(goal.leaf());
    }

    /** Of the smooth constraints that are false at the centre, the one whose range reaches least above 0. */
    private static @Nullable Goal violated(List<Row> rows) {
        Goal best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Row row : rows) {
            int sign = row.goal().node().isSmooth() ? row.goal().node().centre().sign() : 0;
            Goal goal = sign < 0 ? row.goal() : sign > 0 ? row.opposite() : null;
            double excess = goal == null
                    ? least
                    : goal.node().range().upper() / goal.node().range().width();
            best = excess < least ? goal : best;
            least = Math.min(least, excess);
        }
        return best;
    }

    private @Nullable Goal combination(List<Row> all) {
        List<Row> rows =
                all.stream().filter(row -> row.goal().node().isSmooth()).toList();
        Node[] terms = rows.stream().map(row -> row.goal().node()).toArray(Node[]::new);
        boolean[] equations = new boolean[terms.length];
        for (int j = 0; j < terms.length; j++) {
            equations[j] = rows.get(j).opposite() != null;
        }
        double[] weights = terms.length < 2 || violated(rows) == null ? null : FarkasWeights.of(box, terms, equations);
        int[] used = IntStream.range(0, weights == null ? 0 : terms.length)
                .filter(j -> Objects.requireNonNull(weights)[j] != 0)
                .toArray();
        if (weights == null || used.length < 2) {
            return null;
        }
        Node[] summands = new Node[used.length];
        Enclosure[] factors = new Enclosure[used.length];
        List<BoxTree.Weighted> sum = new ArrayList<>();
        for (int k = 0; k < used.length; k++) {
            Work.spend(40);
            Rational weight = Rational.exactly(weights[used[k]] / Math.abs(weights[used[0]]));
            summands[k] = terms[used[k]];
            factors[k] = box.arithmetic().number(weight);
            sum.add(new BoxTree.Weighted(rows.get(used[k]).constraint(), weight));
        }
        latest = new Goal(box.sum(summands, factors), new BoxTree.Leaf(sum));
        return latest;
    }

    private void pursue(Task task, Goal goal) {
        if (close(goal)) {
            return;
        }
        Retreat retreat = task.retreat();
        int sign = goal.node().isSmooth() ? goal.node().centre().sign() : -1;
        if (sign < 0) {
            if (!takeFaces(task, goal)) {
                split(task);
            }
        } else if (retreat == null) {
            status = sign > 0 ? Status.OPEN : Status.BLURRED;
        } else {
            tree.subList(retreat.nodes(), tree.size()).clear();
            while (tasks.size() > retreat.tasks()) {
                tasks.pop();
            }
            load(retreat.task().sides());
            split(retreat.task());
        }
    }

    /** Moves to the faces on which the sum is greatest, if it is monotone in some coordinate and promises to be enough. */
    private boolean takeFaces(Task task, Goal goal) {
        Node node = goal.node();
        Side[] faces = task.sides().clone();
        IntArrayList variables = new IntArrayList();
        for (int k = 0; k < node.support().length && node.isSmooth(); k++) {
            Enclosure slope = node.slopes()[k];
            if (slope != null && (slope.lacks(-1) || slope.lacks(1))) {
                faces[node.support()[k]] = end(node.support()[k], slope.lacks(-1));
                variables.add(box.variableAt(node.support()[k]));
            }
        }
        Retreat retreat = task.retreat();
        if (variables.isEmpty()) {
            return false;
        } else if (task.goal() == null
                && (task.rows().size() > 1 || task.rows().get(0).opposite() != null)) {
            if (!isNegativeAtCorner(task, node)) {
                return false;
            }
            retreat = new Retreat(task, tree.size(), tasks.size());
        }
        tree.add(new BoxTree.Faces(variables.toArray(), goal.leaf().sum()));
        tasks.push(new Task(faces, task.rows(), goal, retreat));
        return true;
    }

    private Side end(int coordinate, boolean upper) {
        Rational end =
                upper ? box.side(coordinate).upper() : box.side(coordinate).lower();
        return Side.of(box.arithmetic(), end, end);
    }

    /** Probes the corner toward which a smooth term rises. */
    private boolean isNegativeAtCorner(Task task, Node node) {
        Side[] corner = task.sides().clone();
        for (int k = 0; k < node.support().length; k++) {
            Enclosure slope = node.slopes()[k];
            if (slope != null) {
                corner[node.support()[k]] = end(node.support()[k], slope.middle() > 0);
            }
        }
        load(corner);
        boolean negative = node.range().sign() < 0;
        load(task.sides());
        return negative;
    }

    private void split(Task task) {
        Goal goal = task.goal();
        if (goal != null) {
            branching.consider(goal.node(), 1);
        }
        for (Row row : goal == null ? task.rows() : List.<Row>of()) {
            branching.consider(row.goal().node(), holdsAtCentre(row) ? 0.2 : 1);
        }
        int coordinate = branching.choose(goal == null && task.rows().size() > 1);
        if (coordinate < 0) {
            status = Status.BLURRED;
            return;
        }
        Side side = task.sides()[coordinate];
        Rational at = side.cut();
        tree.add(new BoxTree.Split(box.variableAt(coordinate), at));
        for (Side half :
                List.of(Side.of(box.arithmetic(), at, side.upper()), Side.of(box.arithmetic(), side.lower(), at))) {
            Side[] sides = task.sides().clone();
            sides[coordinate] = half;
            tasks.push(task.with(sides));
        }
    }

    /** The number of nodes so far. */
    public int size() {
        return tree.size();
    }

    /** Whether there is nothing to split. */
    public boolean isGround() {
        return box.dimension() == 0;
    }

    /** A point of the box that was looked at last, by variable. */
    public Map<Integer, Rational> position() {
        Map<Integer, Rational> position = new HashMap<>();
        for (int i = 0; i < box.dimension(); i++) {
            Side side = box.side(i);
            Rational lower = side.lower();
            position.put(box.variableAt(i), lower != null && lower.equals(side.upper()) ? lower : side.cut());
        }
        return position;
    }

    /** After REFUTED, the step. Its clause denies the constraints of the sums, and the equations and bounds under them. */
    public Step step() {
        Set<Literal> clause = new LinkedHashSet<>();
        Work.spend(5L * tree.size());
        for (BoxTree node : tree) {
            if (node instanceof BoxTree.Leaf leaf) {
                leaf.sum().forEach(summand -> clause.add(summand.constraint().not()));
            }
        }
        Enclosures used = Enclosures.overBoxes(
                system.formulas(), Arithmetic.of(Arithmetic.DOUBLE), Enclosures.Reading.solving(system.solved()));
        clause.forEach(denial -> used.of(denial.polynomial()));
        Map<Integer, RationalPolynomial> solved = new LinkedHashMap<>(system.solved());
        solved.keySet().retainAll(used.variables());
        solved.forEach((variable, value) ->
                clause.add(system.formulas().equal(variable, value).not()));
        for (int i = 0; i < used.dimension(); i++) {
            for (int direction = -1; direction <= 1; direction += 2) {
                Literal bound = system.bound(used.variableAt(i), direction);
                if (bound != null) {
                    clause.add(bound.not());
                }
            }
        }
        return new Step(new Rule.Box(box.arithmetic().precision(), solved, tree), clause.toArray(new Literal[0]));
    }
}
