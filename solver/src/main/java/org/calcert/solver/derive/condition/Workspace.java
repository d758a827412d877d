package org.calcert.solver.derive.condition;

import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/** The table, the algebra and the engine of one derivation. */
public final class Workspace {
    private final Context context;
    private final Connectives connectives;
    private final Engine engine;
    private int freshCount;

    /** Its engine has one thread, whatever the options say: budgets hold only for the thread that sets them. */
    public Workspace(Formulas formulas, EngineOptions options) {
        Statistics statistics = new Statistics();
        this.context = new Context(formulas, new Algebra(), statistics);
        this.connectives = new Connectives(formulas);
        this.engine = new Engine(formulas, options.onOneThread(), statistics);
    }

    public Context context() {
        return context;
    }

    public Formulas formulas() {
        return context.formulas();
    }

    public Algebra algebra() {
        return context.algebra();
    }

    public Connectives connectives() {
        return connectives;
    }

    /** A new constant. No script can spell a name with a bar. */
    public int fresh() {
        return formulas().real("|" + freshCount++);
    }

    /** A model of the literals, or null if they have none. Throws {@link Underivable} if the engine gives up. */
    public @Nullable Interpretation model(List<Literal> literals) {
        if (check(literals) instanceof Outcome.Sat sat) {
            sat.model().settle();
            return sat.model();
        }
        return null;
    }

    /** A refutation of the literals, or null if they have none. Throws likewise. */
    public @Nullable Step refutation(List<Literal> literals) {
        return check(literals) instanceof Outcome.Unsat unsat ? unsat.refutation() : null;
    }

    private Outcome check(List<Literal> literals) {
        Outcome outcome = engine.check(literals);
        if (outcome instanceof Outcome.Unknown) {
            throw Underivable.incomplete();
        }
        return outcome;
    }

    /** The interpretation that gives the variables their values at the point. */
    public Interpretation at(int[] variables, Point point) {
        Assignment values = new Assignment();
        for (int variable : variables) {
            values.add(new Assignment.Value(variable, Objects.requireNonNull(point.get(variable)), null, 0));
        }
        return new Interpretation(formulas(), algebra(), values);
    }
}
