package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Engine;
import org.jspecify.annotations.Nullable;

/**
 * The loop for ∃∀ problems: guesses values that satisfy the instances so far, and looks for a counterexample to each
 * universal at them, which gives the next instance. It projects nothing, so many variables do it little harm. It need
 * not end, unless the universals are linear. A run that is dropped loses only its last query.
 */
final class GuessAndRefute {
    private final QuantifierSearch search;
    private final Outline.Cube cube;
    private final Set<Literal> inputs;
    private final Engine engine;

    /** By universal, its formula with variables that nothing else has. */
    private final Map<Literal, Formula> renamed = new HashMap<>();

    /** By the literal that an instance asserts, the clause that its universal implies it. */
    private final Map<Literal, Step> instances = new LinkedHashMap<>();

    /** By the query for a counterexample, the claim that there is none. */
    private final Map<List<Literal>, Claim> confirmed = new HashMap<>();

    private boolean started;

    GuessAndRefute(QuantifierSearch search, Outline.Cube cube, Set<Literal> inputs, Engine engine) {
        this.search = search;
        this.cube = cube;
        this.inputs = inputs;
        this.engine = engine;
    }

    /** Whether the cube is known to be satisfiable without its universals. */
    boolean hasStarted() {
        return started;
    }

    /** Undecided if it finds no new instance. */
    Decision run() {
        while (true) {
            List<Literal> query = new ArrayList<>(cube.ground());
            query.addAll(instances.keySet());
            Decision guess = search.decide(query, inputs, engine);
            if (!(guess instanceof Decision.Satisfied satisfied)) {
                return guess instanceof Decision.Refuted refuted ? withoutInstances(refuted.step()) : guess;
            }
            started = true;
            int before = instances.size();
            List<Claim> claims = new ArrayList<>();
            for (Literal universal : cube.universals()) {
                Claim claim = test(universal, satisfied.model());
                if (claim != null) {
                    claims.add(claim);
                }
            }
            if (claims.size() == cube.universals().size()) {
                return new Decision.Satisfied(satisfied.model(), () -> claims);
            } else if (instances.size() == before) {
                return new Decision.Undecided();
            }
        }
    }

    /** The claim that the universal is true in the model, or else null, after adding an instance if it can. */
    private @Nullable Claim test(Literal universal, Interpretation model) {
        Occurrences occurrences = search.occurrences;
        Formula written =
                renamed.computeIfAbsent(universal, key -> Instantiation.withNewVariables(occurrences, key.formula()));
        Pins pins = new Pins(search.context, occurrences, model, universal);
        pins.addOpenValues(occurrences.localAuxiliaries(written));
        List<Literal> query = pins.and(written.body());
        Claim claim = confirmed.get(query);
        if (claim != null) {
            return claim;
        }
        Decision decision = search.decide(query, Set.of(), search.assistant);
        if (decision instanceof Decision.Refuted refuted) {
            claim = new Claim(universal, QuantifierLemmas.generalize(universal.formula(), written, refuted.step()));
            confirmed.put(query, claim);
        } else if (decision instanceof Decision.Satisfied counterexample) {
            Step instance = TestPoint.instance(search, written, counterexample.model());
            Literal literal = instance.clause()[1];
            instances.putIfAbsent(literal, Step.resolution(List.of(instance), universal.not(), literal));
        }
        return claim;
    }

    private Decision withoutInstances(Step refutation) {
        List<Step> hints = new ArrayList<>();
        Set<Literal> clause = new LinkedHashSet<>();
        for (Literal literal : refutation.clause()) {
            Step instance = instances.get(literal.not());
            clause.add(instance == null ? literal : instance.clause()[0]);
            if (instance != null) {
                hints.add(instance);
            }
        }
        hints.add(refutation);
        return new Decision.Refuted(Step.resolution(hints, clause.toArray(new Literal[0])));
    }
}
