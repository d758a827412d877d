package org.calcert.checker.part.covering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Covering.Origin;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;

/** Walks a covering step: no real point satisfies what its leaves cite, given the negation of the step's clause. */
final class CoveringRule {
    /** How many terms the caches may hold before they are dropped between two steps. */
    private static final long CACHE_TERMS = 1_000_000;

    private final Definitions definitions;
    private final Lemmas lemmas;
    private Primitives primitives;
    private Reals reals = new Reals();

    /** Where the walk through the present step stands. */
    private Context context;

    private Trail trail = new Trail(reals);

    CoveringRule(Definitions definitions, Lemmas lemmas) {
        this.definitions = definitions;
        this.lemmas = lemmas;
        this.primitives = new Primitives(definitions);
        this.context = new Context(definitions.formulas(), new Clause(new int[0]), Set.of());
    }

    void verify(Covering.Reason reason, Clause clause) {
        if (primitives.weight + 4 * reals.weight() > CACHE_TERMS) {
            primitives = new Primitives(definitions);
            reals = new Reals();
        }
        context = new Context(definitions.formulas(), clause, new HashSet<>());
        trail = new Trail(reals);
        reason(reason, new Projection(0, primitives, trail));
    }

    /** The projection is that of the innermost covering. */
    private ClosureRule reason(Covering.Reason reason, Projection projection) {
        Worker.spend(100);
        if (reason instanceof Covering.ByCovering inner) {
            return covering(inner.covering(), true);
        } else if (reason instanceof Covering.ByChoose choose) {
            ChooseRule.verify(choose.covering(), context, trail, definitions);
            ClosureRule weak = covering(choose.covering(), false);
            weak.chosen = true;
            return weak;
        } else if (reason instanceof Covering.ByOpen open) {
            return assuming(OpenRule.verify(definitions.exists(open.of()), context, trail), open.reason(), projection);
        } else if (reason instanceof Covering.BySplit split) {
            return SplitRule.verify(split, definitions.literal(split.literal()), projection, this);
        }
        return leaf(reason, projection);
    }

    ClosureRule assuming(int literal, Covering.Reason reason, Projection projection) {
        boolean isNew = context.added().add(literal);
        ClosureRule weak = reason(reason, projection);
        if (isNew) {
            context.added().remove(literal);
        }
        return weak;
    }

    private ClosureRule covering(Covering covering, boolean wholeLine) {
        int x = definitions.variable(covering.variable());
        Fibre fibre = new Fibre(x, trail.enterCovering(x), trail);
        Projection projection = new Projection(x, primitives, trail);
        for (Covering.Entry entry : covering.projection()) {
            projection.add(entry, definitions);
        }
        HandDown down = new HandDown(fibre, projection, trail.isOverPoint(fibre.level));
        DutyRules duties = new DutyRules(fibre, projection, down, trail);
        List<Covering.Cell> cells = covering.cells();
        Violation.unless(!cells.isEmpty(), "overlap", "a covering has no cells");
        ClosureRule all = new ClosureRule();
        Span before = null;
        for (int i = 0; i < cells.size(); i++) {
            try {
                Covering.Cell cell = cells.get(i);
                Span span = Span.of(cell, fibre, primitives, reals);
                if (wholeLine) {
                    OverlapRule.verify(before, span, i == cells.size() - 1, down, reals);
                }
                trail.enterCell(x, span.sample(), span.section());
                ClosureRule weak = reason(cell.reason(), projection);
                weak.verify(cell, fibre.level, trail, definitions);
                duties.discharge(span);
                trail.leaveCell();
                all = all.join(weak);
                before = span;
            } catch (Violation violation) {
                throw violation.inCell(i + 1);
            }
        }
        trail.leaveCovering(x);
        return all;
    }

    private ClosureRule leaf(Covering.Reason reason, Projection projection) {
        ClosureRule weak = new ClosureRule();
        for (int literal : evaluated(reason)) {
            Node atom = definitions.formulas().node(literal);
            Violation.unless(atom.isAtom(), "leaf", "a literal is neither a constraint nor in the step's clause");
            Primitive p = primitives.of(atom.polynomial());
            weak.evaluated(literal, atom, trail.level(p));
            Violation.unless(
                    (atom.sign() == trail.sign(p.polynomial)) != (literal > 0),
                    "leaf",
                    "a constraint is true at the sample");
            projection.owe(Source.of(Origin.CONSTRAINT, projection.x, p), Duty.SIGN, "leaf");
        }
        return weak;
    }

    /** The literals of which one must be true, and which the leaf claims to be false all over its cell. */
    private List<Integer> evaluated(Covering.Reason reason) {
        if (reason instanceof Covering.ByConstraint constraint) {
            int literal = definitions.literal(constraint.literal());
            Violation.unless(context.assumes(literal), "leaf", "the constraint is not assumed");
            return literal == Formulas.FALSE ? List.of() : List.of(literal);
        }
        List<Integer> literals = new ArrayList<>();
        for (int literal : lemmas.cite(((Covering.ByClause) reason).step()).literals()) {
            if (!context.assumes(-literal)) {
                literals.add(literal);
            }
        }
        return literals;
    }
}
