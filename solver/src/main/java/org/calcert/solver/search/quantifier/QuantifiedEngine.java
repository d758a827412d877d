package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Snapshot;
import org.calcert.solver.core.formula.Structure;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.engine.QuantifiedParts;
import org.calcert.solver.search.portfolio.Portfolio;
import org.calcert.solver.search.portfolio.Turns;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Statistics.Counter;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Engine} for queries that may have quantifiers. Each part with one is decided alone, and only when it has
 * changed. The other assertions go to the live engine.
 */
public final class QuantifiedEngine {
    /** What is made when the first quantifier comes. */
    private record Means(QuantifiedParts parts, DecidedParts decided, QuantifierSearch search) {}

    private final Formulas formulas;
    private final EngineOptions options;
    private final Statistics statistics;
    private final Engine engine;
    private @Nullable Means means;
    private @Nullable TranscendentalQueries transcendental;
    private @Nullable Anchor anchor;

    public QuantifiedEngine(Formulas formulas, EngineOptions options, Statistics statistics) {
        this.formulas = formulas;
        this.options = options;
        this.statistics = statistics;
        this.engine = new Engine(formulas, options, statistics);
    }

    private Means means() {
        if (means == null) {

            QuantifierSearch search = new QuantifierSearch(new Context(formulas, new Algebra(), statistics), options);
            means = new Means(new QuantifiedParts(search.occurrences), new DecidedParts(search), search);
        }
        return means;
    }

    /** Runs until it has an answer, or {@link Work#spend} throws. Needs a deep stack. */
    public Outcome check(Conjunction query) {
        if (!formulas.hasQuantifiers() && !isTranscendental(query)) {
            return engine.check(query);
        }
        long checks = statistics.get(Counter.CHECKS);
        long work = statistics.get(Counter.WORK) - Work.spent();
        try {
            return isTranscendental(query) ? withTranscendentals(query) : withQuantifiers(query);
        } finally {
            // Each engine that was asked has counted a check, and its own work.
            statistics.add(Counter.CHECKS, checks + 1 - statistics.get(Counter.CHECKS));
            statistics.raise(Counter.WORK, work + Work.spent());
        }
    }

    /** As {@link #check(Conjunction)}, but null if that takes more than about this much work. */
    public @Nullable Outcome check(Conjunction query, long budget) {
        return formulas.hasQuantifiers() || isTranscendental(query)
                ? Work.within(budget, () -> check(query))
                : engine.check(query, budget);
    }

    private boolean isTranscendental(Conjunction query) {
        return formulas.has(Feature.TRANSCENDENTAL) && transcendental().concerns(query.toList());
    }

    private TranscendentalQueries transcendental() {
        if (transcendental == null) {
            transcendental = new TranscendentalQueries(formulas, options, statistics);
        }
        return transcendental;
    }

    private Outcome withTranscendentals(Conjunction query) {
        List<Literal> literals = query.toList();
        if (!formulas.hasQuantifiers() || !transcendental().hasUniversal(literals)) {
            return transcendental().check(literals);
        }
        Supplier<Outcome> abstractly =
                () -> withQuantifiers(query) instanceof Outcome.Unsat unsat ? unsat : new Outcome.Unknown("incomplete");
        Outcome outcome = Turns.take(
                List.<Supplier<Outcome>>of(() -> transcendental().check(literals), abstractly),
                QuantifiedEngine::turn,
                each -> !(each instanceof Outcome.Unknown));
        return outcome != null ? outcome : new Outcome.Unknown("incomplete");
    }

    private Outcome withQuantifiers(Conjunction query) {
        QuantifiedParts parts = means().parts;
        parts.moveTo(query);
        return parts.ground().size() == query.size() ? engine.check(query) : byAnchorOrParts(query, parts);
    }

    /** A task starts anew in each round, so few rounds pay. */
    private static @Nullable Outcome turn(Supplier<Outcome> task, int round, boolean alone) {
        return alone ? task.get() : Work.within(30 * Portfolio.FIRST_BUDGET << Math.min(2 * round, 30), task);
    }

    private Outcome byAnchorOrParts(Conjunction query, QuantifiedParts parts) {
        List<Literal> quantified = parts.quantified();
        Anchor held = anchor != null && anchor.quantified().equals(quantified) ? anchor : null;
        Outcome plain = held == null ? null : held.check(engine, parts.ground());
        if (plain instanceof Outcome.Unsat) {
            return plain;
        }
        if (held != null && plain instanceof Outcome.Sat sat) {
            Outcome pinned = Work.within(held.budget(), () -> means().decided.outcome(held.part()));
            if (pinned != null && standsAlone(pinned)) {
                return unite(sat.model().snapshot(), List.of(pinned));
            }
        }
        long start = Work.spent();
        List<List<Literal>> all = parts.parts();
        Outcome outcome = byParts(query, all, parts.ground());
        anchor = outcome instanceof Outcome.Sat
                ? Anchor.of(means().search, quantified, all, outcome, Work.spent() - start)
                : held;
        return outcome;
    }

    private Outcome byParts(Conjunction query, List<List<Literal>> parts, Conjunction ground) {
        DecidedParts decided = means().decided;
        decided.forgetAllBut(parts.size());
        List<Supplier<Outcome>> tasks = new ArrayList<>();
        int covered = 0;
        for (List<Literal> part : parts) {
            tasks.add(() -> decided.outcome(part));
            covered += part.size();
        }
        if (2 * covered < query.size()) {
            // To leave out the few that are in parts would make the engine retract all that came after them.
            tasks.add(() -> engine.check(ground));
        } else if (covered < query.size()) {
            Set<Literal> inParts = new HashSet<>();
            parts.forEach(inParts::addAll);
            List<Literal> rest = ground.toList().stream()
                    .filter(literal -> !inParts.contains(literal))
                    .toList();
            tasks.add(() -> engine.check(rest));
        }
        List<Outcome> outcomes = takeTurns(tasks);
        if (outcomes.size() > 1
                && !outcomes.subList(0, parts.size()).stream().allMatch(QuantifiedEngine::standsAlone)) {
            return byParts(query, List.of(query.toList()), ground);
        }
        Outcome last = outcomes.get(outcomes.size() - 1);
        if (!(last instanceof Outcome.Sat sat)) {
            return last;
        }
        Snapshot ofEngine = outcomes.size() > parts.size() ? sat.model().snapshot() : Snapshot.EMPTY;
        return unite(ofEngine, outcomes.subList(0, parts.size()));
    }

    /** All parts share the values that the logic leaves open, so one that hangs on them needs the whole query. */
    private static boolean standsAlone(Outcome outcome) {
        return outcome instanceof Outcome.Sat sat
                && sat.model().undefined().isEmpty()
                && sat.model().structure().isEmpty();
    }

    /** The first refutation alone, or else all outcomes in the order of their tasks. */
    private List<Outcome> takeTurns(List<Supplier<Outcome>> tasks) {
        // With functions, most parts are a library's axioms that the goal, which comes last, has nothing to do with.
        boolean library = formulas.has(Feature.FUNCTIONS);
        List<Supplier<Outcome>> order = new ArrayList<>(tasks);
        if (library) {
            Collections.reverse(order);
        }
        Map<Supplier<Outcome>, Outcome> outcomes = new HashMap<>();
        Turns.Turn<Supplier<Outcome>, Outcome> turn =
                (task, round, alone) -> outcomes.computeIfAbsent(task, key -> turn(task, round, alone));
        Outcome refuted = Turns.take(order, turn, outcome -> outcome instanceof Outcome.Unsat);
        return refuted != null
                ? List.of(refuted)
                : tasks.stream()
                        .map(task -> Objects.requireNonNull(outcomes.get(task)))
                        .toList();
    }

    /** The values of the parts replace those that the engine gave to their assertions without a quantifier. */
    private Outcome unite(Snapshot ofEngine, List<Outcome> ofParts) {
        Snapshot values = ofEngine;
        Structure structure = Structure.NONE;
        List<Claim> claims = new ArrayList<>();
        for (Outcome outcome : ofParts) {
            Outcome.Sat part = (Outcome.Sat) outcome;
            values = values.withAll(part.model().snapshot());
            claims.addAll(part.claims());
            // A part that has one is the only part.
            structure = part.model().structure();
        }
        return new Outcome.Sat(
                new Interpretation(formulas, means().search.context.algebra(), values).within(structure), claims);
    }
}
