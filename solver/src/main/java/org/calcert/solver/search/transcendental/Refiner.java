package org.calcert.solver.search.transcendental;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.solver.algebra.enclosure.Elementary;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;

/**
 * Keeps the lemmas about the functions of one query, and adds those that a candidate violates. They are either all
 * linear, which leaves the engine's problem as easy as it was, or also polynomial, which proves identities, and bounds that
 * are tight at a point.
 */
final class Refiner {
    private static final int MOST_DEGREE = 30;

    /** Past this distance from the centre, a Taylor polynomial would need too high a degree to say anything. */
    private static final double FAR = 4;

    /** A fraction with more bits than this is no exponent for the law of powers. */
    private static final int SHORT_EXPONENT = 10;

    /** With more logarithms than this, the exponentials of their sums are too many. */
    private static final int FEW_LOGARITHMS = 4;

    private final Occurrences occurrences;
    private final Formulas formulas;
    private final Laws laws;
    private final Cuts cuts;
    private final boolean polynomial;
    private final List<Step> lemmas = new ArrayList<>();
    private final Set<Set<Literal>> clauses = new HashSet<>();
    private final Set<Integer> pool = new LinkedHashSet<>();
    private final Deque<Integer> undefined = new ArrayDeque<>();

    /** The highest degree of a Taylor bound so far, by variable, side and centre. */
    private final Map<List<Object>, Integer> degrees = new HashMap<>();

    Refiner(Occurrences occurrences, Cuts cuts, List<Literal> literals, boolean polynomial) {
        this.occurrences = occurrences;
        this.formulas = occurrences.formulas();
        this.laws = new Laws(formulas);
        this.cuts = cuts;
        this.polynomial = polynomial;
        literals.forEach(this::note);
        define();
        if (polynomial) {
            addIdentities();
        }
    }

    /** It only grows. */
    List<Step> lemmas() {
        return lemmas;
    }

    private void note(Literal literal) {
        for (int variable : occurrences.withParts(occurrences.parameters(literal))) {
            if (formulas.variable(variable) instanceof Transcendental && pool.add(variable)) {
                undefined.add(variable);
            }
        }
    }

    private void add(Step lemma) {
        Set<Literal> clause = new LinkedHashSet<>(Arrays.asList(lemma.clause()));
        clause.removeIf(Literal::isFalse);
        if (!clause.contains(formulas.truth())
                && clause.stream().noneMatch(each -> clause.contains(each.not()))
                && clauses.add(clause)) {
            lemmas.add(new Step(lemma.rule(), clause.toArray(new Literal[0])));
            clause.forEach(this::note);
        }
    }

    /** Gives the new variables their ranges. */
    private void define() {
        while (!undefined.isEmpty()) {
            int variable = undefined.poll();
            laws.ranges(variable).forEach(this::add);
            if (laws.meaning(variable).elementary() == Elementary.EXP
                    && laws.meaning(variable).isLinear()) {
                add(laws.taylor(variable, null, 1, 1).get(0));
            }
        }
    }

    private List<Integer> all(Elementary... functions) {
        return pool.stream()
                .filter(variable ->
                        List.of(functions).contains(laws.meaning(variable).elementary()))
                .toList();
    }

    private Set<RationalPolynomial> arguments(Elementary... functions) {
        Set<RationalPolynomial> arguments = new LinkedHashSet<>();
        all(functions).forEach(variable -> arguments.add(laws.meaning(variable).argument()));
        return arguments;
    }

    private void addIdentities() {
        for (int variable : all(Elementary.ARCSIN, Elementary.ARCCOS, Elementary.ARCTAN, Elementary.ARCTAN2)) {
            laws.inversions(variable).forEach(this::add);
        }
        List<Integer> pi = all(Elementary.PI);
        if (!pi.isEmpty()
                && arguments(Elementary.SIN, Elementary.COS).stream()
                        .anyMatch(angle -> angle.numerator().contains(pi.get(0)))) {
            laws.inversions(pi.get(0)).forEach(this::add);
        }
        Set<RationalPolynomial> exponents = arguments(Elementary.EXP);
        List<Integer> logarithms = all(Elementary.LOG);
        for (int i = 0; i < logarithms.size() && logarithms.size() > 1 && logarithms.size() <= FEW_LOGARITHMS; i++) {
            for (int other : logarithms.subList(i, logarithms.size())) {
                exponents.add(Laws.term(logarithms.get(i)).add(Laws.term(other)));
            }
        }
        Identities.of(formulas, List.of(Elementary.EXP), exponents).forEach(this::add);
        Identities.of(formulas, List.of(Elementary.SIN, Elementary.COS), arguments(Elementary.SIN, Elementary.COS))
                .forEach(this::add);
        addCircles();
        define();
    }

    /** Relates the sine and the cosine of each angle that has both. */
    private void addCircles() {
        Set<RationalPolynomial> angles = arguments(Elementary.SIN);
        angles.retainAll(arguments(Elementary.COS));
        angles.forEach(angle -> add(laws.pythagoras(angle)));
    }

    /** Returns whether it has found a new lemma. */
    boolean refine(Interpretation candidate) {
        int before = lemmas.size();
        List<Integer> present = List.copyOf(pool);
        for (Elementary function : List.of(
                Elementary.EXP,
                Elementary.LOG,
                Elementary.ARCTAN,
                Elementary.ARCSIN,
                Elementary.ARCCOS,
                Elementary.SIN,
                Elementary.COS)) {
            compare(function, candidate);
        }
        all(Elementary.POW).forEach(variable -> addPower(variable, candidate));
        for (int round = 0; round < 2 && (round == 0 || lemmas.size() == before); round++) {
            for (int variable : present) {
                Cuts.Misfit misfit = cuts.misfit(variable, candidate, round > 0);
                if (misfit != null && !(polynomial && addTaylor(variable, misfit.side, candidate))) {
                    misfit.cuts().forEach(this::add);
                }
            }
        }
        if (polynomial && lemmas.size() == before) {
            // The values are right as far as enclosures show, which they do not at a multiple of π, or beside 0.
            all(Elementary.PI).forEach(pi -> laws.inversions(pi).forEach(this::add));
            for (int variable : present) {
                addTaylor(variable, 1, candidate);
                addTaylor(variable, -1, candidate);
            }
        }
        if (polynomial) {
            addCircles();
        }
        define();
        return lemmas.size() > before;
    }

    private static boolean isViolated(Step lemma, Interpretation candidate) {
        return Arrays.stream(lemma.clause()).noneMatch(candidate::holds);
    }

    /** The laws between two applications of one function: of neighbours by argument, and of opposite arguments. */
    private void compare(Elementary function, Interpretation candidate) {
        boolean wave = function == Elementary.SIN || function == Elementary.COS;
        TreeMap<Real, Integer> byArgument = new TreeMap<>();
        all(function)
                .forEach(variable ->
                        byArgument.put(candidate.value(laws.meaning(variable).argument()), variable));
        int rising = function == Elementary.COS || function == Elementary.ARCCOS ? -1 : 1;
        double middle = function == Elementary.COS ? Math.PI / 2 : 0;
        for (Map.Entry<Real, Integer> low : byArgument.entrySet()) {
            Work.spend(100);
            RationalPolynomial a = laws.meaning(low.getValue()).argument();
            Map.Entry<Real, Integer> high = byArgument.higherEntry(low.getKey());
            if (high != null
                    && rising * candidate.value(low.getValue()).compareTo(candidate.value(high.getValue())) >= 0) {
                double offMiddle = Math.max(
                        middle - low.getKey().doubleValue(), high.getKey().doubleValue() - middle);
                if (!wave || offMiddle < Math.PI / 2 + 0.01) {
                    add(laws.monotone(function, a, laws.meaning(high.getValue()).argument()));
                }
            }
            Integer opposite = low.getKey().signum() < 0 ? byArgument.get(candidate.value(a.negate())) : null;
            if (opposite != null && (wave || function == Elementary.ARCTAN)) {
                addIfViolated(
                        laws.reflection(function, a, laws.meaning(opposite).argument()), candidate);
            }
        }
        if (wave && polynomial && !all(Elementary.PI).isEmpty()) {
            addPeriods(function, byArgument, candidate);
        }
    }

    /** For arguments that are whole turns apart, by the candidate's own value of π. */
    private void addPeriods(Elementary function, NavigableMap<Real, Integer> byArgument, Interpretation candidate) {
        double turn = 2 * candidate.value(all(Elementary.PI).get(0)).doubleValue();
        for (Map.Entry<Real, Integer> high : byArgument.entrySet()) {
            for (Map.Entry<Real, Integer> low :
                    byArgument.headMap(high.getKey()).entrySet()) {
                Work.spend(20);
                double turns = (high.getKey().doubleValue() - low.getKey().doubleValue()) / turn;
                if (turns > 0.5 && Math.abs(turns - Math.rint(turns)) < 1e-9) {
                    RationalPolynomial whole = RationalPolynomial.of(Rational.exactly(Math.rint(turns)));
                    addIfViolated(
                            laws.period(
                                    function,
                                    laws.meaning(high.getValue()).argument(),
                                    laws.meaning(low.getValue()).argument(),
                                    whole),
                            candidate);
                }
            }
        }
    }

    private void addIfViolated(Step lemma, Interpretation candidate) {
        if (isViolated(lemma, candidate)) {
            add(lemma);
        }
    }

    private void addPower(int variable, Interpretation candidate) {
        Real exponent = candidate.value(laws.meaning(variable).arguments().get(1));
        if (polynomial
                && exponent.isRational()
                && exponent.rational().bitLength()
                        <= SHORT_EXPONENT
                                / (laws.meaning(variable).arguments().get(1).isConstant() ? 1 : 2)
                && exponent.rational()
                                .numerator()
                                .abs()
                                .max(exponent.rational().denominator())
                                .intValue()
                        <= MOST_DEGREE) {
            addIfViolated(laws.power(variable, exponent.rational()), candidate);
        }
    }

    /** Adds Taylor bounds from one side, about 0 and about the nearest other argument. Returns whether one is violated. */
    private boolean addTaylor(int variable, int side, Interpretation candidate) {
        Elementary function = laws.meaning(variable).elementary();
        if (function != Elementary.EXP && function != Elementary.SIN && function != Elementary.COS) {
            return false;
        }
        RationalPolynomial argument = laws.meaning(variable).argument();
        double at = candidate.value(argument).doubleValue();
        RationalPolynomial nearest = null;
        double least = Math.min(Math.abs(at), 1);
        for (RationalPolynomial other :
                function == Elementary.EXP ? arguments(function) : arguments(Elementary.SIN, Elementary.COS)) {
            double distance = Math.abs(candidate.value(other).doubleValue() - at);
            if (distance < least && !other.equals(argument)) {
                least = distance;
                nearest = other;
            }
        }
        boolean violated = nearest != null && addTaylor(variable, side, nearest, 4, candidate);
        // A constant argument is served better by its enclosure.
        boolean near = Math.abs(at) < FAR || function == Elementary.EXP && at * side > 0;
        return near
                        && !argument.isConstant()
                        && addTaylor(variable, side, RationalPolynomial.ZERO, MOST_DEGREE, candidate)
                || violated;
    }

    /** Adds the bound of least degree that is violated, if it is a little above the last. */
    private boolean addTaylor(
            int variable, int side, RationalPolynomial centre, int mostDegree, Interpretation candidate) {
        Transcendental meaning = laws.meaning(variable);
        boolean exponential = meaning.elementary() == Elementary.EXP;
        List<Object> key = List.of(variable, side, centre);
        int last = degrees.getOrDefault(key, exponential ? -1 : 0);
        int size = meaning.argument().subtract(centre).numerator().termCount();
        for (int degree = last + 2;
                degree <= Math.min(last + 8, size <= 2 ? mostDegree : mostDegree / size);
                degree += 2) {
            // The upper bound of exp(a) is the lower one of exp(centre), about a.
            List<Step> bounds = exponential && side < 0
                    ? laws.taylor(laws.variable(Elementary.EXP, centre), meaning.argument(), degree, 1)
                    : laws.taylor(variable, centre.numerator().isZero() ? null : centre, degree, side);
            boolean known = bounds.stream()
                    .flatMap(bound -> Arrays.stream(bound.clause()))
                    .filter(Literal::isConstraint)
                    .flatMapToInt(literal -> Arrays.stream(literal.polynomial().variables()))
                    .allMatch(each -> pool.contains(each) || !(formulas.variable(each) instanceof Transcendental));
            if (!known || bounds.stream().anyMatch(bound -> isViolated(bound, candidate))) {
                degrees.put(key, degree);
                bounds.forEach(this::add);
                return true;
            }
        }
        return false;
    }
}
