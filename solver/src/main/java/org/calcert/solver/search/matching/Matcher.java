package org.calcert.solver.search.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Instantiation;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Matches one pattern by backtracking. Arithmetic in it is solved, so that f(n + 1) matches f(k) with k − 1 for n. Where
 * an argument has several unknowns, as x + y or x·y has, the summands and factors of the term are tried for the first.
 */
final class Matcher {
    /** Gets the matches. */
    interface Listener {
        /** Calls of later generations are of no interest. */
        int lastGeneration();

        void matched(Map<Integer, RationalPolynomial> images, int generation);
    }

    /** A list of what is left to match: a part of the pattern, and its term unless any will do. */
    private record Goal(
            RationalPolynomial pattern,
            @Nullable RationalPolynomial term,
            @Nullable Goal rest) {}

    private static final int MOST_SUMMANDS = 6;

    private final Occurrences occurrences;
    private final Formulas formulas;
    private final TermIndex index;
    private final int[] binders;
    private final Listener listener;
    private final Map<Integer, RationalPolynomial> images = new HashMap<>();

    Matcher(Occurrences occurrences, TermIndex index, int[] binders, Listener listener) {
        this.occurrences = occurrences;
        this.formulas = occurrences.formulas();
        this.index = index;
        this.binders = binders;
        this.listener = listener;
    }

    void match(List<Integer> terms) {
        Goal goals = null;
        for (int i = terms.size() - 1; i >= 0; i--) {
            goals = new Goal(RationalPolynomial.variable(terms.get(i)), null, goals);
        }
        solve(goals, 0);
    }

    private void solve(@Nullable Goal goal, int generation) {
        Work.spend(15);
        if (generation > listener.lastGeneration()) {
            return;
        }
        if (goal == null) {
            listener.matched(images, generation);
            return;
        }
        int variable = goal.pattern.asVariable();
        RationalPolynomial term = goal.term;
        Auxiliary call = variable < 0 ? null : Subterms.call(formulas, variable);
        if (call != null && (term == null || isOpen(variable))) {
            matchCall(call, goal, generation);
        } else if (term == null) {
            matchElements(variable, goal, generation);
        } else if (Occurrences.contains(binders, variable) && !images.containsKey(variable)) {
            bind(variable, term, goal.rest, generation);
        } else if (truthVariable(variable) >= 0) {
            bind(truthVariable(variable), term, goal.rest, generation);
        } else {
            matchArithmetic(goal, term, generation);
        }
    }

    /** For the argument 1 or 0 that a bound Bool gives, the variable whose sign is its truth, if that is unknown; else −1. */
    private int truthVariable(int variable) {
        if (variable < 0
                || !(formulas.variable(variable) instanceof Choice choice)
                || !choice.condition().isConstraint()) {
            return -1;
        }
        int truth = RationalPolynomial.of(choice.condition().polynomial()).asVariable();
        boolean plain =
                choice.condition() == formulas.positive(choice.condition().polynomial())
                        && choice.arguments().equals(List.of(RationalPolynomial.ONE, RationalPolynomial.ZERO));
        return plain && Occurrences.contains(binders, truth) && !images.containsKey(truth) ? truth : -1;
    }

    private boolean isOpen(int variable) {
        return Occurrences.intersect(occurrences.free(variable), binders);
    }

    private boolean isUnknown(int variable) {
        for (int binder : binders) {
            if (!images.containsKey(binder) && Occurrences.contains(occurrences.free(variable), binder)) {
                return true;
            }
        }
        return false;
    }

    private void bind(int variable, RationalPolynomial term, @Nullable Goal rest, int generation) {
        if (formulas.sort(variable) != Sort.INT || formulas.sortOf(term) == Sort.INT) {
            images.put(variable, term);
            solve(rest, generation);
            images.remove(variable);
        }
    }

    private void matchElements(int variable, Goal goal, int generation) {
        Sort sort = formulas.sort(variable);
        for (int i = 0; i < sort.constructors().size(); i++) {
            bind(variable, RationalPolynomial.of(Rational.of(i)), goal.rest, generation);
        }
        for (TermIndex.Entry element :
                sort.constructors().isEmpty() ? index.elements(sort) : List.<TermIndex.Entry>of()) {
            bind(
                    variable,
                    RationalPolynomial.variable(element.variable()),
                    goal.rest,
                    Math.max(generation, element.generation()));
        }
    }

    private void matchCall(Auxiliary call, Goal goal, int generation) {
        List<RationalPolynomial> arguments = call.arguments();
        Rational result = goal.term == null ? null : index.value(goal.term);
        List<TermIndex.Entry> entries =
                result == null ? index.calls(call.function()) : index.calls(call.function(), -1, result);
        for (int place = 0; place < arguments.size() && entries.size() > 1; place++) {
            RationalPolynomial image = images.get(arguments.get(place).asVariable());
            List<TermIndex.Entry> fewer =
                    image == null ? entries : index.calls(call.function(), place, index.value(image));
            entries = fewer.size() < entries.size() ? fewer : entries;
        }
        for (int i = 0; i < entries.size() && entries.get(i).generation() <= listener.lastGeneration(); i++) {
            TermIndex.Entry entry = entries.get(i);
            Work.spend(5);
            if (result == null || result.equals(index.value(entry.variable()))) {
                // The plain arguments come first, as they may spare the others a guess.
                Goal goals = goals(arguments, entry, true, goals(arguments, entry, false, goal.rest));
                solve(goals, Math.max(generation, entry.generation()));
            }
        }
    }

    private static @Nullable Goal goals(
            List<RationalPolynomial> arguments, TermIndex.Entry entry, boolean plain, @Nullable Goal rest) {
        Goal goals = rest;
        for (int place = arguments.size() - 1; place >= 0; place--) {
            if (plain
                    == (arguments.get(place).asVariable() >= 0
                            || arguments.get(place).isConstant())) {
                goals = new Goal(arguments.get(place), entry.arguments().get(place), goals);
            }
        }
        return goals;
    }

    private void matchArithmetic(Goal goal, RationalPolynomial term, int generation) {
        int[] variables = goal.pattern.numerator().variables();
        int unknown = -1;
        int unknowns = 0;
        for (int variable : variables) {
            if (formulas.variable(variable).isAuxiliary()
                    && Subterms.call(formulas, variable) == null
                    && isOpen(variable)) {
                // A choice says too little of its variables.
                solve(goal.rest, generation);
                return;
            } else if (isUnknown(variable)) {
                unknown = unknown < 0 ? variable : unknown;
                unknowns++;
            }
        }
        if (unknowns == 0) {
            if (index.value(term).equals(value(goal.pattern))) {
                solve(goal.rest, generation);
            }
        } else if (unknowns == 1 && goal.pattern.numerator().degree(unknown) == 1) {
            RationalPolynomial root = root(goal.pattern, unknown, term);
            if (root != null) {
                solve(new Goal(RationalPolynomial.variable(unknown), root, goal.rest), generation);
            }
        } else {
            for (RationalPolynomial guess : goal.pattern.numerator().termCount() > 1 ? summands(term) : factors(term)) {
                solve(new Goal(RationalPolynomial.variable(unknown), guess, goal), generation);
            }
        }
    }

    /** The value of a part of the pattern that has no unknown; null if the scene lacks one of its calls. */
    private @Nullable Rational value(RationalPolynomial pattern) {
        Map<Integer, Rational> values = new HashMap<>();
        for (int variable : pattern.numerator().variables()) {
            Rational value = value(variable);
            if (value == null) {
                return null;
            }
            values.put(variable, value);
        }
        return pattern.evaluate(values::get);
    }

    private @Nullable Rational value(int variable) {
        Auxiliary call = isOpen(variable) ? Subterms.call(formulas, variable) : null;
        if (call == null) {
            return images.containsKey(variable) ? index.value(images.get(variable)) : index.value(variable);
        }
        List<@Nullable Rational> arguments = new ArrayList<>();
        call.arguments().forEach(argument -> arguments.add(value(argument)));
        Rational first = arguments.get(0);
        for (TermIndex.Entry entry :
                first == null ? List.<TermIndex.Entry>of() : index.calls(call.function(), 0, first)) {
            if (arguments.equals(entry.arguments().stream().map(index::value).toList())) {
                return index.value(entry.variable());
            }
        }
        return null;
    }

    /** The polynomial that must be put for the unknown, in which the pattern is linear, to get the term; null if there is none. */
    private @Nullable RationalPolynomial root(RationalPolynomial pattern, int unknown, RationalPolynomial term) {
        Polynomial[] coefficients = pattern.numerator().coefficients(unknown);
        Instantiation known = new Instantiation(occurrences, images);
        RationalPolynomial slope = known.apply(coefficients[1]);
        RationalPolynomial rest = term.scale(Rational.of(pattern.denominator())).subtract(known.apply(coefficients[0]));
        if (slope.numerator().isZero()) {
            return null;
        }
        Polynomial divisor =
                slope.isConstant() ? Polynomial.ONE : slope.numerator().primitive();
        Polynomial quotient = rest.numerator().divideExactly(divisor);
        return quotient == null
                ? null
                : RationalPolynomial.of(quotient)
                        .scale(Rational.of(
                                slope.denominator().multiply(divisor.coefficient(0)),
                                slope.numerator().coefficient(0).multiply(rest.denominator())));
    }

    /** Each summand of a short sum, and the sum of the others. A single term with a factor 2 is a sum too. */
    private static Set<RationalPolynomial> summands(RationalPolynomial term) {
        Polynomial p = term.numerator();
        Rational scale = Rational.of(term.denominator()).inverse();
        Set<RationalPolynomial> guesses = new LinkedHashSet<>();
        for (int i = 0; p.termCount() > 1 && p.termCount() <= MOST_SUMMANDS && i < p.termCount(); i++) {
            RationalPolynomial summand = RationalPolynomial.of(Polynomial.of(p.coefficient(i), p.monomial(i)))
                    .scale(scale);
            guesses.add(summand);
            guesses.add(term.subtract(summand));
        }
        if (p.termCount() == 1 && !p.isConstant() && !p.coefficient(0).testBit(0)) {
            guesses.add(term.scale(Rational.of(1, 2)));
        }
        return guesses;
    }

    /** The variables and the number that divide all of a term, and what each leaves. */
    private static Set<RationalPolynomial> factors(RationalPolynomial term) {
        Polynomial p = term.numerator();
        Rational scale = Rational.of(term.denominator()).inverse();
        Set<RationalPolynomial> guesses = new LinkedHashSet<>();
        for (int variable : p.termCount() <= MOST_SUMMANDS ? p.variables() : new int[0]) {
            Polynomial rest = p.divideExactly(Polynomial.variable(variable));
            if (rest != null && term.asVariable() < 0) {
                guesses.add(RationalPolynomial.variable(variable));
                guesses.add(RationalPolynomial.of(rest).scale(scale));
            }
        }
        return guesses;
    }
}
