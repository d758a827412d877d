package org.calcert.solver.frontend.derivation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.AlgebraicNumber;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.BuiltIn;
import org.calcert.solver.core.formula.Choice;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Floor;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntegerDivision;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Modulus;
import org.calcert.solver.core.formula.Quotient;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.work.Work;

/** Writes polynomials and constraints as terms for a person. A term is Int if all that is in it is. */
final class PolynomialRaising {
    private static final int MOST_PARTS_SPELLED_OUT = 12;
    private static final int MOST_FACTORED_TERMS = 30;

    private final Workspace space;
    private final Formulas formulas;
    private final Function<Literal, Term> conditions;
    private final Map<Integer, Term> variables = new HashMap<>();

    /** The function writes the conditions of choices. */
    PolynomialRaising(Workspace space, Function<Literal, Term> conditions) {
        this.space = space;
        this.formulas = space.formulas();
        this.conditions = conditions;
    }

    /** Whether it can write a variable, given its parts: numbers do not tell which Bool or constructor they stand for. */
    static boolean canWrite(Variable meaning) {
        if (meaning instanceof Application application) {
            return application.function().result().isNumeric()
                    && application.function().parameters().stream().allMatch(Sort::isNumeric);
        }
        return meaning.sort().isNumeric();
    }

    /** A product of factors against zero, a variable against a number, or two sums; for p ≠ 0, the equation. */
    Term comparison(Literal constraint) {
        Polynomial whole = withRemainders(constraint.polynomial());
        List<Polynomial> factors = new ArrayList<>();
        int direction = constraint.direction() * whole.leadingSign();
        for (Factor factor : space.algebra().factors(whole.primitive())) {
            Polynomial p = factor.polynomial();
            int sign = p.coefficient(readingOrder(p).get(0)).signum();
            factors.addAll(Collections.nCopies(factor.exponent(), sign < 0 ? p.negate() : p));
            direction *= factor.exponent() % 2 == 0 ? 1 : sign;
        }
        return Term.apply(relation(direction, constraint.isStrict()), sides(factors, sortOf(whole)));
    }

    /** Puts a − (a mod d) for d·(a div d) where that makes the polynomial no longer. */
    private Polynomial withRemainders(Polynomial p) {
        Polynomial best = p;
        for (int variable : p.variables()) {
            if (formulas.variable(variable) instanceof IntegerDivision division
                    && division.isPiecewise()
                    && best.degree(variable) == 1) {
                Polynomial remainder =
                        Polynomial.variable(Modulus.of(formulas, division.dividend(), division.divisor()));
                RationalPolynomial quotient = division.dividend()
                        .subtract(RationalPolynomial.of(remainder))
                        .scale(division.divisor().constantValue().inverse());
                Polynomial other = RationalPolynomial.of(best)
                        .substitute(variable, quotient)
                        .numerator();
                best = !other.isConstant() && other.variables().length < best.variables().length ? other : best;
            }
        }
        return best;
    }

    private Sort sortOf(Polynomial p) {
        return formulas.has(Feature.INTEGERS) && formulas.isIntegral(p) ? Sort.INT : Sort.REAL;
    }

    private Term[] sides(List<Polynomial> factors, Sort sort) {
        Polynomial p = factors.get(0);
        if (factors.size() > 1) {
            Map<Polynomial, Term> written = new HashMap<>();
            List<Term> terms = factors.stream()
                    .map(factor -> written.computeIfAbsent(factor, key -> difference(key, sort)))
                    .toList();
            return new Term[] {Raising.joined(Operator.TIMES, terms), Term.number(Rational.ZERO, sort)};
        } else if (p.termCount() == 2 && p.constantTerm().signum() != 0) {
            int first = readingOrder(p).get(0);
            Rational bound = Rational.of(p.constantTerm().negate(), p.coefficient(first));
            if (sort == Sort.REAL || bound.isInteger()) {
                return new Term[] {summand(BigInteger.ONE, p.monomial(first), sort), Term.number(bound, sort)};
            }
        }
        return new Term[] {factored(part(p, 1), sort), factored(part(p, -1), sort)};
    }

    /** The sum of the terms that have this sign, without it. */
    private static Polynomial part(Polynomial p, int sign) {
        return Polynomial.sum(IntStream.range(0, p.termCount())
                .filter(term -> p.coefficient(term).signum() == sign)
                .mapToObj(term -> Polynomial.of(p.coefficient(term).abs(), p.monomial(term)))
                .toList());
    }

    /** A sum of positive terms, as a product if that has fewer symbols: (r + s)·(r + s) for r·r + 2·r·s + s·s. */
    private Term factored(Polynomial p, Sort sort) {
        if (p.totalDegree() < 2 || p.termCount() < 2 || p.termCount() > MOST_FACTORED_TERMS) {
            return sum(p, sort);
        }
        List<Term> factors = new ArrayList<>();
        long symbols = 0;
        if (!p.content().equals(BigInteger.ONE)) {
            factors.add(Term.number(Rational.of(p.content()), sort));
            symbols++;
        }
        for (Factor factor : space.algebra().factors(p.primitive())) {
            factors.addAll(Collections.nCopies(factor.exponent(), difference(factor.polynomial(), sort)));
            symbols += factor.exponent() * symbols(factor.polynomial());
        }
        return symbols + 1 < symbols(p) ? Raising.joined(Operator.TIMES, factors) : sum(p, sort);
    }

    /** The numbers, variables and operators that it takes to write it out. */
    private static long symbols(Polynomial p) {
        long symbols = p.termCount() > 1 ? 1 : 0;
        for (int term = 0; term < p.termCount(); term++) {
            int factors = p.monomial(term).degree() + (p.coefficient(term).abs().equals(BigInteger.ONE) ? 0 : 1);
            symbols += factors > 1 ? factors + 1 : 1;
        }
        return symbols;
    }

    private static Operator relation(int direction, boolean strict) {
        if (direction == 0) {
            return Operator.EQUAL;
        } else if (direction > 0) {
            return strict ? Operator.GREATER : Operator.AT_LEAST;
        }
        return strict ? Operator.LESS : Operator.AT_MOST;
    }

    /** The terms by descending degree, and among those of one degree, by descending powers of the first variables. */
    private static List<Integer> readingOrder(Polynomial p) {
        Work.spend(50L * p.termCount());
        return IntStream.range(0, p.termCount())
                .boxed()
                .sorted(Comparator.comparing(term -> rank(p.monomial(term)), Arrays::compare))
                .toList();
    }

    private static int[] rank(Monomial monomial) {
        int[] rank = new int[1 + 2 * monomial.size()];
        rank[0] = -monomial.degree();
        for (int i = 0; i < monomial.size(); i++) {
            rank[1 + 2 * i] = monomial.variable(i);
            rank[2 + 2 * i] = -monomial.exponent(i);
        }
        return rank;
    }

    /** The sort must be Real unless the polynomial is integral. */
    Term term(RationalPolynomial p, Sort sort) {
        if (p.isConstant()) {
            return Term.number(p.constantValue(), sort);
        }
        Term top = difference(p.numerator(), sort);
        return p.denominator().equals(BigInteger.ONE)
                ? top
                : Term.apply(Operator.DIVIDE, top, Term.number(Rational.of(p.denominator())));
    }

    private Term difference(Polynomial p, Sort sort) {
        Polynomial added = part(p, 1);
        Polynomial subtracted = part(p, -1);
        if (subtracted.isZero()) {
            return sum(added, sort);
        }
        return added.isZero()
                ? Term.apply(Operator.MINUS, sum(subtracted, sort))
                : Term.apply(Operator.MINUS, sum(added, sort), sum(subtracted, sort));
    }

    /** For a polynomial without a negative coefficient. */
    private Term sum(Polynomial p, Sort sort) {
        List<Term> summands = readingOrder(p).stream()
                .map(term -> summand(p.coefficient(term), p.monomial(term), sort))
                .toList();
        return summands.isEmpty() ? Term.number(Rational.ZERO, sort) : Raising.joined(Operator.PLUS, summands);
    }

    private Term summand(BigInteger coefficient, Monomial monomial, Sort sort) {
        Work.spend(10L + 5L * monomial.degree());
        List<Term> factors = new ArrayList<>();
        if (monomial.size() == 0 || !coefficient.equals(BigInteger.ONE)) {
            factors.add(Term.number(Rational.of(coefficient), sort));
        }
        for (int i = 0; i < monomial.size(); i++) {
            factors.addAll(Collections.nCopies(
                    monomial.exponent(i), variable(monomial.variable(i)).as(sort)));
        }
        return Raising.joined(Operator.TIMES, factors);
    }

    private Term variable(int variable) {
        Term term = variables.get(variable);
        if (term == null) {
            Variable meaning = formulas.variable(variable);
            term = meaning instanceof Variable.Declared constant
                    ? Term.constant(constant.name(), constant.sort())
                    : auxiliary((Auxiliary) meaning, sortOf(Polynomial.variable(variable)));
            // Only nests are shared: to write them out could take exponential room, and a name for a short term hides
            // it.
            term = space.occurrences().withParts(new int[] {variable}).length > MOST_PARTS_SPELLED_OUT
                    ? term.shared()
                    : term;
            variables.put(variable, term);
        }
        return term;
    }

    private Term auxiliary(Auxiliary meaning, Sort sort) {
        if (meaning instanceof AlgebraicNumber number) {
            return Term.algebraic(number.root());
        } else if (meaning instanceof Choice choice) {
            return Term.apply(
                    Operator.ITE,
                    conditions.apply(choice.condition()),
                    term(choice.then(), sort),
                    term(choice.otherwise(), sort));
        }
        Term[] args = new Term[meaning.arguments().size()];
        boolean division = meaning instanceof IntegerDivision || meaning instanceof Modulus;
        for (int i = 0; i < args.length; i++) {
            Sort own = meaning instanceof Application application
                    ? application.function().parameters().get(i)
                    : division ? Sort.INT : Sort.REAL;
            args[i] = term(meaning.arguments().get(i), own);
        }
        return meaning instanceof Application application
                ? Term.apply(application.function(), args)
                : Term.apply(operator(meaning), args);
    }

    private static Operator operator(Auxiliary meaning) {
        if (meaning instanceof Transcendental function) {
            return Objects.requireNonNull(Operator.transcendental(function.kind()));
        } else if (meaning instanceof BuiltIn) {
            return meaning instanceof Floor
                    ? Operator.TO_INT
                    : meaning instanceof Modulus ? Operator.MOD : Operator.DIV;
        }
        return meaning instanceof Quotient ? Operator.DIVIDE : Operator.SQUARE_ROOT;
    }
}
