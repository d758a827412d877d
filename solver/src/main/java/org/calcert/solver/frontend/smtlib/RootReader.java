package org.calcert.solver.frontend.smtlib;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IndexedRoot;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Lowering;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Reads the two forms in which irrational values are printed. None of the script's names is visible inside them. */
final class RootReader {
    private static final Term X = Term.constant("x", Sort.REAL);

    private final Lexer lexer;
    private final TermReader terms;
    private final Lowering lowering = new Lowering(new Formulas());
    private final long place;

    RootReader(Lexer lexer, Numerals numerals) {
        this.lexer = lexer;
        this.place = lexer.place();
        Names<Symbol> symbols = new Names<>();
        symbols.add(X.name(), new Symbol.Value(X, Symbol.Origin.DECLARED), Names.GLOBAL);
        // Taking these names keeps the depth of recursion at one.
        for (String form : List.of("root-obj", "root-of-with-interval")) {
            symbols.add(form, new Symbol.Unsupported("a root inside a root is outside the logic"), Names.GLOBAL);
        }
        this.terms = new TermReader(lexer, symbols, new SortReader(lexer, new Names<>()), numerals);
        lowering.formulas().real(X.name());
    }

    static boolean reads(String name) {
        return name.equals("root-obj") || name.equals("root-of-with-interval");
    }

    /** The current token names the form. Reads to its closing parenthesis. */
    Term read() {
        return Term.algebraic(lexer.text().equals("root-obj") ? indexed() : isolated());
    }

    private IndexedRoot indexed() {
        lexer.advance();
        Polynomial p = polynomial().numerator();
        lexer.advance();
        if (!lexer.isNumeral()) {
            throw lexer.expected("the number of a root");
        }
        int index = lexer.text().length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(lexer.text());
        lexer.expectClose();
        return root(p, () -> IndexedRoot.of(p, index), "the polynomial has no root with this number");
    }

    private IndexedRoot isolated() {
        lexer.expect(Token.OPEN, "(coeffs");
        lexer.advance();
        if (!lexer.is("coeffs")) {
            throw lexer.expected("coeffs");
        }
        List<BigInteger> coefficients = new ArrayList<>();
        while (lexer.advance() != Token.CLOSE) {
            Rational coefficient = constant();
            if (!coefficient.isInteger()) {
                throw lexer.fault("a coefficient must be a whole number");
            }
            coefficients.add(coefficient.numerator());
        }
        Polynomial p = Polynomial.univariate(0, coefficients.toArray(new BigInteger[0]));
        lexer.advance();
        Rational low = constant();
        lexer.advance();
        Rational high = constant();
        lexer.expectClose();
        return root(p, () -> IndexedRoot.within(p, low, high), "the interval must hold exactly one root");
    }

    private IndexedRoot root(Polynomial p, Supplier<@Nullable IndexedRoot> isolation, String otherwise) {
        if (p.totalDegree() > Limits.ROOT_DEGREE) {
            throw new Limits.Exceeded("a root of degree above " + Limits.ROOT_DEGREE);
        }
        Optional<IndexedRoot> root = Work.within(Limits.EXPANSION_WORK, () -> Optional.ofNullable(isolation.get()));
        if (root == null) {
            throw new Limits.Exceeded("a root takes too much work to isolate");
        }
        return root.orElseThrow(() -> new Fault(place, otherwise, false));
    }

    private RationalPolynomial polynomial() {
        RationalPolynomial p = lowering.polynomial(terms.read(Sort.REAL));
        if (lowering.formulas().variableCount() > 1) {
            throw lexer.fault("expected a polynomial");
        }
        return p;
    }

    private Rational constant() {
        RationalPolynomial p = polynomial();
        if (!p.isConstant()) {
            throw lexer.fault("expected a number");
        }
        return p.constantValue();
    }
}
