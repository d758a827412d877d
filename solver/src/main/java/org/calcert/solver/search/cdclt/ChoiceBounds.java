package org.calcert.solver.search.cdclt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Contradiction;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.search.sat.Entailment;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Bounds that a choice v = (ite c a b) keeps whichever branch it takes. Without them the simplex knows nothing of v until c is
 * decided, and a sum or a chain of choices takes a search over all their cases.
 *
 * <p>There are two kinds. If a − b is constant, or c compares a with b as in max and abs, v is bounded by its branches. And if
 * the branches' variables have constant bounds, so has v. Each lemma is valid: the asserted bounds that it uses are in its clause.
 */
final class ChoiceBounds {
    /** A polynomial that is not negative if the literal holds, and is a multiple of the literal's. */
    private record Premise(Literal literal, RationalPolynomial form) {}

    /** Something exceeds the value by the sum of the premises. */
    private record Estimate(Rational value, List<Premise> premises) {
        static Estimate of(Rational value) {
            return new Estimate(value, List.of());
        }

        Estimate plus(Estimate other, Rational weight) {
            List<Premise> all = new ArrayList<>(premises);
            other.premises.forEach(premise -> all.add(new Premise(premise.literal, premise.form.scale(weight))));
            return new Estimate(value.add(other.value.multiply(weight)), all);
        }

        boolean exceeds(Rational limit) {
            return value.compareTo(limit) > 0 || premises.stream().anyMatch(premise -> premise.literal.isStrict());
        }
    }

    /** Longer branches seldom have bounds on all their variables. */
    private static final int LONGEST_BRANCH = 8;

    /** With fewer choices on top of each other the cases are soon searched, and the lemmas only distract. */
    private static final int PILE = 12;

    private final Formulas formulas;

    /** By variable, the latest bounds on it and on its negative. */
    private final IntObjectHashMap<Estimate> below = new IntObjectHashMap<>();

    private final IntObjectHashMap<Estimate> above = new IntObjectHashMap<>();

    /** By variable, how many choices add up in it. */
    private final IntIntHashMap piles = new IntIntHashMap();

    private boolean piledUp;

    /** The asserted constraints, and the variables of the choices, that have not been read; in the order in which they came. */
    private Set<Object> unread = new LinkedHashSet<>();

    ChoiceBounds(Formulas formulas) {
        this.formulas = formulas;
    }

    private IntObjectHashMap<Estimate> estimates(int side) {
        return side > 0 ? below : above;
    }

    /** Hears of a literal that is likely to stay true, before its choices are defined. */
    void expect(Literal literal) {
        if (literal.isConstraint() && literal.polynomial().variables().length == 1) {
            unread.add(literal);
        }
    }

    /** Hears of it again afterwards, since an equation can pass on the bounds of its choices only then. */
    void name(Literal literal) {
        int pile = literal.isEquation() ? pile(literal.polynomial()) : 0;
        if (pile > 0) {
            Arrays.stream(literal.polynomial().variables()).forEach(variable -> piles.getIfAbsentPut(variable, pile));
            unread.add(literal);
        }
    }

    /** Hears of a variable that has been defined, after those in its definition. */
    void define(int variable) {
        if (formulas.variable(variable) instanceof Choice choice
                && !choice.then().equals(choice.otherwise())) {
            piles.put(
                    variable,
                    1
                            + Math.max(
                                    pile(choice.then().numerator()),
                                    pile(choice.otherwise().numerator())));
            unread.add(variable);
        }
    }

    private int pile(Polynomial p) {
        int pile = 0;
        for (int i = 0; i < p.variables().length && !piles.isEmpty(); i++) {
            pile = Math.min(PILE, pile + piles.get(p.variables()[i]));
        }
        return pile;
    }

    /** The new lemmas, each with its bound first. There are none until choices pile up in a constraint, such as this one. */
    List<Step> lemmas(Literal constraint) {
        piledUp |= pile(constraint.polynomial()) == PILE;
        if (!piledUp || unread.isEmpty()) {
            return List.of();
        }
        List<Step> lemmas = new ArrayList<>();
        for (Object next : unread) {
            if (next instanceof Integer variable) {
                bound(variable, (Choice) formulas.variable(variable), lemmas);
            } else {
                read((Literal) next);
            }
        }
        unread = new LinkedHashSet<>();
        return lemmas;
    }

    /** Takes bounds from a constraint on one variable, or passes them on through an equation. */
    private void read(Literal constraint) {
        Polynomial p = constraint.polynomial();
        for (int term = 0;
                p.totalDegree() == 1 && p.termCount() <= LONGEST_BRANCH && term < p.variables().length;
                term++) {
            int variable = p.monomial(term).variable(0);
            for (int side = -1; side <= 1; side += 2) {
                if (!constraint.allows(-side)
                        && (p.variables().length == 1 || !estimates(side).containsKey(variable))) {
                    RationalPolynomial form =
                            RationalPolynomial.of(p).scale(Rational.of(BigInteger.valueOf(side), p.coefficient(term)));
                    Estimate rest = estimate(signed(variable, side).subtract(form));
                    if (rest != null) {
                        estimates(side)
                                .put(
                                        variable,
                                        rest.plus(
                                                new Estimate(Rational.ZERO, List.of(new Premise(constraint, form))),
                                                Rational.ONE));
                    }
                }
            }
        }
    }

    private static RationalPolynomial signed(int variable, int side) {
        return RationalPolynomial.of(Polynomial.variable(variable)).scale(Rational.of(side));
    }

    /** A lower bound from those of its variables, or null. */
    private @Nullable Estimate estimate(RationalPolynomial form) {
        Polynomial p = form.numerator();
        Work.spend(20);
        if (p.totalDegree() > 1 || p.termCount() > LONGEST_BRANCH) {
            return null;
        }
        Estimate sum = Estimate.of(Rational.of(p.constantTerm(), form.denominator()));
        for (int term = 0; term < p.variables().length; term++) {
            Estimate known =
                    estimates(p.coefficient(term).signum()).get(p.monomial(term).variable(0));
            if (known == null || sum.premises.size() + known.premises.size() > LONGEST_BRANCH) {
                return null;
            }
            sum = sum.plus(known, Rational.of(p.coefficient(term).abs(), form.denominator()));
        }
        return sum;
    }

    private void bound(int variable, Choice choice, List<Step> lemmas) {
        for (int side = -1; side <= 1; side += 2) {
            RationalPolynomial then = choice.then().scale(Rational.of(side));
            RationalPolynomial otherwise = choice.otherwise().scale(Rational.of(side));
            Estimate same = Estimate.of(Rational.ZERO);
            Side bounds = new Side(variable, choice, side, lemmas);
            bounds.add(RationalPolynomial.ZERO, estimate(then), estimate(otherwise));
            if (!then.isConstant() || !otherwise.isConstant()) {
                bounds.add(otherwise, given(choice.condition(), then.subtract(otherwise)), same);
            }
            if (!then.subtract(otherwise).isConstant()) {
                bounds.add(then, same, given(choice.condition().not(), otherwise.subtract(then)));
            }
        }
    }

    /** A lower bound from the condition alone, or null. */
    private static @Nullable Estimate given(Literal condition, RationalPolynomial form) {
        if (form.isConstant()) {
            return Estimate.of(form.constantValue());
        } else if (!condition.isConstraint() || form.numerator().coefficient(0).signum() != condition.direction()) {
            return null;
        }
        Polynomial p = condition.polynomial();
        Work.spend(10L * p.termCount());
        RationalPolynomial multiple = RationalPolynomial.of(p)
                .scale(Rational.of(
                        form.numerator().coefficient(0), form.denominator().multiply(p.coefficient(0))));
        RationalPolynomial rest = form.subtract(multiple);
        return rest.isConstant() ? new Estimate(rest.constantValue(), List.of(new Premise(condition, multiple))) : null;
    }

    /** Makes lemmas that side·variable exceeds something. */
    private final class Side {
        private final int variable;
        private final Choice choice;
        private final int side;
        private final List<Step> lemmas;

        Side(int variable, Choice choice, int side, List<Step> lemmas) {
            this.variable = variable;
            this.choice = choice;
            this.side = side;
            this.lemmas = lemmas;
        }

        /** The estimates are for side·branch − base. */
        void add(RationalPolynomial base, @Nullable Estimate then, @Nullable Estimate otherwise) {
            if (then == null || otherwise == null) {
                return;
            }
            Work.spend(150);
            Rational least = then.value.compareTo(otherwise.value) < 0 ? then.value : otherwise.value;
            RationalPolynomial form = signed(variable, side).subtract(base).subtract(RationalPolynomial.of(least));
            boolean strict = then.exceeds(least) && otherwise.exceeds(least);
            Literal bound = strict
                    ? formulas.positive(form.numerator())
                    : formulas.negative(form.numerator()).not();
            Set<Literal> clause = new LinkedHashSet<>(List.of(bound));
            then.premises.stream()
                    .filter(p -> p.literal != choice.condition())
                    .forEach(p -> clause.add(p.literal.not()));
            otherwise.premises.stream()
                    .filter(p -> p.literal != choice.condition().not())
                    .forEach(p -> clause.add(p.literal.not()));
            Premise denial = new Premise(bound.not(), form.negate());
            Supplier<Rule> proof = () -> {
                List<Step> cases = new ArrayList<>(
                        List.of(refute(denial, choice.then(), then), refute(denial, choice.otherwise(), otherwise)));
                cases.addAll(Step.definition(formulas, variable));
                return Entailment.prove(List.copyOf(clause), cases, List.of()).rule();
            };
            lemmas.add(Step.lemma(proof, clause.toArray(new Literal[0])));
            if (base.isConstant()) {
                read(bound);
            }
        }

        private Step refute(Premise denial, RationalPolynomial branch, Estimate estimate) {
            List<Premise> premises = new ArrayList<>(estimate.premises);
            premises.add(denial);
            premises.add(new Premise(
                    formulas.equal(variable, branch),
                    signed(variable, side).subtract(branch.scale(Rational.of(side)))));
            Contradiction sum = new Contradiction();
            for (Premise premise : premises) {
                sum.add(
                        premise.literal,
                        premise.form.numerator(),
                        Rational.of(BigInteger.ONE, premise.form.denominator()));
            }
            return sum.linear();
        }
    }
}
