package org.calcert.solver.frontend.derivation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.work.Work;

/** The reverse of lowering: writes a formula without quantifiers as a term for a person. */
final class Raising {
    /** Up to this many atoms a formula is written out, and beyond them what it repeats gets a name. */
    private static final int MOST_SPELLED_OUT = 200;

    /** Bool constants, then atoms from the simplest on and lower bounds first, then the rest from the shortest on. */
    private final Comparator<Literal> simplestFirst = Comparator.<Literal>comparingLong(
                    literal -> literal.formula().kind() == Formula.Kind.BOOL ? 0 : atoms(literal.formula()))
            .thenComparing(Raising::shape, Arrays::compare);

    private final Map<Formula, Long> atomCounts = new HashMap<>();
    private final Map<Literal, Term> done = new HashMap<>();
    private final PolynomialRaising polynomials;
    private final boolean sharing;

    private Raising(Workspace space, Literal formula) {
        this.polynomials = new PolynomialRaising(space, this::term);
        this.sharing = atoms(formula.formula()) > MOST_SPELLED_OUT;
    }

    static Term term(Workspace space, Literal formula) {
        return new Raising(space, formula).term(formula).shared();
    }

    /** A term of this sort, which must be Real unless the polynomial is integral. */
    static Term term(Workspace space, RationalPolynomial p, Sort sort) {
        return new Raising(space, space.formulas().truth())
                .polynomials
                .term(p, sort)
                .shared();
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
                case XOR, ITE ->
                    signed(
                            Term.apply(
                                    literal.formula().kind() == Formula.Kind.XOR ? Operator.XOR : Operator.ITE,
                                    Arrays.stream(literal.formula().args())
                                            .map(this::term)
                                            .toArray(Term[]::new)),
                            literal.isNegated());
                default -> signed(polynomials.comparison(literal), literal.isDisequation());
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

    static Term joined(Operator operator, List<Term> args) {
        return args.size() == 1 ? args.get(0) : Term.apply(operator, args.toArray(Term[]::new));
    }
}
