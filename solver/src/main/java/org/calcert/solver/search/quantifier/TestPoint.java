package org.calcert.solver.search.quantifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IndexedRoot;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Turns a counterexample to a universal into an instance that excludes more values of the parameters than those that it
 * was found for. A variable that is linear gets the test point of virtual substitution that the model selects, and any
 * other its value. For linear formulas there are finitely many results.
 */
final class TestPoint {
    private final Occurrences occurrences;
    private final Interpretation model;
    private final Map<Integer, RationalPolynomial> terms = new HashMap<>();

    /** True in the model, and enough to make the body true. The terms so far are put in. */
    private List<Literal> constraints = new ArrayList<>();

    /** Variables that the constraints do not tell all about. */
    private int[] opaque = {};

    private TestPoint(Occurrences occurrences, Interpretation model) {
        this.occurrences = occurrences;
        this.model = model;
    }

    /**
     * A clause of the existential formula and a second literal, which is false in the model and lacks the formula's
     * variables. The model must make the body true.
     */
    static Step instance(Occurrences occurrences, Formula exists, Interpretation model) {
        TestPoint point = new TestPoint(occurrences, model);
        if (occurrences.binders(exists.body()).length > 0) {
            point.opaque = Occurrences.sorted(exists.boundVariables());
        } else {
            point.collect(exists.body().formula(), new HashSet<>());
        }
        Ray ray = point.eliminate(
                new ArrayList<>(Arrays.stream(exists.boundVariables()).boxed().toList()));
        Step instance = QuantifierLemmas.instance(occurrences, exists, point.terms);
        return ray == null ? instance : point.inTheLimit(instance, ray);
    }

    /** Gives terms to all the variables, or to all but one that can go to infinity. */
    private @Nullable Ray eliminate(List<Integer> open) {
        while (!open.isEmpty()) {
            open.sort(Comparator.comparing(variable -> !isSolved(variable)));
            Integer next = null;
            RationalPolynomial term = null;
            for (int i = 0; i < open.size() && term == null; i++) {
                next = open.get(i);
                term = term(next);
            }
            if (next == null || term == null) {
                next = open.stream()
                        .filter(variable -> ray(variable) == null)
                        .findFirst()
                        .orElse(open.get(0));
                Ray ray = open.size() == 1 ? ray(next) : null;
                if (ray != null) {
                    return ray;
                }
                term = value(next);
            }
            open.remove(next);
            put(next, term);
        }
        return null;
    }

    private @Nullable Ray ray(int variable) {
        return Occurrences.contains(opaque, variable) ? null : Ray.of(occurrences, variable, constraints, model);
    }

    /** Takes the ray's variable out of an instance, by way of the constraints. */
    private Step inTheLimit(Step instance, Ray ray) {
        Formulas formulas = occurrences.formulas();
        Step limit = ray.lemma();
        List<Literal> conditions = new ArrayList<>(constraints);
        conditions.removeAll(ray.moving());
        List<Literal> clause = new ArrayList<>(
                List.of(instance.clause()[0], ray.existential().body().not()));
        conditions.forEach(condition -> clause.add(condition.not()));
        Set<Literal> parts = new LinkedHashSet<>();
        addParts(instance.clause()[1], parts);
        parts.add(ray.existential().body());
        List<Step> lemmas = new ArrayList<>(List.of(instance));
        Set<Formula> atoms = occurrences.leaves(
                Stream.concat(parts.stream(), constraints.stream()).toList());
        constraints.stream()
                .filter(Literal::isConstraint)
                .forEach(constraint -> lemmas.addAll(SignLemmas.among(formulas, constraint.polynomial(), atoms)));
        Step general = ray.existential().generalize(Entailment.prove(clause, lemmas, List.copyOf(parts)));
        Arrays.stream(limit.clause()).skip(1).forEach(denial -> conditions.add(denial.not()));
        Literal all = formulas.and(conditions);
        return Entailment.prove(List.of(instance.clause()[0], all.not()), List.of(general, limit), List.of(all));
    }

    private static void addParts(Literal literal, Set<Literal> parts) {
        Work.spend(5);
        for (Literal arg : parts.add(literal) ? literal.formula().args() : new Literal[0]) {
            addParts(arg, parts);
        }
    }

    private void collect(Formula formula, Set<Formula> seen) {
        Work.spend(10);
        if (!seen.add(formula)) {
            return;
        } else if (formula.kind() == Formula.Kind.BOOL) {
            constraints.add(
                    model.holds(formula.literal())
                            ? formula.literal()
                            : formula.literal().not());
        } else if (formula.isAtom()) {
            constraints.add(sharpened(formula));
            for (int variable : formula.polynomial().variables()) {
                if (occurrences.formulas().variable(variable).isAuxiliary()) {
                    opaque = Occurrences.union(List.of(opaque, occurrences.free(variable)));
                }
            }
        }
        for (Literal arg : formula.args()) {
            if (formula.kind() == Formula.Kind.AND && !model.holds(arg)) {
                collect(arg.formula(), seen);
                return;
            }
        }
        Arrays.stream(formula.args()).forEach(arg -> collect(arg.formula(), seen));
    }

    /** The atom's true literal, with a side in the place of a disequation. */
    private Literal sharpened(Formula atom) {
        Literal literal =
                model.holds(atom.literal()) ? atom.literal() : atom.literal().not();
        if (!literal.isDisequation()) {
            return literal;
        }
        Literal positive = occurrences.formulas().positive(atom.polynomial());
        return model.holds(positive) ? positive : occurrences.formulas().negative(atom.polynomial());
    }

    private boolean isSolved(int variable) {
        Work.spend(3L * constraints.size());
        return constraints.stream()
                .anyMatch(literal -> literal.isEquation() && LinearBound.of(literal, variable) != null);
    }

    /** A term from the variable's linear bounds that keeps the constraints true; null if none does. */
    private @Nullable RationalPolynomial term(int variable) {
        if (Occurrences.contains(opaque, variable)) {
            return null;
        }
        LinearBound lower = null;
        LinearBound upper = null;
        for (Literal constraint : constraints) {
            LinearBound bound = LinearBound.of(constraint, variable);
            if (bound != null && bound.side() == 0) {
                return bound.term();
            } else if (bound != null && bound.side() > 0) {
                lower = tighter(lower, bound);
            } else if (bound != null) {
                upper = tighter(upper, bound);
            }
        }
        for (LinearBound bound : Arrays.asList(lower, upper)) {
            if (bound != null && !bound.isStrict() && fits(variable, bound.term())) {
                return bound.term();
            }
        }
        RationalPolynomial inside = LinearBound.between(lower, upper);
        return fits(variable, inside) ? inside : null;
    }

    private LinearBound tighter(@Nullable LinearBound old, LinearBound bound) {
        if (old == null) {
            return bound;
        }
        Literal beyond =
                occurrences.formulas().hasSign(bound.term().subtract(old.term()).numerator(), bound.side());
        Literal equal =
                occurrences.formulas().zero(bound.term().subtract(old.term()).numerator());
        return model.holds(beyond) || bound.isStrict() && model.holds(equal) ? bound : old;
    }

    private boolean fits(int variable, RationalPolynomial term) {
        Instantiation instantiation = new Instantiation(occurrences, Map.of(variable, term));
        return constraints.stream().allMatch(constraint -> model.holds(instantiation.apply(constraint)));
    }

    private RationalPolynomial value(int variable) {
        Real value = model.value(variable);
        if (value.isRational()) {
            return RationalPolynomial.of(value.rational());
        }
        BigInteger[] minimal = value.minimalPolynomial();
        if (minimal.length == 2) {
            return RationalPolynomial.of(Rational.of(minimal[0].negate()).divide(Rational.of(minimal[1])));
        }
        IndexedRoot root = Objects.requireNonNull(IndexedRoot.of(Polynomial.univariate(0, minimal), value.rootIndex()));
        return RationalPolynomial.of(Polynomial.variable(occurrences.formulas().algebraic(root)));
    }

    private void put(int variable, RationalPolynomial term) {
        Instantiation instantiation = new Instantiation(occurrences, Map.of(variable, term));
        terms.replaceAll((key, earlier) -> instantiation.apply(earlier));
        terms.put(variable, term);
        constraints = constraints.stream()
                .map(instantiation::apply)
                .filter(literal -> !literal.isTrue())
                .toList();
    }
}
