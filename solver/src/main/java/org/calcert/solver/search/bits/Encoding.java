package org.calcert.solver.search.bits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.search.sat.Sat;
import org.calcert.solver.work.Work;

/** A problem as a circuit, with all its variables whole and within given ranges. */
final class Encoding {
    /** A larger circuit would take too much memory. */
    private static final int MOST_GATES = 300_000;

    private final Problem problem;
    private final Widths widths;
    private final Gates gates = new Gates();
    private final Map<Formula, Literal> images = new HashMap<>();
    private final Map<Monomial, Word> monomials = new HashMap<>();
    private final Map<Polynomial, Word> sides = new HashMap<>();
    private int encoded;

    Encoding(Problem problem, Widths widths) {
        this.problem = problem;
        this.widths = widths;
    }

    boolean isTooLarge() {
        return gates.size() > MOST_GATES;
    }

    boolean isCramped() {
        return widths.isCramped();
    }

    /** Goes on with the circuit, and then with the search, until the work has passed the mark. */
    Sat.Result solve(long pauseAt) {
        while (encoded < problem.clauses().size()) {
            if (Work.spent() > pauseAt || isTooLarge()) {
                return Sat.Result.PAUSED;
            }
            gates.require(Arrays.stream(problem.clauses().get(encoded++).literals())
                    .map(this::image)
                    .toArray(Literal[]::new));
        }
        return gates.sat.solve(pauseAt);
    }

    private Literal image(Literal literal) {
        Formula formula = literal.formula();
        Literal image = images.get(formula);
        if (image == null) {
            image = formula.isAtom()
                    ? atom(formula.polynomial(), formula.sign())
                    : formula.kind() == Formula.Kind.TRUE ? gates.yes : gates.fresh();
            images.put(formula, image);
        }
        return literal.isNegated() ? image.not() : image;
    }

    /** Compares the positive terms with the negative ones, which propagates better than a subtraction. */
    private Literal atom(Polynomial p, int sign) {
        List<Polynomial> positive = new ArrayList<>();
        List<Polynomial> negative = new ArrayList<>();
        for (int term = 0; term < p.termCount() && p.monomial(term).size() > 0; term++) {
            (p.coefficient(term).signum() > 0 ? positive : negative)
                    .add(Polynomial.of(p.coefficient(term).abs(), p.monomial(term)));
        }
        return side(Polynomial.sum(positive))
                .plus(p.constantTerm())
                .compare(side(Polynomial.sum(negative)), sign, gates);
    }

    private Word side(Polynomial p) {
        return sides.computeIfAbsent(p, key -> {
            Word.Sum sum = new Word.Sum(gates);
            for (int term = 0; term < p.termCount() && !isTooLarge(); term++) {
                sum.add(p.coefficient(term), word(p.monomial(term)));
            }
            return sum.total();
        });
    }

    private Word word(Monomial monomial) {
        Word word = monomials.get(monomial);
        if (word != null) {
            return word;
        } else if (monomial.degree() == 1) {
            Widths.Span span = widths.of(monomial.variable(0));
            word = new Word(
                    span.low(),
                    Stream.generate(gates::fresh)
                            .limit(span.high().subtract(span.low()).bitLength())
                            .toList());
        } else {
            Monomial last = Monomial.of(monomial.variable(monomial.size() - 1));
            Word rest = word(Objects.requireNonNull(monomial.divide(last)));
            word = isTooLarge() ? rest : rest.times(word(last), gates);
        }
        monomials.put(monomial, word);
        return word;
    }

    Assignment solution() {
        Assignment values = new Assignment();
        for (int variable : problem.variables()) {
            values.add(variable, Rational.of(word(Monomial.of(variable)).value(gates.sat)));
        }
        for (Formula formula : problem.formulas()) {
            if (!formula.isAtom() && gates.sat.value(image(formula.literal())) > 0) {
                values.add(formula.literal());
            }
        }
        return values;
    }
}
