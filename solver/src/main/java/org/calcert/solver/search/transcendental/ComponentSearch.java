package org.calcert.solver.search.transcendental;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.enclosure.Arithmetic;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.search.box.BranchAndPrune;
import org.calcert.solver.search.box.ConstraintSystem;
import org.calcert.solver.search.box.Triangulation;
import org.calcert.solver.search.inexact.Description;
import org.calcert.solver.search.inexact.PointSearch;
import org.calcert.solver.search.portfolio.Selection;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Decides one connected conjunction: branch and prune takes turns with numerical search, and tells it where to look. */
final class ComponentSearch {
    /** So many starts are tried, at least, before the search is given up. */
    private static final int MOST_ATTEMPTS = 3000;

    /** Without variables, attempts differ only in their patience. */
    private static final int GROUND_ATTEMPTS = 70;

    /** After so many starts in vain, numerical search gets half of its first share. */
    private static final int HOPEFUL_ATTEMPTS = 60;

    /** A search that is stuck past this many nodes would take too long at a higher precision. */
    private static final int FEW_NODES = 3000;

    /** With coordinates to split, a higher precision is not worth its cost. */
    private static final int MOST_BITS = 250;

    private static final int MOST_GROUND_BITS = 4096;

    private final Statistics statistics;
    private final Selection selection;
    private final ConstraintSystem system;
    private final PointSearch points;
    private int precision = Arithmetic.DOUBLE;
    private @Nullable BranchAndPrune pruning;
    private Ruling ruling = Ruling.Undecided.PAUSED;
    private long spent;

    /** The work that numerical search is ahead of its share. */
    private long debt;

    /**
     * Prepares the search.
     *
     * @param literals those of the cube that are in this component
     */
    ComponentSearch(Toolkit kit, Cube cube, List<Literal> literals) {
        this.statistics = kit.context().statistics();
        this.selection = kit.options().selection();
        List<Literal> constraints =
                literals.stream().filter(Literal::isConstraint).toList();
        Map<Integer, RationalPolynomial> branches = new LinkedHashMap<>(cube.branches);
        Set<Literal> present = new HashSet<>(constraints);
        Formulas formulas = kit.context().formulas();
        branches.entrySet().removeIf(branch -> !present.contains(formulas.equal(branch.getKey(), branch.getValue())));
        this.system =
                new ConstraintSystem(formulas, constraints, Triangulation.of(kit.occurrences(), constraints, branches));
        // To a model, two opposite weak inequalities are an equation.
        List<Literal> joined = constraints.stream()
                .map(each ->
                        present.contains(formulas.negative(each.polynomial()).not())
                                        && present.contains(formulas.positive(each.polynomial())
                                                .not())
                                ? formulas.zero(each.polynomial())
                                : each)
                .distinct()
                .toList();
        this.points = new PointSearch(
                kit.context(),
                kit.confirmation(),
                joined.equals(constraints)
                        ? system
                        : new ConstraintSystem(formulas, joined, Triangulation.of(kit.occurrences(), joined, branches)),
                literals.stream().filter(cube.wanted::contains).toList());
        if (system.conflict() != null) {
            ruling = new Ruling.Refuted(system.conflict());
        } else if (selection.allows(Selection.BOXES)) {
            pruning = new BranchAndPrune(system, precision);
        }
    }

    /** Tries the seed if it has values, and then goes on for about so much work. */
    Ruling run(Map<Integer, Rational> seed, long budget) {
        long start = Work.spent();
        if (!seed.isEmpty()) {
            attempt(seed);
        }
        while (ruling == Ruling.Undecided.PAUSED && Work.spent() - start < budget) {
            long before = Work.spent();
            BranchAndPrune current = pruning;
            if (current != null && debt >= 0) {
                prune(current, Math.min(budget / 2 + 1, debt + spent / 16 + Toolkit.TURN / 10));
                debt -= Work.spent() - before + 1;
            } else if (points.attempts() < (points.isGround() ? GROUND_ATTEMPTS : MOST_ATTEMPTS) || current != null) {
                attempt(Map.of());
                debt += (Work.spent() - before + 1) * (1 + points.attempts() / HOPEFUL_ATTEMPTS);
            } else {
                ruling = Ruling.Undecided.GIVEN_UP;
            }
            spent += Work.spent() - before;
        }
        return ruling;
    }

    private void attempt(Map<Integer, Rational> seed) {
        if (ruling instanceof Ruling.Undecided) {
            long patience = selection.allows(Selection.ZEROS) ? 10 * Toolkit.TURN + spent / 8 : -1;
            Description point =
                    statistics.charge(Selection.ZEROS, () -> patience < 0 ? null : points.attempt(seed, patience));
            ruling = point != null
                    ? new Ruling.Solved(point)
                    : patience < 0 && pruning == null ? Ruling.Undecided.GIVEN_UP : ruling;
        }
    }

    private void prune(BranchAndPrune current, long budget) {
        BranchAndPrune.Status status = statistics.charge(
                Selection.BOXES, () -> current.run(budget), result -> result == BranchAndPrune.Status.REFUTED);
        if (status == BranchAndPrune.Status.REFUTED) {
            ruling = new Ruling.Refuted(current.step());
        } else if (status != BranchAndPrune.Status.PAUSED || spent > Toolkit.TURN) {
            long before = Work.spent();
            attempt(current.position());
            debt += 2 * (Work.spent() - before);
        }
        if (status != BranchAndPrune.Status.PAUSED) {
            precision *= 4;
            boolean again = status == BranchAndPrune.Status.BLURRED
                    && current.size() < FEW_NODES
                    && precision <= (current.isGround() ? MOST_GROUND_BITS : MOST_BITS);
            pruning = again ? new BranchAndPrune(system, precision) : null;
        }
    }
}
