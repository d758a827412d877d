package org.calcert.solver.search.transcendental;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.algebra.enclosure.Elementary;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.jspecify.annotations.Nullable;

/** The defining clauses and the laws of the transcendental functions, as steps. Some may hold truth or falsity. */
final class Laws {
    private static final RationalPolynomial ZERO = RationalPolynomial.ZERO;
    private static final RationalPolynomial ONE = RationalPolynomial.ONE;

    private final Formulas formulas;

    Laws(Formulas formulas) {
        this.formulas = formulas;
    }

    static RationalPolynomial term(int variable) {
        return RationalPolynomial.of(Polynomial.variable(variable));
    }

    private static RationalPolynomial number(long value) {
        return RationalPolynomial.of(Rational.of(value));
    }

    int variable(Elementary function, RationalPolynomial... arguments) {
        return Transcendental.of(formulas, function, arguments);
    }

    RationalPolynomial call(Elementary function, RationalPolynomial... arguments) {
        return term(variable(function, arguments));
    }

    Transcendental meaning(int variable) {
        return (Transcendental) formulas.variable(variable);
    }

    private Literal less(RationalPolynomial a, RationalPolynomial b) {
        return formulas.negative(a.subtract(b).numerator());
    }

    private Literal equal(RationalPolynomial a, RationalPolynomial b) {
        return formulas.zero(a.subtract(b).numerator());
    }

    /** The defining clauses that are linear in a variable, π and exp. */
    List<Step> ranges(int variable) {
        Transcendental meaning = meaning(variable);
        RationalPolynomial v = term(variable);
        RationalPolynomial a = meaning.arguments().isEmpty() ? ZERO : meaning.argument();
        RationalPolynomial twice = v.add(v);
        return switch (meaning.elementary()) {
            case PI -> inDomain(variable, less(number(3), v), less(v, number(4)));
            case EXP ->
                List.of(
                        defining(variable, less(ZERO, v)),
                        defining(variable, equal(a, ZERO).not(), equal(v, ONE)));
            case SIN, COS ->
                List.of(
                        defining(variable, less(ONE, v).not()),
                        defining(variable, less(v, ONE.negate()).not()),
                        defining(
                                variable,
                                equal(a, ZERO).not(),
                                equal(v, meaning.elementary() == Elementary.SIN ? ZERO : ONE)));
            case LOG -> List.of(defining(variable, less(ZERO, a).not(), equal(call(Elementary.EXP, v), a)));
            case ARCTAN -> inDomain(variable, less(pi().negate(), twice), less(twice, pi()));
            case ARCSIN ->
                inDomain(
                        variable,
                        less(twice, pi().negate()).not(),
                        less(pi(), twice).not());
            case ARCCOS -> inDomain(variable, less(v, ZERO).not(), less(pi(), v).not());
            case ARCTAN2 ->
                inDomain(variable, less(pi().negate(), v), less(pi(), v).not());
            case POW -> {
                RationalPolynomial b = meaning.arguments().get(1);
                yield List.of(
                        defining(
                                variable,
                                less(ZERO, a).not(),
                                equal(v, call(Elementary.EXP, b.multiply(call(Elementary.LOG, a))))),
                        defining(variable, equal(a, ZERO).not(), less(ZERO, b).not(), equal(v, ZERO)));
            }
        };
    }

    private RationalPolynomial pi() {
        return call(Elementary.PI);
    }

    /** For π or an inverse function, the defining clauses that speak of its sine and cosine; else none. */
    List<Step> inversions(int variable) {
        Transcendental meaning = meaning(variable);
        if (List.of(Elementary.EXP, Elementary.LOG, Elementary.POW, Elementary.SIN, Elementary.COS)
                .contains(meaning.elementary())) {
            return List.of();
        }
        RationalPolynomial sin = call(Elementary.SIN, term(variable));
        RationalPolynomial cos = call(Elementary.COS, term(variable));
        RationalPolynomial a = meaning.arguments().isEmpty() ? ZERO : meaning.argument();
        return switch (meaning.elementary()) {
            case PI -> inDomain(variable, equal(sin, ZERO), equal(cos, ONE.negate()));
            case ARCTAN -> inDomain(variable, equal(sin, a.multiply(cos)), less(ZERO, cos));
            case ARCSIN -> inDomain(variable, equal(sin, a), less(cos, ZERO).not());
            case ARCCOS -> inDomain(variable, equal(cos, a), less(sin, ZERO).not());
            default -> {
                RationalPolynomial x = meaning.arguments().get(1);
                yield inDomain(
                        variable,
                        equal(x.multiply(sin), a.multiply(cos)),
                        less(ZERO, x.multiply(cos).add(a.multiply(sin))));
            }
        };
    }

    /** The clauses that say that each fact holds inside the domain of π or an inverse function. */
    private List<Step> inDomain(int variable, Literal... facts) {
        Transcendental meaning = meaning(variable);
        List<Step> steps = new ArrayList<>();
        for (Literal fact : facts) {
            switch (meaning.elementary()) {
                case ARCSIN, ARCCOS ->
                    steps.add(defining(
                            variable, less(meaning.argument(), ONE.negate()), less(ONE, meaning.argument()), fact));
                case ARCTAN2 ->
                    meaning.arguments().forEach(part -> steps.add(defining(variable, equal(part, ZERO), fact)));
                default -> steps.add(defining(variable, fact));
            }
        }
        return steps;
    }

    private static Step defining(int variable, Literal... clause) {
        return new Step(new Rule.Auxiliary(variable), clause);
    }

    /** sin² + cos² = 1. */
    Step pythagoras(RationalPolynomial angle) {
        RationalPolynomial sin = call(Elementary.SIN, angle);
        RationalPolynomial cos = call(Elementary.COS, angle);
        return defining(variable(Elementary.SIN, angle), equal(sin.multiply(sin).add(cos.multiply(cos)), ONE));
    }

    private Step law(
            Rule.Law.Kind kind,
            Elementary function,
            List<RationalPolynomial> arguments,
            @Nullable RationalPolynomial polynomial,
            Literal... clause) {
        int[] of = arguments.stream()
                .mapToInt(argument -> variable(function, argument))
                .toArray();
        return new Step(new Rule.Law(kind, of, polynomial, 0), clause);
    }

    /** Of exp, sin or cos at a + b. */
    Step addition(Elementary function, RationalPolynomial a, RationalPolynomial b) {
        RationalPolynomial sum =
                switch (function) {
                    case SIN ->
                        product(Elementary.SIN, a, Elementary.COS, b)
                                .add(product(Elementary.COS, a, Elementary.SIN, b));
                    case COS ->
                        product(Elementary.COS, a, Elementary.COS, b)
                                .subtract(product(Elementary.SIN, a, Elementary.SIN, b));
                    default -> product(function, a, function, b);
                };
        return law(
                Rule.Law.Kind.ADDITION, function, List.of(a, b, a.add(b)), null, equal(call(function, a.add(b)), sum));
    }

    private RationalPolynomial product(Elementary f, RationalPolynomial a, Elementary g, RationalPolynomial b) {
        return call(f, a).multiply(call(g, b));
    }

    /** Of sin, cos or arctan, if a + b = 0. */
    Step reflection(Elementary function, RationalPolynomial a, RationalPolynomial b) {
        RationalPolynomial image = function == Elementary.COS
                ? call(function, b)
                : call(function, b).negate();
        return law(
                Rule.Law.Kind.REFLECTION,
                function,
                List.of(a, b),
                null,
                equal(a, b.negate()).not(),
                equal(call(function, a), image));
    }

    /** Of sin or cos, if a − b is so many whole turns. */
    Step period(Elementary function, RationalPolynomial a, RationalPolynomial b, RationalPolynomial turns) {
        Literal apart = equal(a.subtract(b), pi().multiply(turns.add(turns)));
        return law(
                Rule.Law.Kind.PERIOD,
                function,
                List.of(a, b),
                turns,
                apart.not(),
                equal(call(function, a), call(function, b)));
    }

    /** Of a function of one argument, if a &lt; b and both are where it is monotone. */
    Step monotone(Elementary function, RationalPolynomial a, RationalPolynomial b) {
        RationalPolynomial v = call(function, a);
        RationalPolynomial w = call(function, b);
        List<Literal> clause = new ArrayList<>(
                switch (function) {
                    case LOG -> List.of(less(ZERO, a).not());
                    case ARCSIN, ARCCOS -> List.of(less(a, ONE.negate()), less(ONE, b));
                    case SIN -> List.of(less(a.add(a), pi().negate()), less(pi(), b.add(b)));
                    case COS -> List.of(less(a, ZERO), less(pi(), b));
                    default -> List.<Literal>of();
                });
        clause.add(less(a, b).not());
        clause.add(function == Elementary.COS || function == Elementary.ARCCOS ? less(w, v) : less(v, w));
        return law(Rule.Law.Kind.MONOTONE, function, List.of(a, b), null, clause.toArray(new Literal[0]));
    }

    /**
     * A Taylor bound of exp, sin or cos, and its strict form.
     *
     * @param centre null for 0
     * @param degree odd for exp, and else even
     * @param side 1 for a bound from below, as that of exp must be; −1 for one from above
     */
    List<Step> taylor(int variable, @Nullable RationalPolynomial centre, int degree, int side) {
        Elementary function = meaning(variable).elementary();
        RationalPolynomial distance = meaning(variable).argument().subtract(centre == null ? ZERO : centre);
        RationalPolynomial error = term(variable);
        RationalPolynomial power = ONE;
        for (int k = 0; k < (function == Elementary.EXP ? degree + 1 : degree); k++) {
            error = error.subtract(derivative(function, centre, k).multiply(power));
            power = power.multiply(distance).scale(Rational.of(1, k + 1L));
        }
        RationalPolynomial room = function == Elementary.EXP ? error : power.add(error.scale(Rational.of(side)));
        Rule rule = new Rule.Law(Rule.Law.Kind.TAYLOR, new int[] {variable}, centre, degree);
        return List.of(new Step(rule, less(room, ZERO).not()), new Step(rule, equal(distance, ZERO), less(ZERO, room)));
    }

    private RationalPolynomial derivative(Elementary function, @Nullable RationalPolynomial at, int order) {
        if (function == Elementary.EXP) {
            return at == null ? ONE : call(function, at);
        }
        int quarters = (order + (function == Elementary.COS ? 1 : 0)) % 4;
        RationalPolynomial size =
                at == null ? number(quarters % 2) : call(quarters % 2 == 0 ? Elementary.SIN : Elementary.COS, at);
        return quarters < 2 ? size : size.negate();
    }

    /** Of a power, if its exponent is this fraction. */
    Step power(int variable, Rational exponent) {
        RationalPolynomial a = meaning(variable).argument();
        int m = exponent.numerator().intValueExact();
        int n = exponent.denominator().intValueExact();
        RationalPolynomial left =
                RationalPolynomial.of(Polynomial.variable(variable).pow(n));
        RationalPolynomial right = RationalPolynomial.of(a.numerator().pow(Math.abs(m)))
                .scale(Rational.of(BigInteger.ONE, a.denominator().pow(Math.abs(m))));
        Literal never = formulas.truth().not();
        return new Step(
                new Rule.Law(Rule.Law.Kind.POWER, new int[] {variable}, RationalPolynomial.of(exponent), 0),
                equal(meaning(variable).arguments().get(1), RationalPolynomial.of(exponent))
                        .not(),
                n % 2 == 0 ? less(a, ZERO) : never,
                m < 0 ? equal(a, ZERO) : never,
                m < 0 ? equal(left.multiply(right), ONE) : equal(left, right));
    }
}
