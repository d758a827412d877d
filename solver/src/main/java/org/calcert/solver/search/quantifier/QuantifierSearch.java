package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.problem.Context;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.Deduction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.engine.Engine;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.engine.Outcome;
import org.calcert.solver.search.matching.Subterms;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Decides a conjunction of literals with quantifiers. If all of them are outer existentials, at once or after
 * rewriting, the engine does. Otherwise the cubes of its outline take turns, each with a search of its own.
 */
final class QuantifierSearch {
    /** So many cubes may wait for the next round, and one more in each round. */
    private static final int FIRST_CUBES = 2;

    final Context context;
    final EngineOptions options;
    final Occurrences occurrences;

    /** For the small queries that the searches ask on the side. */
    final Engine assistant;

    final Normalizer normalizer;
    final NestedConditions nested = new NestedConditions(this);

    private final Map<FunctionSymbol, List<Integer>> parameters = new HashMap<>();

    QuantifierSearch(Context context, EngineOptions options) {
        this.context = context;
        this.options = options;
        this.occurrences = new Occurrences(context.formulas());
        this.assistant = newEngine();
        this.normalizer =
                new Normalizer(occurrences, query -> ((Decision.Refuted) ground(assistant, query, Set.of())).step());
    }

    /** The variables in which all candidates define a function. */
    List<Integer> parameters(FunctionSymbol function) {
        return parameters.computeIfAbsent(
                function,
                key -> key.parameters().stream()
                        .map(sort -> context.formulas().bound("argument", sort == Sort.BOOL ? Sort.INT : sort))
                        .toList());
    }

    Engine newEngine() {
        return new Engine(context.formulas(), options.onOneThread(), context.statistics());
    }

    /**
     * Runs until it has a decision, or {@link Work#spend} throws.
     *
     * @param inputs literals that a refutation may rest on instead of denying them
     * @param engine gets the problem if no quantifier is left
     */
    Decision decide(List<Literal> literals, Set<Literal> inputs, Engine engine) {
        Outline outline = new Outline(occurrences, null, literals);
        if (outline.hasUniversal()
                && context.formulas().has(Feature.FUNCTIONS)
                && literals.stream().anyMatch(literal -> Subterms.quantifiesOverSymbols(occurrences, literal))) {
            return new InstanceSearch(this, literals, inputs, null).run();
        }
        if (outline.hasUniversal() && !options.coveringOnly()) {
            outline = new Outline(occurrences, normalizer, literals);
        }
        Decision decision =
                outline.hasUniversal() ? byCubes(outline, inputs, engine) : byEngine(outline, inputs, engine);
        return decision instanceof Decision.Refuted refuted
                ? new Decision.Refuted(outline.discharge(refuted.step()))
                : decision;
    }

    private Decision byEngine(Outline outline, Set<Literal> inputs, Engine engine) {
        Decision decision = ground(engine, outline.assumptions(), inputs);
        return decision instanceof Decision.Satisfied satisfied
                ? new Decision.Satisfied(
                        satisfied.model(), () -> claims(outline.cube(satisfied.model()::holds), List.of()))
                : decision;
    }

    private static @Nullable List<Claim> claims(Outline.Cube cube, @Nullable List<Claim> ofUniversals) {
        return ofUniversals == null
                ? null
                : Stream.concat(cube.links().stream().map(Outline.Link::claim), ofUniversals.stream())
                        .toList();
    }

    /** Asks an engine, to which a quantified formula is a Bool constant. */
    static Decision ground(Engine engine, List<Literal> literals, Set<Literal> inputs) {
        for (Literal literal : literals) {
            if (literal.isFalse()) {
                return new Decision.Refuted(Step.resolution(List.of(), literal.not()));
            }
        }
        Outcome outcome = engine.check(literals);
        if (outcome instanceof Outcome.Sat sat) {
            sat.model().settle();
            return new Decision.Satisfied(sat.model(), List::of);
        }
        return outcome instanceof Outcome.Unsat unsat
                ? new Decision.Refuted(Deduction.discharge(unsat.refutation(), inputs))
                : new Decision.Undecided();
    }

    /** A cube that resists is put off to the next round, as another may have a model. */
    private Decision byCubes(Outline outline, Set<Literal> inputs, Engine engine) {
        List<Literal> assumptions = outline.assumptions();
        List<Step> learned = new ArrayList<>();
        List<Step> abandoned = new ArrayList<>();
        Map<Outline.Cube, CubeSearch> searches = new HashMap<>();
        for (int round = 0; ; round++) {
            Entailment skeleton = outline.skeleton();
            learned.forEach(skeleton::add);
            Step failure = skeleton.refute(assumptions);
            if (failure != null) {
                return new Decision.Refuted(failure);
            }
            abandoned.forEach(skeleton::add);
            if (skeleton.refute(assumptions) != null) {
                return new Decision.Undecided();
            }
            Map<Outline.Cube, CubeSearch> postponed = new HashMap<>();
            while (postponed.size() < FIRST_CUBES + round && skeleton.refute(assumptions) == null) {
                Outline.Cube cube = outline.cube(skeleton::holds);
                CubeSearch search = searches.get(cube);
                search =
                        search != null ? search : new CubeSearch(this, cube, inputs, !outline.hasQuantifiedCondition());
                boolean last = cube.universals().isEmpty() && searches.keySet().equals(Set.of(cube));
                Decision decision = last ? ground(engine, cube.forEngine(), inputs) : search.run(round);
                if (decision instanceof Decision.Satisfied satisfied) {
                    return new Decision.Satisfied(
                            satisfied.model(),
                            () -> claims(cube, satisfied.claims().get()));
                }
                Step clause = decision instanceof Decision.Refuted refuted ? refuted.step() : cube.blocking();
                skeleton.add(clause);
                if (decision == null) {
                    postponed.put(cube, search);
                } else {
                    (decision instanceof Decision.Refuted ? learned : abandoned).add(clause);
                }
            }
            searches = postponed;
        }
    }
}
