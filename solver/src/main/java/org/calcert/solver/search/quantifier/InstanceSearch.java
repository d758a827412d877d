package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.problem.Clausifier;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.Deduction;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.cdclt.Driver;
import org.calcert.solver.search.matching.Axiom;
import org.calcert.solver.search.matching.Matches;
import org.calcert.solver.search.matching.Scene;
import org.calcert.solver.search.matching.TermIndex;
import org.calcert.solver.search.portfolio.Portfolio;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Decides formulas whose quantifiers speak of declared functions or sorts. One CDCL(T) search runs on the linear
 * abstraction, to which a quantified formula is a Bool constant. Each of its solutions is cut off by the first of these
 * that applies: a witness for an existential formula, a lemma of nonlinear arithmetic, the instances that patterns
 * match, and those at which a {@link CandidateModel} fails.
 */
final class InstanceSearch {
    /** These bound the memory and the depth of terms that a matching loop takes. */
    private static final int MOST_INSTANCES = 20_000;

    private static final int LAST_GENERATION = 100;
    private static final long MOST_CONFLICTS = 400_000;
    /** So many candidates may fail that have no match left. Where no model can be written down, they never end. */
    private static final int MOST_CANDIDATES = 30;

    private final Occurrences occurrences;
    private final List<Literal> roots;
    private final Set<Literal> inputs;
    private final Clausifier clausifier;
    private final Driver driver;
    private final ArithmeticCheck arithmetic;
    private final Counterexamples counterexamples;
    private final Map<Literal, Outline.Link> witnesses = new LinkedHashMap<>();
    private final Map<Literal, Axiom> axioms = new HashMap<>();
    private int instances;
    private int candidates;
    /** A candidate is tried before instances of this generation are made, in case that matching never ends. */
    private int nextReview = 3;

    /**
     * Prepares the search.
     *
     * @param inputs literals that a refutation may rest on instead of denying them
     * @param given the candidate that the search is for a counterexample to, if it is. Its axioms are among the roots.
     */
    InstanceSearch(QuantifierSearch search, List<Literal> roots, Set<Literal> inputs, @Nullable CandidateModel given) {

        this.occurrences = search.occurrences;
        this.roots = roots;
        this.inputs = inputs;
        this.clausifier = new Clausifier(occurrences.formulas());
        this.driver = Driver.goalDirected(search.context, clausifier);
        this.arithmetic = new ArithmeticCheck(search, literal -> axiom(literal).isArithmetic);
        this.counterexamples = new Counterexamples(search, given);
    }

    Decision run() {
        driver.setGoals(List.of());
        roots.forEach(root -> add(Step.input(root)));
        Decision decision = null;
        while (decision == null) {
            Sat.Result result = driver.solve(Work.spent() + 100 * Portfolio.FIRST_BUDGET);
            if (result == Sat.Result.FAILED) {
                Step refutation =
                        Deduction.discharge(Step.resolution(List.of(driver.sat().failure())), inputs);
                decision = new Decision.Refuted(Outline.discharge(refutation, witnesses.values(), roots));
            } else if (result == Sat.Result.CONSISTENT) {
                decision = refine(
                        new Scene(occurrences, roots, new HashSet<>(driver.sat().needed()), this::consequences));
            } else if (driver.sat().conflicts() > MOST_CONFLICTS) {
                decision = new Decision.Undecided();
            }
        }
        return decision;
    }

    private void add(Step clause) {
        clausifier.countUses(clause);
        driver.addLemma(clause);
    }

    private Axiom axiom(Literal universal) {
        return axioms.computeIfAbsent(universal, key -> new Axiom(occurrences, key));
    }

    private List<Scene.Consequence> consequences(Literal quantified) {
        Outline.Link link = witnesses.get(quantified);
        return quantified.isNegated()
                ? axiom(quantified).instances()
                : link == null ? List.of() : List.of(new Scene.Consequence(link.target(), 0));
    }

    private static List<Literal> quantified(Scene scene, boolean universal) {
        return scene.leaves().keySet().stream()
                .filter(leaf -> leaf.formula().kind() == Formula.Kind.EXISTS && leaf.isNegated() == universal)
                .toList();
    }

    /** Null if the search is to go on. */
    private @Nullable Decision refine(Scene scene) {
        if (addWitnesses(scene)) {
            return null;
        }
        Matches matches = match(scene, driver::value);
        if (!matches.found().isEmpty() && (instances >= MOST_INSTANCES || matches.generation() > LAST_GENERATION)) {
            return lastResort(scene);
        }
        boolean saturated = matches.found().isEmpty();
        boolean review = saturated || matches.generation() >= nextReview;
        nextReview = review && !saturated ? 2 * matches.generation() : nextReview;
        Decision ground = arithmetic.check(scene, driver::value, review);
        if (ground instanceof Decision.Refuted refuted) {
            add(refuted.step());
            return null;
        } else if (ground instanceof Decision.Satisfied satisfied) {
            // Products that the abstraction took for equal may differ here, and the other way round.
            matches = saturated ? match(scene, new Approximations(satisfied.model())) : matches;
            Decision decision = saturated && !matches.found().isEmpty() ? null : confirm(scene, satisfied.model());
            if (decision instanceof Decision.Satisfied
                    || saturated && (decision != null || ++candidates > MOST_CANDIDATES)) {
                return decision != null ? decision : new Decision.Undecided();
            }
        } else if (saturated) {
            return ground;
        }
        for (Matches.Match match : matches.found()) {
            instantiate(match.axiom(), match.terms(), matches.generation());
        }
        return null;
    }

    /** Without more instances, only arithmetic can still refute the scene. */
    private @Nullable Decision lastResort(Scene scene) {
        Decision ground = arithmetic.check(scene, driver::value, true);
        if (ground instanceof Decision.Refuted refuted) {
            add(refuted.step());
            return null;
        }
        return ground == null ? null : new Decision.Undecided();
    }

    private boolean addWitnesses(Scene scene) {
        int before = witnesses.size();
        for (Literal existential : quantified(scene, false)) {
            if (!witnesses.containsKey(existential)) {
                Formula opened = Instantiation.withNewVariables(occurrences, existential.formula());
                Literal hypothesis = occurrences
                        .formulas()
                        .and(List.of(existential, opened.body().not()))
                        .not();
                witnesses.put(existential, new Outline.Link(existential, opened.body(), hypothesis, opened, null));
                add(Step.input(hypothesis));
            }
        }
        return witnesses.size() > before;
    }

    private Matches match(Scene scene, IntFunction<Rational> values) {
        Matches matches = new Matches(occurrences, new TermIndex(occurrences.formulas(), scene, values));
        scene.leaves().forEach((leaf, generation) -> {
            if (leaf.formula().kind() == Formula.Kind.EXISTS && leaf.isNegated()) {
                matches.add(axiom(leaf), generation);
            }
        });
        return matches;
    }

    private void instantiate(Axiom axiom, Map<Integer, RationalPolynomial> terms, int generation) {
        Step instance = axiom.instantiate(terms, generation);
        if (instance != null) {
            instances++;
            add(instance);
        }
    }

    /** Extends a solution of the scene to a model, or else adds instances that exclude that and returns null. */
    private @Nullable Decision confirm(Scene scene, Interpretation solution) {
        Counterexamples.Verdict verdict = counterexamples.test(scene, solution, quantified(scene, true));
        if (verdict.model() != null) {
            return satisfied(scene, verdict.model(), verdict.claims());
        }
        int before = instances;
        verdict.instances()
                .forEach((universal, terms) ->
                        instantiate(axiom(universal), terms, scene.leaves().getOrDefault(universal, 0) + 1));
        return instances > before || verdict.isUnfinished() ? null : new Decision.Undecided();
    }

    private Decision satisfied(Scene scene, Interpretation model, List<Claim> ofUniversals) {
        List<Claim> claims = new ArrayList<>(ofUniversals);
        List<Literal> required = new ArrayList<>(roots);
        for (Literal existential : quantified(scene, false)) {
            Outline.Link link = Objects.requireNonNull(witnesses.get(existential));
            if (scene.leaves().getOrDefault(existential, 0) == 0) {
                claims.add(link.claim());
                required.add(link.target());
            }
        }
        return model.satisfies(required)
                ? new Decision.Satisfied(
                        model, () -> required.stream().anyMatch(this::hasQuantifiedCondition) ? null : claims)
                : new Decision.Undecided();
    }

    /** A checker needs the truth of every condition that it reaches, and the scene has only those that matter. */
    private boolean hasQuantifiedCondition(Literal literal) {
        return Arrays.stream(occurrences.withParts(occurrences.parameters(literal)))
                .anyMatch(variable -> occurrences.formulas().variable(variable).conditions().stream()
                        .anyMatch(occurrences::isQuantified));
    }

    /** Rationals in the place of a model's values, which are equal where those are. */
    private static final class Approximations implements IntFunction<Rational> {
        private final Interpretation model;
        private final Map<Real, Rational> irrational = new TreeMap<>();

        Approximations(Interpretation model) {
            this.model = model;
        }

        @Override
        public Rational apply(int variable) {
            Real value = model.value(variable);
            Rational exact = value.exactRational();
            return exact != null
                    ? exact
                    : irrational.computeIfAbsent(value, key -> {
                        key.refine();
                        return key.lower();
                    });
        }
    }
}
