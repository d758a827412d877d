package org.calcert.solver.core.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;

/**
 * The deduction theorem: turns a proof from input constraints into one from nothing, by carrying the negations of the
 * inputs along in every clause. So a refutation of some constraints becomes a theory lemma.
 */
public final class Deduction {
    private final Map<Step, Step> done = new HashMap<>();

    /** The literals by which a step's clause was widened, if there are any. */
    private final Map<Step, Set<Literal>> added = new HashMap<>();

    private final Set<Literal> kept;

    private Deduction(Set<Literal> kept) {
        this.kept = kept;
    }

    /** The step's clause, widened by the negations of its inputs. The step itself must not be an input. */
    public static Step discharge(Step step) {
        return discharge(step, Set.of());
    }

    /** Likewise, but the result may rest on the inputs that are kept. No step for a quantifier may rest on another. */
    public static Step discharge(Step step, Set<Literal> kept) {
        return new Deduction(kept).widen(step);
    }

    private boolean isDischarged(Step step) {
        return step.isInput() && !kept.contains(step.clause()[0]);
    }

    private Step widen(Step step) {
        Step known = done.get(step);
        if (known != null) {
            return known;
        }
        List<Step> premises = new ArrayList<>();
        Set<Literal> assumed = new LinkedHashSet<>();
        for (Step premise : step.premises()) {
            if (isDischarged(premise)) {
                assumed.add(premise.clause()[0].not());
            } else {
                premises.add(widen(premise));
                assumed.addAll(added.getOrDefault(premise, Set.of()));
            }
            Work.spend(5 + 3L * added.getOrDefault(premise, Set.of()).size());
        }
        Step result = step;
        if (!assumed.isEmpty()) {
            Work.spend(30 + 8L * assumed.size());
            added.put(step, assumed);
            Set<Literal> clause = new LinkedHashSet<>();
            Collections.addAll(clause, step.clause());
            clause.addAll(assumed);
            Step[] cited = premises.toArray(new Step[0]);
            Rule rule = step.rule() instanceof Rule.Cover coverings
                    ? new Rule.Cover(widen(coverings.covering()), cited)
                    : new Rule.Resolution(cited);
            result = new Step(rule, clause.toArray(new Literal[0]));
        }
        done.put(step, result);
        return result;
    }

    private Covering widen(Covering covering) {
        Work.spend(10L * covering.cells().size());
        List<Covering.Cell> cells = new ArrayList<>();
        for (Covering.Cell cell : covering.cells()) {
            cells.add(new Covering.Cell(
                    cell.lower(), cell.upper(), cell.sample(), cell.closed(), cell.slack(), widen(cell.reason())));
        }
        return new Covering(covering.variable(), cells, covering.projection());
    }

    private Covering.Reason widen(Covering.Reason reason) {
        if (reason instanceof Covering.Above above) {
            return new Covering.Above(widen(above.covering()));
        }
        if (reason instanceof Covering.FalseConstraint) {
            return reason;
        }
        Step clause = ((Covering.FalseClause) reason).clause();
        return isDischarged(clause)
                ? new Covering.FalseConstraint(clause.clause()[0])
                : new Covering.FalseClause(widen(clause));
    }
}
