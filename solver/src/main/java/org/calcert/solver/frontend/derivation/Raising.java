package org.calcert.solver.frontend.derivation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.work.Work;

/** The reverse of lowering: writes a formula of conjunctions, atoms and Bool constants as a term for a person. */
final class Raising {
    /** Up to this many atoms a formula is written out, and beyond them what it repeats gets a name. */
    private static final int MOST_SPELLED_OUT = 200;

    /** Bool constants, then atoms from the simplest on and lower bounds first, then the rest from the shortest on. */
    private final Comparator<Literal> simplestFirst = Comparator.<Literal>comparingLong(
                    literal -> literal.formula().kind() == Formula.Kind.BOOL ? 0 : atoms(literal.formula()))
            .thenComparing(Raising::shape, Arrays::compare);

    private final Workspace space;
    private final Map<Formula, Long> atomCounts = new HashMap<>();
    private final Map<Literal, Term> done = new HashMap<>();
    private final boolean sharing;

    private Raising(Workspace space, Literal formula) {
        this.space = space;
        this.sharing = atoms(formula.formula()) > MOST_SPELLED_OUT;
    }

    static Term term(Workspace space, Literal formula) {
        return new Raising(space, formula).term(formula).shared();
    }

    private long atoms(Formula formula) {
        Long count = atomCounts.get(formula);
        if (count == null) {
            count = formula.args().length == 0 ? 1L : 0L;
            for (Literal arg : formula.args()) {
                count = Math.min(count + atoms(arg.formula()), Integer.MAX_VALUE);
            }
            atomCounts.put(formula, count);
        }
        return count;
    }

    private static int[] shape(Literal literal) {
        if (!literal.isConstraint()) {
            return new int[0];
        }
        Polynomial p = literal.polynomial();
        return new int[] {p.variables().length, p.variables()[0], p.totalDegree(), -literal.direction()};
    }

    private Term term(Literal literal) {
        Term term = done.get(literal);
        if (term == null) {
            Work.spend(50);
            term = switch (literal.formula().kind()) {
                case TRUE -> literal.isTrue() ? Term.TRUE : Term.FALSE;
                case BOOL -> signed(Term.constant(literal.formula().name(), Sort.BOOL), literal.isNegated());
                case AND -> connective(literal);
                default -> constraint(literal);
            };
            if (sharing && literal.formula().kind() != Formula.Kind.BOOL) {
                term = term.shared();
                done.put(literal, term);
            }
        }
        return term;
    }

    private static Term signed(Term term, boolean negated) {
        return negated ? Term.apply(Operator.NOT, term) : term;
    }

    private Term connective(Literal literal) {
        Term[] args = Arrays.stream(literal.formula().args())
                .map(arg -> literal.isNegated() ? arg.not() : arg)
                .sorted(simplestFirst)
                .map(this::term)
                .toArray(Term[]::new);
        return Term.apply(literal.isNegated() ? Operator.OR : Operator.AND, args);
    }

    /** A product of factors against zero, a variable against a number, or two sums of positive terms. */
    private Term constraint(Literal constraint) {
        Polynomial whole = constraint.polynomial();
        List<Polynomial> factors = new ArrayList<>();
        int direction = constraint.direction();
        for (Factor factor : space.algebra().factors(whole)) {
            Polynomial p = factor.polynomial();
            int sign = p.coefficient(readingOrder(p).get(0)).signum();
            factors.addAll(Collections.nCopies(factor.exponent(), sign < 0 ? p.negate() : p));
            direction *= factor.exponent() % 2 == 0 ? 1 : sign;
        }
        Operator relation = relation(direction, constraint.isStrict());
        return signed(Term.apply(relation, sides(factors)), constraint.isDisequation());
    }

    private Term[] sides(List<Polynomial> factors) {
        Polynomial p = factors.get(0);
        if (factors.size() > 1) {
            List<Term> terms = factors.stream().map(this::difference).toList();
            return new Term[] {joined(Operator.TIMES, terms), number(BigInteger.ZERO)};
        } else if (p.termCount() == 2 && p.constantTerm().signum() != 0) {
            int first = readingOrder(p).get(0);
            Rational bound = Rational.of(p.constantTerm().negate(), p.coefficient(first));
            return new Term[] {summand(BigInteger.ONE, p.monomial(first)), Term.number(bound)};
        }
        return new Term[] {side(p, 1), side(p, -1)};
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

    private Term difference(Polynomial p) {
        boolean subtracts = IntStream.range(0, p.termCount())
                .anyMatch(term -> p.coefficient(term).signum() < 0);
        return subtracts ? Term.apply(Operator.MINUS, side(p, 1), side(p, -1)) : side(p, 1);
    }

    /** The sum of the terms that have this sign, without it. */
    private Term side(Polynomial p, int sign) {
        List<Term> summands = new ArrayList<>();
        for (int term : readingOrder(p)) {
            if (p.coefficient(term).signum() == sign) {
                summands.add(summand(p.coefficient(term).abs(), p.monomial(term)));
            }
        }
        return summands.isEmpty() ? number(BigInteger.ZERO) : joined(Operator.PLUS, summands);
    }

    private Term summand(BigInteger coefficient, Monomial monomial) {
        Work.spend(10L + 5L * monomial.degree());
        List<Term> factors = new ArrayList<>();
        if (monomial.size() == 0 || !coefficient.equals(BigInteger.ONE)) {
            factors.add(number(coefficient));
        }
        for (int i = 0; i < monomial.size(); i++) {
            Variable.Declared constant = (Variable.Declared) space.formulas().variable(monomial.variable(i));
            factors.addAll(Collections.nCopies(monomial.exponent(i), Term.constant(constant.name(), constant.sort())));
        }
        return joined(Operator.TIMES, factors);
    }

    private static Term number(BigInteger value) {
        return Term.number(Rational.of(value));
    }

    static Term joined(Operator operator, List<Term> args) {
        return args.size() == 1 ? args.get(0) : Term.apply(operator, args.toArray(Term[]::new));
    }
}
