package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Covering.Cell;
import org.calcert.solver.core.proof.Covering.Root;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Widens a refuted sample to the interval on which the conflict's duties are met. */
final class Generalization {
    private final Line line;
    private final Closure closure;
    private final Conflict conflict;
    private final Sample sample;
    private final Duties owed;
    /** The polynomials of this level that are not nullified. */
    private final List<Polynomial> active = new ArrayList<>();

    private Generalization(Line line, Closure closure, Conflict conflict, Sample sample) {
        this.line = line;
        this.closure = closure;
        this.conflict = conflict;
        this.sample = sample;
        this.owed = Derivatives.complete(line, conflict.duties, sample.value());
        Work.spend(40 + 4L * owed.polynomials().size());
        for (Polynomial p : owed.polynomials()) {
            if (p.contains(line.variable()) && !line.nullifies(p)) {
                active.add(p);
            }
        }
    }

    static Interval around(Line line, Closure closure, Conflict conflict, Sample sample) {
        Generalization generalization = new Generalization(line, closure, conflict, sample);
        Root root = generalization.section();
        if (root == null) {
            return generalization.sector();
        }
        return generalization.interval(new Cut(root, sample.value(), -1), new Cut(root, sample.value(), 1), null);
    }

    /**
     * The cell to choose around a witness. The cells that led to the sample play no part in it.
     *
     * @param pinned whether it is to be a section, so that nothing above it need be projected
     */
    static Interval chosen(Line line, Conflict conflict, Sample sample, boolean pinned) {
        Generalization generalization = new Generalization(line, Closure.NONE, conflict, sample);
        Real value = sample.value();
        Root root = pinned && value.isRational() ? line.rootAt(value.rational()) : generalization.simplestRoot();
        if (root == null && !value.isRational() && (pinned || !conflict.isLeaf())) {
            root = sample.root();
        }
        return root == null
                ? generalization.sector()
                : generalization.interval(new Cut(root, value, -1), new Cut(root, value, 1), null);
    }

    /** The sample as a root of the simplest polynomial that vanishes there, if one does. */
    private @Nullable Root simplestRoot() {
        Polynomial simplest = simplestVanishing();
        return simplest == null ? null : new Root(simplest, countBelow(line.roots(simplest)) + 1);
    }

    private @Nullable Polynomial simplestVanishing() {
        Polynomial simplest = null;
        for (Polynomial p : active) {
            if ((simplest == null || line.isSimpler(p, simplest)) && line.vanishes(p, sample.value())) {
                simplest = p;
            }
        }
        return simplest;
    }

    /** The root that the cell is, or null if it is a sector. */
    private @Nullable Root section() {
        Root given = sample.root();
        if (given != null && (conflict.pinned || sample.forced() && !isCheapAsSector())) {
            return given;
        }
        Polynomial simplest = simplestVanishing();
        if (simplest == null) {
            // A covering stands over its own sample, and a sector's sample must be rational.
            return conflict.isLeaf() || sample.value().isRational() ? null : given;
        }
        if (given != null && (sample.forced() || !line.isSimpler(simplest, given.polynomial()))) {
            return given;
        }
        return new Root(simplest, countBelow(line.roots(simplest)) + 1);
    }

    /**
     * Where an equation leaves only one point, a section of that equation is enough, and it needs no discriminants. But a
     * sector is as cheap, and may exclude more, if the polynomials have none anyway.
     */
    private boolean isCheapAsSector() {
        for (Polynomial p : active) {
            if (!conflict.isLeaf() || p.degree(line.variable()) > 1 && p.variables().length > 1) {
                return false;
            }
        }
        return true;
    }

    private Interval sector() {
        Cut lower = Cut.START;
        Cut upper = Cut.END;
        for (Polynomial p : active) {
            List<Real> roots = line.roots(p);
            int below = countBelow(roots);
            if (below > 0) {
                lower = tighter(lower, new Cut(new Root(p, below), roots.get(below - 1), 1), 1);
            }
            if (below < roots.size()) {
                upper = tighter(upper, new Cut(new Root(p, below + 1), roots.get(below), -1), -1);
            }
        }
        Real value = sample.value();
        return interval(
                lower,
                upper,
                value.isRational() ? value.rational() : Real.simplestBetween(lower.number(), upper.number()));
    }

    private int countBelow(List<Real> roots) {
        int count = 0;
        while (count < roots.size() && roots.get(count).compareTo(sample.value()) < 0) {
            count++;
        }
        return count;
    }

    private Cut tighter(Cut old, Cut candidate, int direction) {
        int order = direction * candidate.compareTo(old);
        if (order != 0) {
            return order > 0 ? candidate : old;
        }
        return line.isSimpler(
                        candidate.finiteRoot().polynomial(), old.finiteRoot().polynomial())
                ? candidate
                : old;
    }

    private Interval interval(Cut lower, Cut upper, @Nullable Rational inside) {
        Map<Integer, Rational> slack = closingDirection(inside != null);
        boolean closed = slack != null;
        Cell cell =
                new Cell(lower.root(), upper.root(), inside, closed, slack == null ? Map.of() : slack, conflict.reason);
        int[] variables = inside != null
                ? conflict.variables
                : Conflict.union(
                        conflict.variables, lower.finiteRoot().polynomial().variables());
        return new Interval(
                closed ? lower.onSide(-1) : lower, closed ? upper.onSide(1) : upper, cell, conflict, owed, variables);
    }

    /** Null if the cell stays open; empty if it closes by strictness alone. */
    private @Nullable Map<Integer, Rational> closingDirection(boolean isSector) {
        if (closure == Closure.NONE || conflict.chosen) {
            return null;
        }
        int level = line.order().level(line.variable());
        List<Literal> weak = new ArrayList<>();
        for (Literal constraint : conflict.weak) {
            int own = line.order().level(constraint.polynomial());
            if (own >= level) {
                if (closure != Closure.SLACK || !isSector || own == level || constraint.isEquation()) {
                    return null;
                }
                weak.add(constraint);
            }
        }
        return weak.isEmpty() ? Map.of() : Slack.direction(weak, line.order(), level);
    }
}
