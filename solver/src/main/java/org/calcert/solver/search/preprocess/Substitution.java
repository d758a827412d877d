package org.calcert.solver.search.preprocess;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.problem.Problem.Clause;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** Replaces solved variables in all clauses at once. No solved variable may occur in another one's equation. */
final class Substitution {
    /** A unit clause c·x − t = 0, where c is a constant and t lacks x. */
    record Solved(int variable, Step unit) {
        Literal equation() {
            return unit.clause()[0];
        }
    }

    /** to = scale·from + Σ equations, where the units prove the equations. */
    private record Image(Polynomial to, Rational scale, List<Rule.Equation> equations, List<Step> units) {}

    private final Formulas formulas;
    private final Map<Integer, Solved> solved = new HashMap<>();
    private final Map<Polynomial, Image> images = new HashMap<>();
    private final Map<Literal, Step> rewrites = new HashMap<>();

    Substitution(Formulas formulas, List<Solved> equations) {
        this.formulas = formulas;
        for (Solved equation : equations) {
            solved.put(equation.variable(), equation);
        }
    }

    List<Clause> apply(List<Clause> originals) {
        List<Clause> clauses = new ArrayList<>();
        for (Clause clause : originals) {
            Step step = rewrite(clause.step());
            if (step != null) {
                clauses.add(new Clause(step, clause.guard()));
            }
        }
        return clauses;
    }

    /** Null if the clause has become true. */
    private @Nullable Step rewrite(Step clause) {
        Work.spend(10 + 10L * clause.clause().length);
        Set<Literal> literals = new LinkedHashSet<>();
        Set<Step> units = new LinkedHashSet<>();
        List<Step> lemmas = new ArrayList<>();
        for (Literal literal : clause.clause()) {
            Literal result = literal;
            Image image = literal.isConstraint() ? image(literal.polynomial()) : null;
            if (image != null && !image.units().isEmpty()) {
                Step lemma = lemma(literal, image);
                result = lemma.clause()[0];
                units.addAll(image.units());
                lemmas.add(lemma);
            }
            if (result.isTrue() || literals.contains(result.not())) {
                return null;
            }
            if (!result.isFalse()) {
                literals.add(result);
            }
        }
        if (lemmas.isEmpty()) {
            return clause;
        }
        List<Step> hints = new ArrayList<>(units);
        hints.addAll(lemmas);
        hints.add(clause);
        return Step.resolution(hints, literals.toArray(new Literal[0]));
    }

    /** The clause of the literal's image, its negation, and the negated equations. */
    private Step lemma(Literal literal, Image image) {
        Step lemma = rewrites.get(literal);
        if (lemma == null) {
            int sign = literal.formula().sign();
            Literal atom = formulas.hasSign(image.to(), sign);
            List<Literal> clause = new ArrayList<>(List.of(literal.isNegated() ? atom.not() : atom, literal.not()));
            for (Rule.Equation equation : image.equations()) {
                clause.add(equation.literal().not());
            }
            Rule rule = new Rule.Rewrite(sign, literal.polynomial(), image.to(), image.scale(), image.equations());
            lemma = new Step(rule, clause.toArray(new Literal[0]));
            rewrites.put(literal, lemma);
        }
        return lemma;
    }

    private Image image(Polynomial p) {
        Image image = images.get(p);
        if (image == null) {
            image = reduce(p);
            images.put(p, image);
        }
        return image;
    }

    private Image reduce(Polynomial p) {
        Polynomial rest = p;
        Rational scale = Rational.ONE;
        List<Rule.Equation> unscaled = new ArrayList<>();
        List<Step> units = new ArrayList<>();
        for (int variable : p.variables()) {
            Solved equation = solved.get(variable);
            if (equation != null && rest.contains(variable)) {
                Division division = divide(rest, variable, equation.equation().polynomial());
                rest = division.remainder();
                scale = scale.multiply(Rational.of(division.scale()));
                unscaled.add(
                        new Rule.Equation(equation.equation(), scale.inverse().negate(), division.quotient()));
                units.add(equation.unit());
            }
        }
        if (!units.isEmpty() && !rest.isZero()) {
            scale = scale.divide(Rational.of(rest.content()));
            rest = rest.divideCoefficients(rest.content());
        }
        List<Rule.Equation> equations = new ArrayList<>();
        for (Rule.Equation term : unscaled) {
            equations.add(new Rule.Equation(term.literal(), term.coefficient().multiply(scale), term.multiplier()));
        }
        return new Image(rest, scale, equations, units);
    }

    /** scale·p = quotient·e + remainder, with a positive scale. */
    private record Division(BigInteger scale, Polynomial quotient, Polynomial remainder) {}

    /** Horner's scheme for e = c·x + r; after the scaling by |c|ᵈ every division by c is exact. */
    private static Division divide(Polynomial p, int variable, Polynomial e) {
        Polynomial[] divisor = e.coefficients(variable);
        BigInteger c = divisor[1].constantTerm();
        Polynomial[] dividend = p.coefficients(variable);
        BigInteger scale = c.abs().pow(dividend.length - 1);
        Polynomial x = Polynomial.variable(variable);
        Polynomial quotient = Polynomial.ZERO;
        Polynomial remainder = dividend[dividend.length - 1].scale(scale);
        for (int k = dividend.length - 2; k >= 0; k--) {
            Polynomial digit = remainder.divideCoefficients(c.abs());
            digit = c.signum() < 0 ? digit.negate() : digit;
            quotient = quotient.multiply(x).add(digit);
            remainder = dividend[k].scale(scale).subtract(digit.multiply(divisor[0]));
        }
        return new Division(scale, quotient, remainder);
    }
}
