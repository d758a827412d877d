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

    private Deduction() {}

    /** The step's clause, widened by the negations of its inputs. The step itself must not be an input. */
    public static Step discharge(Step step) {
        return new Deduction().widen(step);
    }

    private Step widen(Step step) {
        Step known = done.get(step);
        if (known != null) {
            return known;
        }
        List<Step> premises = new ArrayList<>();
        for (Step premise : step.rule().premises()) {
            if (!(premise.rule() instanceof Rule.Input)) {
                premises.add(widen(premise));
            }
        }
        Step result = step;
        if (!step.inputs().isEmpty()) {
            Work.spend(30 + 8L * step.inputs().size());
            Set<Literal> clause = new LinkedHashSet<>();
            Collections.addAll(clause, step.clause());
            for (Literal input : step.inputs()) {
                clause.add(input.not());
            }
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
        Step clause = ((Covering.FalseClause) reason).clause();
        return clause.rule() instanceof Rule.Input
                ? new Covering.FalseConstraint(clause.clause()[0])
                : new Covering.FalseClause(widen(clause));
    }
}
