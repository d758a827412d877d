package org.calcert.checker.script;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.script.Lexer.Token;

/** The two ways in which solvers print an irrational value. Their parts see none of the script's names. */
final class Roots {
    private Roots() {}

    /** Reads from after the function's name to the end of the term. */
    static Expression read(String function, Lexer in, Operators operators) {
        Terms parts = new Terms(in, new Scopes(), operators);
        boolean indexed = function.equals("root-obj");
        Polynomial p = indexed ? inX(parts, operators) : coefficients(in, parts);
        Fault.require(!p.isConstant(), "the polynomial of a root is constant");
        Limit.ROOT_DEGREE.check(p.degree(Polynomial.TOP));
        Reals reals = new Reals();
        List<Fraction> roots = reals.roots(p);
        BigInteger index = indexed ? in.numeral().constant() : BigInteger.valueOf(isolated(roots, reals, parts));
        in.close();
        Fault.require(index.signum() > 0 && index.compareTo(BigInteger.valueOf(roots.size())) <= 0, "no such root");
        return Expression.of(operators.vocabulary.algebraic(p, index.intValue(), operators.formulas));
    }

    private static Polynomial inX(Terms parts, Operators operators) {
        int x = operators.formulas.bound("root", Sort.REAL);
        parts.names.locals.put("x", Expression.of(x));
        Polynomial p = parts.read(Sort.REAL).asReal().expand().numerator();
        Fault.require(Set.of(x).containsAll(p.variables()), "expected a polynomial in x");
        return p.onTop(x);
    }

    private static Polynomial coefficients(Lexer in, Terms parts) {
        Fault.require(in.accept(Token.OPEN) && in.is("coeffs") && in.accept(Token.SYMBOL), "expected coeffs");
        Sum sum = new Sum();
        for (int power = 0; !in.accept(Token.CLOSE); power++) {
            Fraction coefficient = constant(parts);
            Fault.require(coefficient.isIntegral(), "expected a whole coefficient");
            sum.add(coefficient.multiply(Fraction.of(Polynomial.monomial(Polynomial.TOP, power))));
        }
        return sum.total().numerator();
    }

    /** The position, from 1, of the one root in the closed interval. */
    private static int isolated(List<Fraction> roots, Reals reals, Terms parts) {
        Fraction lower = constant(parts);
        Fraction upper = constant(parts);
        int before = 0;
        int upTo = 0;
        for (Fraction root : roots) {
            before += reals.compare(root, lower) < 0 ? 1 : 0;
            upTo += reals.compare(root, upper) <= 0 ? 1 : 0;
        }
        Fault.require(upTo == before + 1, "the interval does not hold exactly one root");
        return upTo;
    }

    private static Fraction constant(Terms parts) {
        Fraction constant = parts.read(Sort.REAL).asReal().expand();
        Fault.require(constant.numerator().isConstant(), "expected a constant");
        return constant;
    }
}
