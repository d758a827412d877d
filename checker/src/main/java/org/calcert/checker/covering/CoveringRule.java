package org.calcert.checker.covering;

import java.util.ArrayList;
import java.util.List;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Covering.Origin;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.proof.Clause;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.proof.Violation;

/** Walks a covering step: no real point satisfies what its leaves cite, given the negation of the step's clause. */
public final class CoveringRule {
    /** How many terms the caches may hold before they are dropped between two steps. */
    private static final long CACHE_TERMS = 1_000_000;

    private final Definitions definitions;
    private final Lemmas lemmas;
    private Primitives primitives;
    private Reals reals = new Reals();

    public CoveringRule(Definitions definitions, Lemmas lemmas) {
        this.definitions = definitions;
        this.lemmas = lemmas;
        this.primitives = new Primitives(definitions);
    }

    public void verify(Covering.Reason reason, Clause clause) {
        if (primitives.weight() + 4 * reals.weight() > CACHE_TERMS) {
            primitives = new Primitives(definitions);
            reals = new Reals();
        }
        reason(reason, new Context(definitions.formulas(), clause), 0, new Projection(primitives), new Trail(reals));
    }

    /** The innermost covering, if there is one, has the variable x and this projection. */
    private ClosureRule reason(Covering.Reason reason, Context context, int x, Projection projection, Trail trail) {
        Worker.spend(100);
        if (reason instanceof Covering.ByCovering inner) {
            return covering(inner.covering(), true, context, trail);
        } else if (reason instanceof Covering.ByChoose choose) {
            ChooseRule.verify(choose.covering(), context, trail, definitions);
            ClosureRule weak = covering(choose.covering(), false, context, trail);
            weak.chosen = true;
            return weak;
        } else if (reason instanceof Covering.ByOpen open) {
            int body = OpenRule.verify(definitions.exists(open.of()), context, trail);
            return assuming(body, open.reason(), context, x, projection, trail);
        } else if (reason instanceof Covering.BySplit split) {
            int literal = definitions.literal(split.literal());
            return assuming(literal, split.then(), context, x, projection, trail)
                    .join(assuming(-literal, split.otherwise(), context, x, projection, trail));
        }
        return leaf(reason, context, x, projection, trail);
    }

    private ClosureRule assuming(
            int literal, Covering.Reason reason, Context context, int x, Projection projection, Trail trail) {
        context.add(literal);
        ClosureRule weak = reason(reason, context, x, projection, trail);
        context.remove(literal);
        return weak;
    }

    private ClosureRule covering(Covering covering, boolean wholeLine, Context context, Trail trail) {
        int x = definitions.variable(covering.variable());
        Fibre fibre = new Fibre(x, trail.enterCovering(x), trail);
        Projection projection = new Projection(primitives);
        for (Covering.Entry entry : covering.projection()) {
            projection.add(entry, x, trail, definitions);
        }
        HandDown down = new HandDown(fibre, projection, trail);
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
                ClosureRule weak = reason(cell.reason(), context, x, projection, trail);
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

    private ClosureRule leaf(Covering.Reason reason, Context context, int x, Projection projection, Trail trail) {
        ClosureRule weak = new ClosureRule();
        for (int literal : evaluated(reason, context)) {
            Node atom = definitions.formulas().node(literal);
            Violation.unless(atom.isAtom(), "leaf", "a literal is neither a constraint nor in the step's clause");
            Primitive p = primitives.of(atom.polynomial());
            weak.evaluated(literal, atom, trail.level(p));
            Violation.unless(
                    (atom.sign() == trail.sign(p.polynomial)) != (literal > 0),
                    "leaf",
                    "a constraint is true at the sample");
            for (Primitive factor : projection.factors(Source.of(Origin.CONSTRAINT, x, p), "leaf")) {
                trail.owe(factor, Duty.SIGN);
            }
        }
        return weak;
    }

    /** The literals of which one must be true, and which the leaf claims to be false all over its cell. */
    private List<Integer> evaluated(Covering.Reason reason, Context context) {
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
