package org.calcert.solver.search.guess;

import java.util.Random;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.problem.Finding;
import org.calcert.solver.core.problem.Strategy;
import org.calcert.solver.search.guess.Circuit.Node;
import org.calcert.solver.search.guess.Sections.Star;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Local search with clause weights, after Li and Cai: each step takes a failing leaf and makes its best critical move.
 * Coordinates stay short rationals, which doubles tell apart.
 */
final class LocalSearch implements Strategy {
    // Restarts cycle through these settings. The lengths are coprime, so that all combinations come up.
    private static final double[] MAX_SIZES = {1e5, 4, 1e9, 4, 12};
    private static final double[] KICK_RATES = {0.1, 0.02, 0.3};
    private static final double[] FRACTION_RATES = {0.3, 0.05};
    private static final double[] START_DENSITIES = {0, 0.3, 0, 0.3, 0.1, 0, 0.7};

    /**
     * For each coordinate, the steps without a new low in the number of failing roots after which the search restarts.
     * Most runs that succeed do so early, so every second run gets only this, every fourth twice as much, and so on.
     */
    private static final long PATIENCE = 4;

    private static final int STEPS_PER_HALVING = 200;
    private static final int TERM_SAMPLES = 8;

    private final Circuit circuit;
    private final Algebra algebra;
    private final Sections sections;
    private final Violations violations;
    private final Moves moves;
    private final Random random = new Random(1);
    private final double[] x;

    /** The step from which a coordinate may make a critical move again. */
    private final long[] freeFrom;

    private long steps;
    private long restartAt;
    private int restarts = -1;
    private int fewestFailing;

    LocalSearch(Circuit circuit, Algebra algebra) {
        this.circuit = circuit;
        this.algebra = algebra;
        this.sections = new Sections(circuit);
        this.violations = new Violations(circuit);
        this.moves = new Moves(circuit, sections, violations);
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
            candidate.set(c, Fractions.round(x[c], 1e-12 + 4 * Math.ulp(x[c])));
        }
        return candidate.confirm();
    }

    /** The weights stay: they know where the problem is hard. */
    private void restart() {
        restarts++;
        for (int c = 0; c < x.length; c++) {
            x[c] = circuit.clamp(c, random.nextDouble() < setting(START_DENSITIES) ? 1 : 0);
        }
        fewestFailing = Integer.MAX_VALUE;
        sections.reset();
        for (int p = 0; p < circuit.polynomials.length; p++) {
            readSign(p);
        }
    }

    private double setting(double[] choices) {
        return choices[restarts % choices.length];
    }

    private void step() {
        IntArrayList failing = violations.failing;
        if (failing.size() < fewestFailing) {
            fewestFailing = failing.size();
            restartAt = steps + PATIENCE * x.length * Integer.lowestOneBit(restarts + 1);
        }
        if (++steps % STEPS_PER_HALVING == 0) {
            violations.halveWeights();
        }
        Node leaf = failingLeaf(circuit.nodes[failing.get(random.nextInt(failing.size()))]);
        if (leaf == null) {
            return;
        }
        considerCriticalMoves(leaf);
        if (!moves.isGain()) {
            violations.raiseWeights();
            if (moves.coordinate < 0 || random.nextDouble() < setting(KICK_RATES)) {
                kick(leaf);
                return;
            }
        }
        move(moves.coordinate, moves.value);
    }

    /** A random leaf whose failure makes the node fail; null if an empty disjunction does. */
    private @Nullable Node failingLeaf(Node node) {
        Work.spend(3 + node.children.length);
        int chosen = -1;
        int count = 0;
        for (int child : node.children) {
            if (!violations.holds(child) && random.nextInt(++count) == 0) {
                chosen = child;
            }
        }
        return node.isLeaf() ? node : chosen < 0 ? null : failingLeaf(circuit.nodes[chosen]);
    }

    private void considerCriticalMoves(Node leaf) {
        int[] coordinates = circuit.polynomials[leaf.polynomial].coordinates;
        Star star = sections.of(leaf.polynomial);
        Work.spend(coordinates.length);
        moves.clear(setting(MAX_SIZES));
        for (int slot = 0; slot < coordinates.length; slot++) {
            if (freeFrom[coordinates[slot]] <= steps && star.degree(slot) > 0) {
                boolean fractional = random.nextDouble() < setting(FRACTION_RATES);
                moves.considerCritical(leaf, slot, fractional ? 1 << random.nextInt(4) : 0);
            }
        }
    }

    /** Takes a random term of the leaf the right way, whether or not that is enough. */
    private void kick(Node leaf) {
        FloatPolynomial p = circuit.polynomials[leaf.polynomial];
        int wanted = leaf.allows(1) ? 1 : leaf.allows(-1) ? -1 : -violations.sign(leaf.polynomial);
        moves.clear(setting(MAX_SIZES));
        for (int i = 0; i < TERM_SAMPLES; i++) {
            int t = random.nextInt(p.coefficients.length);
            Work.spend(5 + p.starts[t + 1] - p.starts[t]);
            double term = p.term(t, x);
            if (term == 0 && revive(p, t, wanted)) {
                return;
            }
            for (int f = p.starts[t]; f < p.starts[t + 1] && term != 0; f++) {
                int c = p.factorCoordinates[f];
                moves.consider(c, term * wanted > 0 ? Math.rint(x[c]) + Math.signum(x[c]) : 0);
            }
            if (moves.coordinate >= 0) {
                move(moves.coordinate, moves.value);
                return;
            }
        }
    }

    /**
     * Moves all zero factors of a term to ±1, if that can give it the wanted sign. With two such factors, no move of
     * one coordinate shows any effect.
     */
    private boolean revive(FloatPolynomial p, int t, int wanted) {
        double sign = Math.signum(p.coefficients[t]);
        int flippable = -1;
        int choices = 0;
        for (int f = p.starts[t]; f < p.starts[t + 1]; f++) {
            int c = p.factorCoordinates[f];
            if (p.exponents[f] % 2 == 1) {
                sign *= Math.signum(x[c] != 0 ? x[c] : awayFromZero(c));
                if (x[c] == 0 && circuit.lower[c] < 0 && circuit.upper[c] > 0 && random.nextInt(++choices) == 0) {
                    flippable = c;
                }
            }
        }
        if (sign != wanted && flippable < 0) {
            return false;
        }
        for (int f = p.starts[t]; f < p.starts[t + 1]; f++) {
            int c = p.factorCoordinates[f];
            if (x[c] == 0) {
                move(c, c == flippable && sign != wanted ? circuit.clamp(c, -1) : awayFromZero(c));
            }
        }
        return true;
    }

    private double awayFromZero(int c) {
        return circuit.clamp(c, circuit.upper[c] > 0 ? 1 : -1);
    }

    private void move(int c, double value) {
        freeFrom[c] = steps + 2 + random.nextInt(3);
        sections.move(c, value);
        for (int p : sections.users[c]) {
            readSign(p);
        }
    }

    private void readSign(int p) {
        Star star = sections.of(p);
        violations.setSign(p, star.signOf(star.value()), false);
    }
}
