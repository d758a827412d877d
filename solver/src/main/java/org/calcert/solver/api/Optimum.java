package org.calcert.solver.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.OptimumRange;
import org.calcert.solver.frontend.smtlib.Objectives;
import org.calcert.solver.optimize.Extremum;
import org.calcert.solver.optimize.Optima;
import org.calcert.solver.search.engine.Outcome;
import org.jspecify.annotations.Nullable;

/** What a check has proved of one objective. It stays valid whatever its solver does later. */
public final class Optimum {
    /** The possible results. */
    public enum Kind {
        /** The {@link #model} has the {@link #value}, and no solution is better. */
        ATTAINED,
        /** Solutions come arbitrarily close to the {@link #value}, but all are worse. */
        APPROACHED,
        /** Solutions are better than any number. */
        UNBOUNDED,
        /** The optimum lies between {@link #lower} and {@link #upper}: within the tolerance, unless the check was cut short. */
        BETWEEN,
        /** An earlier objective has no optimal solution, among which this one could be optimized. */
        UNDEFINED
    }

    private final Kind kind;
    private final OptimumRange range;
    private final @Nullable Model model;

    private Optimum(Kind kind, OptimumRange range, @Nullable Model model) {
        this.kind = kind;
        this.range = range;
        this.model = model;
    }

    static List<Optimum> of(Answer answer) {
        if (answer.outcome() instanceof Outcome.Unsat) {
            return List.of();
        }
        Optima found = answer.optima();
        List<Extremum> extrema = found == null ? List.of() : found.extrema();
        boolean undefined = !answer.aims().options().box() && extrema.stream().anyMatch(Extremum::isUnattained);
        List<Optimum> optima = new ArrayList<>();
        for (OptimumRange range : answer.ranges()) {
            if (optima.size() < extrema.size()) {
                Model model = new Model(answer.with(extrema.get(optima.size()).model()));
                optima.add(new Optimum(kindOf(range.kind()), range, model));
            } else {
                optima.add(new Optimum(undefined ? Kind.UNDEFINED : Kind.BETWEEN, range, null));
            }
        }
        return List.copyOf(optima);
    }

    private static Kind kindOf(Extremum.Kind kind) {
        return switch (kind) {
            case ATTAINED -> Kind.ATTAINED;
            case APPROACHED -> Kind.APPROACHED;
            case UNBOUNDED -> Kind.UNBOUNDED;
            case WITHIN_TOLERANCE, OPEN -> Kind.BETWEEN;
        };
    }

    /** Which result it is. */
    public Kind kind() {
        return kind;
    }

    /** The exact optimum, if it is attained or approached. */
    public Optional<Value> value() {
        return kind == Kind.BETWEEN ? Optional.empty() : lower();
    }

    /** A number that the optimum is at least, if one is proved. */
    public Optional<Value> lower() {
        return Optional.ofNullable(range.low()).map(Value::new);
    }

    /** A number that the optimum is at most, if one is proved. */
    public Optional<Value> upper() {
        return Optional.ofNullable(range.high()).map(Value::new);
    }

    /** The best solution that was found for this objective, if the check got as far as that. */
    public Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /** As {@code get-objectives} writes it, such as {@code (+ 1.0 epsilon)}, with all numbers as Real. */
    @Override
    public String toString() {
        return Objectives.optimum(range, number -> new Value(number).toString());
    }
}
