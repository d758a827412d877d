package org.calcert.solver.derive.condition;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.quantifier.QuantifiedProver;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/** The table, the algebra and the engine of one derivation. */
public final class Workspace {
    private final Context context;
    private final Connectives connectives;
    private final Occurrences occurrences;
    private final Engine engine;
    private final EngineOptions options;
    private @Nullable QuantifiedProver prover;
    private int freshCount;

    /** Its engine has one thread, whatever the options say: budgets hold only for the thread that sets them. */
    public Workspace(Formulas formulas, EngineOptions options) {
        Statistics statistics = new Statistics();
        this.context = new Context(formulas, new Algebra(), statistics);
        this.connectives = new Connectives(formulas);
        this.occurrences = new Occurrences(formulas);
        this.options = options;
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

    /** Throws {@link Underivable} if the table has something of which no variable can be eliminated. */
    public void requireArithmetic() {
        if (formulas().has(Feature.FUNCTIONS) || formulas().has(Feature.TRANSCENDENTAL)) {
            throw Underivable.impossible(
                    "formulas are derived only in the arithmetic of Int and Real, without declared sorts, declared functions or transcendental functions");
        }
    }

    public Occurrences occurrences() {
        return occurrences;
    }

    public Vocabulary vocabulary(Literal formula) {
        return new Vocabulary(occurrences, formula);
    }

    /** A new constant that can stand for a variable. No script can spell a name with a bar. */
    public int fresh(int variable) {
        return formulas().constant("|" + freshCount++, sortOfCopy(variable));
    }

    /** A choice that happens to be whole must not make a real problem an integer one. */
    Sort sortOfCopy(int variable) {
        return formulas().isIntegerUnknown(variable) ? Sort.INT : Sort.REAL;
    }

    /**
     * Whether a variable is a floor, or a quotient or remainder by a constant, with no other auxiliary ones in it.
     * Results keep such terms, since no polynomial formula says that a number is even.
     */
    public boolean isRounding(int variable) {
        return Arrays.stream(occurrences.withParts(new int[] {variable}))
                .allMatch(part -> formulas().variable(part) instanceof Auxiliary meaning
                        ? meaning.isPiecewise() && !(meaning instanceof Choice)
                        : part != variable);
    }

    /** A model of the literals, or null if they have none. Throws {@link Underivable} if the engine gives up. */
    public @Nullable Interpretation model(List<Literal> literals) {
        if (check(literals) instanceof Outcome.Sat sat) {
            sat.model().settle();
            return sat.model();
        }
        return null;
    }

    /** As {@link #model}, for literals that may have quantifiers. */
    public @Nullable Interpretation quantifiedModel(List<Literal> literals) {
        prover = prover != null ? prover : new QuantifiedProver(context, options);
        return prover.model(literals, Underivable::incomplete);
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
