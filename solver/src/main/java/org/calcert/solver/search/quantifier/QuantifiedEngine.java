package org.calcert.solver.search.quantifier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.RealVariable;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.work.Statistics;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** An {@link Engine} for queries that may have quantifiers. One without any goes straight to that. */
public final class QuantifiedEngine {
    private final Formulas formulas;
    private final EngineOptions options;
    private final Statistics statistics;
    private final Engine engine;
    private @Nullable QuantifierSearch search;

    public QuantifiedEngine(Formulas formulas, EngineOptions options, Statistics statistics) {
        this.formulas = formulas;
        this.options = options;
        this.statistics = statistics;
        this.engine = new Engine(formulas, options, statistics);
    }

    private QuantifierSearch search() {
        if (search == null) {
            search = new QuantifierSearch(new Context(formulas, new Algebra(), statistics), options);
        }
        return search;
    }

    /** Runs until it has an answer, or {@link Work#spend} throws. Needs a deep stack. */
    public Outcome check(Conjunction query) {
        if (!formulas.hasQuantifiers()) {
            return engine.check(query);
        }
        List<Literal> literals = query.toList();
        Occurrences occurrences = search().occurrences;
        if (literals.stream().allMatch(literal -> occurrences.binders(literal).length == 0)) {
            return engine.check(query);
        }
        long checks = statistics.get(Statistics.Counter.CHECKS);
        long work = statistics.get(Statistics.Counter.WORK) - Work.spent();
        try {
            return outcome(literals, search().decide(literals, new HashSet<>(literals), engine));
        } finally {
            // The engine has counted its part, if it had one.
            statistics.raise(Statistics.Counter.CHECKS, checks + 1);
            statistics.raise(Statistics.Counter.WORK, work + Work.spent());
        }
    }

    private Outcome outcome(List<Literal> literals, Decision decision) {
        if (decision instanceof Decision.Refuted refuted) {
            List<Step> hints = new ArrayList<>();
            for (Literal denial : refuted.step().clause()) {
                if (!denial.isFalse()) {
                    hints.add(Step.input(denial.not()));
                }
            }
            hints.add(refuted.step());
            return new Outcome.Unsat(Step.resolution(hints));
        } else if (decision instanceof Decision.Satisfied satisfied) {
            List<Claim> claims = satisfied.claims().get();
            if (claims != null) {
                return new Outcome.Sat(complete(satisfied.model(), literals, claims), claims);
            }
        }
        return new Outcome.Unknown("incomplete");
    }

    /** A model with a value for all that the literals and the claims speak of, and for nothing else. */
    private Interpretation complete(Interpretation found, List<Literal> literals, List<Claim> claims) {
        List<Literal> reached = new ArrayList<>(literals);
        claims.forEach(claim -> Collections.addAll(reached, claim.step().clause()));
        Occurrences occurrences = search().occurrences;
        int[] variables = occurrences.withParts(
                Occurrences.union(reached.stream().map(occurrences::parameters).toList()));
        Arrays.stream(variables).forEach(found::value);
        List<Literal> trues = occurrences.leaves(reached).stream()
                .filter(leaf -> leaf.kind() == Formula.Kind.BOOL)
                .map(leaf -> found.holds(leaf.literal())
                        ? leaf.literal()
                        : leaf.literal().not())
                .toList();
        Assignment values = new Assignment();
        found.assignment().values().forEach(values::add);
        trues.forEach(values::add);
        claims.forEach(claim -> values.add(claim.literal()));
        Interpretation model = new Interpretation(formulas, search().context.algebra(), values);
        Arrays.stream(variables).forEach(model::value);
        if (!model.satisfies(trues)) {
            throw new IllegalStateException("a value does not fit its definition");
        }
        return model;
    }

    /**
     * A copy of a model that also knows the truth values of the quantified formulas in a literal.
     *
     * @return null if one hangs on a value that the logic leaves open
     */
    public @Nullable Interpretation extend(Interpretation model, Literal asked) {
        QuantifierSearch decider = search();
        Occurrences occurrences = decider.occurrences;
        SortedSet<Formula> outermost = new TreeSet<>(Comparator.comparingInt(Formula::id));
        Deque<Literal> open = new ArrayDeque<>(List.of(asked));
        Assignment values = new Assignment();
        for (int variable : occurrences.withParts(occurrences.parameters(asked))) {
            if (formulas.variable(variable) instanceof RealVariable.Choice choice) {
                open.add(choice.condition());
            }
        }
        while (!open.isEmpty()) {
            Literal literal = open.poll();
            if (occurrences.isQuantified(literal) && outermost.add(literal.formula())) {
                Collections.addAll(open, literal.formula().args());
            }
        }
        outermost.removeIf(formula -> formula.kind() != Formula.Kind.EXISTS);
        model.assignment().values().forEach(values::add);
        model.assignment().trueBools().stream()
                .filter(bool -> bool.kind() == Formula.Kind.BOOL)
                .forEach(bool -> values.add(bool.literal()));
        Interpretation copy = new Interpretation(formulas, decider.context.algebra(), values);
        // Ids ascend from parts to wholes, so a condition is decided before anything asks for its choice.
        for (Formula exists : outermost) {
            Pins pins = new Pins(decider.context, occurrences, copy, exists.literal());
            Decision decision = decider.decide(pins.and(exists.literal()), Set.of(), engine);
            if (!(decision instanceof Decision.Refuted)) {
                // A witness may have picked a value for a division by zero that is not the model's.
                boolean sure = decision instanceof Decision.Satisfied satisfied
                        && satisfied.model().undefined().isEmpty();
                if (!sure
                        && !(decider.decide(pins.and(exists.literal().not()), Set.of(), engine)
                                instanceof Decision.Refuted)) {
                    return null;
                }
                values.add(exists.literal());
            }
        }
        return copy;
    }
}
