package org.calcert.solver.search.quantifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IndexedRoot;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.core.proof.QuantifierLemmas;
import org.calcert.solver.core.proof.SignLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Turns a counterexample to a universal into an instance that excludes more values of the parameters than those that it
 * was found for. A variable that is linear gets the test point of virtual substitution that the model selects, a quadratic one its vertex if that will do, and any other its value. Int variables go last, by an {@link IntegerProjection}. For linear formulas
 * there are finitely many results, whatever quantifiers, choices and floors they have.
 */
final class TestPoint {
    /** With more parameters, as in a template, numbers serve better than quotients: they keep the instances linear. */
    private static final int MOST_DIVIDED_PARAMETERS = 10;

    private final Occurrences occurrences;
    private final Formulas formulas;
    private final Formula exists;
    private final Interpretation model;
    private final Map<Integer, RationalPolynomial> terms = new HashMap<>();
    /** The variables without a term so far: the bound ones, and the auxiliary ones whose definitions are constraints. */
    private final List<Integer> open = new ArrayList<>();
    /** True in the model, and enough to make the body true. The terms so far are put in. */
    private List<Literal> constraints = new ArrayList<>();
    /** Variables that the constraints do not tell all about. */
    private int[] opaque = {};
    /** Whether the constraints are atoms of the body, so that it follows from them by its connectives alone. */
    private boolean plain = true;
    /** Once there has been a quotient: the clause that the constraints imply the formula, which is its first literal. */
    private @Nullable Step implication;

    private TestPoint(QuantifierSearch search, Formula exists, Interpretation model) {
        this.occurrences = search.occurrences;
        this.formulas = occurrences.formulas();
        this.model = model;
        int[] bound = Occurrences.sorted(exists.boundVariables());
        Arrays.stream(exists.boundVariables()).forEach(open::add);
        this.exists = exists;
        Literal reason = withoutQuantifiers(search, exists.body(), bound);
        if (reason == null) {
            opaque = bound;
        } else {
            collect(reason, bound);
        }
    }

    /**
     * A clause of the existential formula and a second literal, which is false in the model and lacks the formula's
     * variables. The model must make the body true.
     */
    static Step instance(QuantifierSearch search, Formula exists, Interpretation model) {
        TestPoint point = new TestPoint(search, exists, model);
        Ray ray = point.eliminate();
        if (ray != null) {
            return point.inTheLimit(ray);
        }
        return point.implication == null
                ? point.instance()
                : point.joined(point.constraints, List.of(point.implication));
    }

    private Step instance() {
        Map<Integer, RationalPolynomial> images = new HashMap<>(terms);
        images.keySet().removeIf(variable -> formulas.variable(variable).isAuxiliary());
        return QuantifierLemmas.instance(occurrences, exists, images);
    }

    /** For a linear formula, conditions on its parameters that hold in the model and imply it; null if none are found. */
    static @Nullable List<Literal> conditions(QuantifierSearch search, Formula exists, Interpretation model) {
        TestPoint point = new TestPoint(search, exists, model);
        return point.opaque.length == 0 && point.eliminate() == null ? point.constraints : null;
    }

    /** What implies the body and holds in the model. Null if the body has a quantifier and is not linear. */
    private @Nullable Literal withoutQuantifiers(QuantifierSearch search, Literal body, int[] bound) {
        if (occurrences.binders(body).length == 0) {
            return body;
        }
        plain = false;
        Interpretation informed =
                isLinear(occurrences, List.of(body)) ? QuantifiedValues.extend(search, model, body) : null;
        List<Literal> grounds =
                informed == null ? null : Grounds.of(informed, body, variable -> isLocal(variable, bound));
        if (informed == null || grounds == null) {
            return null;
        }
        List<Literal> reasons = new ArrayList<>();
        for (Literal ground : grounds) {
            List<Literal> own = ground.formula().kind() == Formula.Kind.EXISTS
                    ? search.nested.of(ground, informed)
                    : List.of(ground);
            if (own == null) {
                return null;
            }
            reasons.addAll(own);
        }
        Literal reason = formulas.and(reasons);
        // A choice whose condition has a quantifier may have another value in the model that lacks its truth.
        return model.holds(reason) ? reason : null;
    }

    /** Whether all atoms are linear, and all terms that depend on a bound variable piecewise so. */
    static boolean isLinear(Occurrences occurrences, List<Literal> literals) {
        Formulas formulas = occurrences.formulas();
        for (Formula leaf : occurrences.leaves(literals)) {
            if (leaf.isAtom() && leaf.polynomial().totalDegree() > 1) {
                return false;
            }
            for (int variable : occurrences.withParts(occurrences.parameters(leaf.literal()))) {
                if (formulas.variable(variable) instanceof Auxiliary meaning
                        && !(meaning.isPiecewise() && meaning.isLinear())
                        && Arrays.stream(occurrences.free(variable))
                                .anyMatch(free -> formulas.variable(free) instanceof Variable.Bound)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isLocal(int variable, int[] bound) {
        return formulas.variable(variable).isAuxiliary() && Occurrences.intersect(bound, occurrences.free(variable));
    }

    /** Choices and floors are eliminated like bound variables. Other terms hide the variables in them. */
    private void collect(Literal reason, int[] bound) {
        int[] local = Arrays.stream(occurrences.withParts(occurrences.parameters(reason)))
                .filter(variable -> isLocal(variable, bound))
                .toArray();
        boolean defined =
                Arrays.stream(local).allMatch(variable -> ((Auxiliary) formulas.variable(variable)).isPiecewise());
        Set<Integer> named = new TreeSet<>();
        for (Literal ground :
                Objects.requireNonNull(Grounds.of(model, reason, variable -> defined && isLocal(variable, bound)))) {
            if (ground.isConstraint()) {
                Arrays.stream(ground.polynomial().variables())
                        .filter(variable -> isLocal(variable, bound))
                        .forEach(named::add);
            }
            if (ground.formula().kind() != Formula.Kind.EXISTS) {
                constraints.add(sharpened(ground));
            }
        }
        if (defined) {
            open.addAll(named);
            plain &= named.isEmpty();
        } else {
            opaque = Occurrences.union(named.stream().map(occurrences::free).toList());
        }
    }

    /** Gives terms to all the variables, or to all but one that can go to infinity. */
    private @Nullable Ray eliminate() {
        List<Integer> whole = open.stream()
                .filter(variable -> formulas.isIntegerUnknown(variable) && !Occurrences.contains(opaque, variable))
                .toList();
        open.removeAll(whole);
        plain &= whole.isEmpty();
        while (!open.isEmpty()) {
            open.sort(Comparator.comparing(variable -> !isSolved(variable)));
            Integer next = null;
            RationalPolynomial term = null;
            for (int i = 0; i < open.size() && term == null; i++) {
                next = open.get(i);
                term = term(next);
            }
            if (term == null && (open.size() > 1 || ray(open.get(0)) == null) && divide()) {
                continue;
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
        if (!whole.isEmpty()) {
            eliminateWhole(whole);
        }
        return null;
    }

    private void eliminateWhole(List<Integer> whole) {
        IntegerProjection projection = IntegerProjection.withTerms(
                model, constraints.stream().filter(Literal::isConstraint).toList(), whole);
        constraints = Stream.concat(
                        constraints.stream().filter(literal -> !literal.isConstraint()),
                        projection.constraints().stream())
                .toList();
        projection
                .terms()
                .forEach((variable, term) -> terms.replaceAll((key, earlier) -> earlier.substitute(variable, term)));
        terms.putAll(projection.terms());
    }

    private @Nullable Ray ray(int variable) {
        return !plain || Occurrences.contains(opaque, variable)
                ? null
                : Ray.of(occurrences, variable, constraints, model);
    }

    /** Puts a quotient for an open variable, if one suits. */
    private boolean divide() {
        if (!plain || opaque.length > 0 || occurrences.parameters(exists.literal()).length > MOST_DIVIDED_PARAMETERS) {
            return false;
        }
        for (Integer variable : open) {
            Ratio ratio = Ratio.of(variable, constraints, model);
            if (ratio != null) {
                implication = ratio.apply(occurrences, implication(), constraints);
                constraints = ratio.conditions(constraints);
                return open.remove(variable);
            }
        }
        return false;
    }

    /** The clause that the constraints imply the formula, which is its first literal. */
    private Step implication() {
        if (implication != null) {
            return implication;
        }
        Step instance = instance();
        List<Literal> clause = new ArrayList<>(List.of(exists.literal()));
        constraints.forEach(constraint -> clause.add(constraint.not()));
        Set<Literal> parts = new LinkedHashSet<>();
        addParts(instance.clause()[1], parts);
        List<Step> lemmas = new ArrayList<>(List.of(instance));
        Set<Formula> atoms = occurrences.leaves(
                Stream.concat(parts.stream(), constraints.stream()).toList());
        constraints.stream()
                .filter(Literal::isConstraint)
                .forEach(constraint -> lemmas.addAll(SignLemmas.among(formulas, constraint.polynomial(), atoms)));
        return Entailment.prove(clause, lemmas, List.copyOf(parts));
    }

    /** Takes the ray's variable out of the constraints. */
    private Step inTheLimit(Ray ray) {
        Step limit = ray.lemma();
        Literal moving = ray.existential().body();
        List<Literal> conditions = new ArrayList<>(constraints);
        conditions.removeAll(ray.moving());
        List<Literal> clause = new ArrayList<>(List.of(exists.literal(), moving.not()));
        conditions.forEach(condition -> clause.add(condition.not()));
        Step general = ray.existential().generalize(Entailment.prove(clause, List.of(implication()), List.of(moving)));
        Arrays.stream(limit.clause()).skip(1).forEach(denial -> conditions.add(denial.not()));
        return joined(conditions, List.of(general, limit));
    }

    /** The clause that the conjunction of the conditions implies the formula, as the lemmas show. */
    private Step joined(List<Literal> conditions, List<Step> lemmas) {
        Literal all = Existential.conjunction(formulas, conditions);
        return Entailment.prove(List.of(exists.literal(), all.not()), lemmas, List.of(all));
    }

    private static void addParts(Literal literal, Set<Literal> parts) {
        Work.spend(5);
        for (Literal arg : parts.add(literal) ? literal.formula().args() : new Literal[0]) {
            addParts(arg, parts);
        }
    }

    /** A side in the place of a disequation. */
    private Literal sharpened(Literal literal) {
        return literal.isDisequation()
                ? formulas.hasSign(literal.polynomial(), model.sign(literal.polynomial()))
                : literal;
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
        return fits(variable, inside) ? inside : vertex(variable);
    }

    /** Where a quadratic inequality holds best, if that is a polynomial and keeps the constraints true. */
    private @Nullable RationalPolynomial vertex(int variable) {
        for (Literal constraint : constraints) {
            if (constraint.isConstraint() && constraint.polynomial().degree(variable) == 2) {
                LinearBound level =
                        LinearBound.of(formulas.zero(constraint.polynomial().derivative(variable)), variable);
                if (level != null && fits(variable, level.term())) {
                    return level.term();
                }
            }
        }
        return null;
    }

    private LinearBound tighter(@Nullable LinearBound old, LinearBound bound) {
        if (old == null) {
            return bound;
        }
        Literal beyond = formulas.hasSign(bound.term().subtract(old.term()).numerator(), bound.side());
        Literal equal = formulas.zero(bound.term().subtract(old.term()).numerator());
        return model.holds(beyond) || bound.isStrict() && model.holds(equal) ? bound : old;
    }

    private boolean fits(int variable, RationalPolynomial term) {
        return substituted(substitution(variable, term)).allMatch(model::holds);
    }

    /** An open auxiliary variable is a bare name, which stays as it is. */
    private UnaryOperator<RationalPolynomial> substitution(int variable, RationalPolynomial term) {
        return Occurrences.contains(opaque, variable)
                ? new Instantiation(occurrences, Map.of(variable, term))::apply
                : p -> p.substitute(variable, term);
    }

    private Stream<Literal> substituted(UnaryOperator<RationalPolynomial> substitution) {
        Work.spend(20L * constraints.size());
        return constraints.stream()
                .map(literal -> literal.isConstraint()
                        ? formulas.alike(
                                literal,
                                substitution
                                        .apply(RationalPolynomial.of(literal.polynomial()))
                                        .numerator())
                        : literal);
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
        return RationalPolynomial.of(Polynomial.variable(formulas.algebraic(root)));
    }

    private void put(int variable, RationalPolynomial term) {
        UnaryOperator<RationalPolynomial> substitution = substitution(variable, term);
        terms.replaceAll((key, earlier) -> substitution.apply(earlier));
        terms.put(variable, term);
        implication = implication == null
                ? null
                : QuantifierLemmas.instance(occurrences, implication, Map.of(variable, term));
        constraints =
                substituted(substitution).filter(literal -> !literal.isTrue()).toList();
    }
}
