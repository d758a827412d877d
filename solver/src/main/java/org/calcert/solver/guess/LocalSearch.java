package org.calcert.solver.guess;

import java.util.Random;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.guess.Circuit.Node;
import org.calcert.solver.guess.Sections.Line;
import org.calcert.solver.problem.Finding;
import org.calcert.solver.problem.Strategy;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Local search with clause weights, after Li and Cai. A critical move changes one coordinate just enough to make a failing
 * leaf hold. Coordinates stay short rationals, which doubles tell apart.
 */
final class LocalSearch implements Strategy {
    private static final int SAMPLED_ROOTS = Integer.getInteger("roots", 3);
    private static final int MAX_DENOMINATOR = Integer.getInteger("den", 4);
    private static final double MAX_SIZE = Integer.getInteger("max", 1000);
    private static final int FADE = Integer.getInteger("fade", 500);
    private static final int TABU = Integer.getInteger("tabu", 3);
    private static final int RESTART = Integer.getInteger("restart", 2000);
    private static final int WALK = Integer.getInteger("walk", 100);
    private static final int INIT = Integer.getInteger("init", 0);

    private final Circuit circuit;
    private final Algebra algebra;
    private final Sections sections;
    private final Violations violations;
    private final Random random = new Random(Guesses.SEED);
    private final double[] x;

    /** The step from which a coordinate may move again. */
    private final long[] freeFrom;

    private final IntArrayList undo = new IntArrayList();
    private long steps;
    private long restartAt;
    private int restarts;
    private int fewest;
    private int bestCoordinate;
    private double bestValue;
    private double bestScore;

    LocalSearch(Circuit circuit, Algebra algebra) {
        this.circuit = circuit;
        this.algebra = algebra;
        this.sections = new Sections(circuit);
        this.violations = new Violations(circuit);
        this.x = sections.x;
        this.freeFrom = new long[x.length];
    }

    @Override
    public @Nullable Finding run(long budget) {
        long start = Work.spent();
        while (Work.spent() - start < budget) {
            if (steps >= restartAt) {
                restart();
            }
            if (violations.failing.isEmpty()) {
                Finding finding = confirm();
                if (finding != null) {
                    return finding;
                }
                restartAt = steps;
            } else {
                step();
            }
            Work.spend(20 + violations.takeVisits());
        }
        return null;
    }

    private @Nullable Finding confirm() {
        Candidate candidate = new Candidate(circuit, algebra);
        for (int c = 0; c < x.length; c++) {
            candidate.set(c, Fractions.round(x[c], 1e-12));
        }
        return candidate.confirm();
    }

    private void restart() {
        if (Guesses.DEBUG) System.err.println("restart " + steps + " fewest " + fewest + " " + Work.spent() / 1000 + java.util.Arrays.toString(x));
        for (int c = 0; c < x.length; c++) {
            x[c] = circuit.clamp(c, restarts == 0 || INIT == 0 ? 0 : random.nextInt(INIT) == 0 ? 1 : 0);
        }
        restarts++;
        fewest = Integer.MAX_VALUE;
        restartAt = steps + RESTART;
        violations.fadeWeights(0);
        sections.reset();
        for (int p = 0; p < circuit.polynomials.length; p++) {
            readSign(p);
        }
    }

    private void readSign(int p) {
        Line line = sections.of(p);
        violations.setSign(p, line.signOf(line.value()), false);
    }

    private void step() {
        steps++;
        IntArrayList failing = violations.failing;
        if (failing.size() < fewest) {
            fewest = failing.size();
            restartAt = steps + RESTART;
        }
        if (steps % FADE == 0) {
            violations.fadeWeights(0.5);
        }
        bestCoordinate = -1;
        bestScore = Double.NEGATIVE_INFINITY;
        int first = random.nextInt(failing.size());
        int leaf = -1;
        boolean blocked = false;
        for (int i = 0; i < Math.min(SAMPLED_ROOTS, failing.size()); i++) {
            leaf = failingLeaf(failing.get((first + i) % failing.size()));
            if (leaf >= 0 && !considerLeaf(circuit.nodes[leaf])) {
                blocked = true;
                break;
            }
        }
        if (bestScore <= 0) {
            violations.raiseWeights();
            if (leaf >= 0 && blocked) {
                bestCoordinate = -1;
                bestScore = Double.NEGATIVE_INFINITY;
                considerTerm(circuit.nodes[leaf]);
            } else if (random.nextInt(100) >= WALK) {
                return;
            }
        }
        if (bestCoordinate >= 0) {
            freeFrom[bestCoordinate] = steps + 1 + TABU + random.nextInt(TABU + 1);
            sections.move(bestCoordinate, bestValue);
            for (int p : sections.users[bestCoordinate]) {
                readSign(p);
            }
        }
    }

    /** A random leaf whose failure makes the node fail; negative if an empty disjunction does. */
    private int failingLeaf(int index) {
        Node node = circuit.nodes[index];
        Work.spend(3 + node.children.length);
        int chosen = -1;
        int count = 0;
        for (int child : node.children) {
            if (!violations.holds(child) && random.nextInt(++count) == 0) {
                chosen = child;
            }
        }
        return node.isLeaf() ? index : chosen < 0 ? -1 : failingLeaf(chosen);
    }

    /** Returns whether there is a critical move. */
    private boolean considerLeaf(Node leaf) {
        int[] coordinates = circuit.polynomials[leaf.polynomial].coordinates;
        Line line = sections.of(leaf.polynomial);
        Work.spend(coordinates.length);
        boolean any = false;
        for (int slot = 0; slot < coordinates.length; slot++) {
            int c = coordinates[slot];
            int degree = line.degree(slot);
            if (degree == 0 || freeFrom[c] > steps) {
                continue;
            }
            double constant = line.valueAfter(slot, x[c], 0);
            double linear = line.coefficient(slot, 1);
            if (degree == 1) {
                any |= considerRoot(leaf, slot, c, -constant / linear);
            } else if (degree == 2) {
                double twice = 2 * line.coefficient(slot, 2);
                double radical = Math.sqrt(linear * linear - 2 * twice * constant);
                any |= considerRoot(leaf, slot, c, (-linear - radical) / twice);
                any |= considerRoot(leaf, slot, c, (-linear + radical) / twice);
            } else {
                any |= considerCritical(leaf, slot, c, 0);
                any |= considerCritical(leaf, slot, c, Math.floor(x[c]) + 1);
                any |= considerCritical(leaf, slot, c, Math.ceil(x[c]) - 1);
            }
        }
        return any;
    }

    /** Considers the simple values at a root and just beyond it. */
    private boolean considerRoot(Node leaf, int slot, int c, double root) {
        Work.spend(6);
        if (!(Math.abs(root) < MAX_SIZE)) {
            return false;
        }
        int denominator = Fractions.denominator(root, 1e-9, MAX_DENOMINATOR);
        double at = denominator == 0 ? root : Math.rint(root * denominator) / denominator;
        boolean any = denominator > 0 && leaf.allows(0) && considerCritical(leaf, slot, c, at);
        if (any && denominator == 1) {
            return true;
        }
        for (int grid = 1; grid <= MAX_DENOMINATOR; grid *= 2) {
            boolean above = at >= x[c] && considerCritical(leaf, slot, c, (Math.floor(at * grid) + 1) / grid);
            boolean below = at <= x[c] && considerCritical(leaf, slot, c, (Math.ceil(at * grid) - 1) / grid);
            if (any || above || below) {
                return true;
            }
        }
        return false;
    }

    private boolean considerCritical(Node leaf, int slot, int c, double value) {
        Line line = sections.of(leaf.polynomial);
        return leaf.allows(line.signOf(line.valueAfter(slot, x[c], value))) && consider(c, value);
    }

    /** Where no single move makes a leaf hold, considers moves that take a random term the right way. */
    private void considerTerm(Node leaf) {
        FloatPolynomial p = circuit.polynomials[leaf.polynomial];
        int wanted = leaf.allows(1) ? 1 : leaf.allows(-1) ? -1 : -violations.sign(leaf.polynomial);
        for (int tries = 0; tries < 8 && bestCoordinate < 0; tries++) {
            int t = random.nextInt(p.coefficients.length);
            double term = p.term(t, x);
            boolean grow = term == 0 || term * wanted > 0;
            for (int f = p.starts[t]; f < p.starts[t + 1]; f++) {
                int c = p.factorCoordinates[f];
                if (!grow) {
                    consider(c, 0);
                } else if (term != 0) {
                    consider(c, Math.rint(x[c]) + Math.signum(x[c]));
                } else if (x[c] == 0 && (p.coefficients[t] * wanted > 0 || circuit.lower[c] < 0)) {
                    consider(c, circuit.lower[c] >= 0 || random.nextBoolean() ? 1 : -1);
                }
            }
        }
    }

    /** Scores a move by the weight that it gains. Returns whether it is within the bounds. */
    private boolean consider(int c, double value) {
        if (circuit.clamp(c, value) != value) {
            return false;
        }
        int[] users = sections.users[c];
        int[] slots = sections.slots[c];
        Work.spend(5 + users.length);
        long before = violations.cost();
        for (int i = 0; i < users.length; i++) {
            Line line = sections.of(users[i]);
            int sign = line.signOf(line.valueAfter(slots[i], x[c], value));
            if (sign != violations.sign(users[i])) {
                undo.add(users[i]);
                undo.add(violations.sign(users[i]));
                violations.setSign(users[i], sign, true);
            }
        }
        // Of equal gains, the smaller value wins, and then the coordinate that has rested longer.
        double score = before - violations.cost() - 0.5 * Math.abs(value) / (1 + Math.abs(value));
        for (int i = 0; i < undo.size(); i += 2) {
            violations.setSign(undo.get(i), undo.get(i + 1), true);
        }
        undo.clear();
        if (score > bestScore || (score == bestScore && freeFrom[c] < freeFrom[bestCoordinate])) {
            bestScore = score;
            bestCoordinate = c;
            bestValue = value;
        }
        return true;
    }
}
