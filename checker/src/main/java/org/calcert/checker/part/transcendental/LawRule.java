package org.calcert.checker.part.transcendental;

import static org.calcert.checker.algebra.Fraction.ONE;
import static org.calcert.checker.algebra.Fraction.ZERO;
import static org.calcert.checker.part.transcendental.Notation.number;

import java.math.BigInteger;
import java.util.List;
import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/** The clause contains one that a law gives for some values of one function. */
final class LawRule {
    private static final String RULE = "law";

    /** The greatest degree of an expansion, and the greatest numerator and denominator of an exponent. */
    private static final int DEGREE = 200;

    private final Step.Law step;
    private final Clause clause;
    private final Definitions definitions;
    private final Notation n;

    /** The variables of the step, and their first arguments. */
    private final Fraction[] v;

    private final Fraction[] a;
    private final Node first;

    LawRule(Step.Law step, Clause clause, Definitions definitions) {
        this.step = step;
        this.clause = clause;
        this.definitions = definitions;
        this.n = new Notation(definitions.formulas());
        int count =
                switch (step.law()) {
                    case ADDITION -> 3;
                    case REFLECTION, PERIOD, MONOTONE -> 2;
                    case TAYLOR, POWER -> 1;
                };
        Violation.unless(step.of().length == count, RULE, "the law is about another number of variables");
        this.first = definitions.formulas().node(definitions.variable(step.of()[0]));
        this.v = new Fraction[count];
        this.a = new Fraction[count];
        for (int i = 0; i < count; i++) {
            int variable = definitions.variable(step.of()[i]);
            Node node = definitions.formulas().node(variable);
            Violation.unless(
                    node.label() instanceof Transcendental function
                            && function.isFunction()
                            && function == first.label(),
                    RULE,
                    "the variables must be values of one transcendental function");
            v[i] = Fraction.variable(variable);
            a[i] = node.operand(0);
        }
    }

    void verify() {
        Transcendental f = (Transcendental) first.operation();
        boolean contained =
                switch (step.law()) {
                    case ADDITION -> clause.contains(-n.equal(a[0].add(a[1]), a[2]), n.equal(v[2], atSum(f)));
                    case REFLECTION -> clause.contains(-n.equal(a[0], a[1].negate()), n.equal(v[1], reflected(f)));
                    case PERIOD -> period(f);
                    case MONOTONE -> clause.assumes(n.less(a[0], a[1])) && monotone(f);
                    case TAYLOR -> taylor(f);
                    case POWER -> power(f);
                };
        Violation.unless(contained, RULE, "the clause contains none of the law's");
    }

    private Violation foreign(Transcendental f) {
        return new Violation(RULE, step.law().key() + " is no law of " + f.kind());
    }

    private Fraction atSum(Transcendental f) {
        return switch (f) {
            case EXP -> v[0].multiply(v[1]);
            case SIN -> v[0].multiply(n.cos(a[1])).add(n.cos(a[0]).multiply(v[1]));
            case COS -> v[0].multiply(v[1]).subtract(n.sin(a[0]).multiply(n.sin(a[1])));
            default -> throw foreign(f);
        };
    }

    private Fraction reflected(Transcendental f) {
        return switch (f) {
            case SIN, ARCTAN -> v[0].negate();
            case COS -> v[0];
            default -> throw foreign(f);
        };
    }

    private boolean period(Transcendental f) {
        if (f != Transcendental.SIN && f != Transcendental.COS) {
            throw foreign(f);
        }
        Fraction turns = definitions.polynomial(step.polynomial());
        Violation.unless(Sort.INT.admits(turns, n.formulas()), RULE, "the number of periods is not integral");
        return clause.contains(-n.equal(a[0].subtract(a[1]), n.halfPis(4).multiply(turns)), n.equal(v[0], v[1]));
    }

    private boolean monotone(Transcendental f) {
        int rises = n.less(v[0], v[1]);
        int falls = n.less(v[1], v[0]);
        return switch (f) {
            case EXP, ARCTAN -> clause.contains(rises);
            case LOG -> clause.contains(-n.less(ZERO, a[0]), rises);
            case ARCSIN -> holdsBetween(ONE.negate(), ONE, rises);
            case ARCCOS -> holdsBetween(ONE.negate(), ONE, falls);
            case SIN -> holdsBetween(n.halfPis(-1), n.halfPis(1), rises);
            case COS -> holdsBetween(ZERO, n.halfPis(2), falls);
            default -> throw foreign(f);
        };
    }

    private boolean holdsBetween(Fraction lower, Fraction upper, int literal) {
        return clause.contains(n.less(a[0], lower), n.less(upper, a[1]), literal);
    }

    private boolean taylor(Transcendental f) {
        boolean exp = f == Transcendental.EXP;
        int degree = step.degree();
        Violation.unless(degree >= 1 && degree <= DEGREE, RULE, "the degree is not from 1 to " + DEGREE);
        List<Fraction> derivatives = derivatives(f);
        Violation.unless(degree % 2 == (exp ? 1 : 0), RULE, "the degree must be odd for exp, and even for sin and cos");
        Fraction d = step.polynomial() == 0 ? a[0] : a[0].subtract(definitions.polynomial(step.polynomial()));
        Sum expansion = new Sum();
        Fraction term = ONE;
        for (int k = 0; k < (exp ? degree + 1 : degree); k++) {
            term = k == 0 ? term : next(term, d, k);
            expansion.add(term.multiply(derivatives.get(k % derivatives.size())));
        }
        Fraction error = v[0].subtract(expansion.total());
        if (exp) {
            return isPositiveOffCentre(error, d);
        }
        Fraction bound = next(term, d, degree);
        return isPositiveOffCentre(bound.add(error), d) || isPositiveOffCentre(bound.subtract(error), d);
    }

    /** d^k / k!, from the term before. */
    private static Fraction next(Fraction term, Fraction d, int k) {
        return term.multiply(d).multiply(number(k).reciprocal());
    }

    /** The derivatives at the centre, from the 0th, until they repeat. */
    private List<Fraction> derivatives(Transcendental f) {
        Fraction centre = step.polynomial() == 0 ? null : definitions.polynomial(step.polynomial());
        if (f == Transcendental.EXP) {
            return List.of(centre == null ? ONE : n.of(f, centre));
        }
        Fraction sin = centre == null ? ZERO : n.sin(centre);
        Fraction cos = centre == null ? ONE : n.cos(centre);
        return switch (f) {
            case SIN -> List.of(sin, cos, sin.negate(), cos.negate());
            case COS -> List.of(cos, sin.negate(), cos.negate(), sin);
            default -> throw foreign(f);
        };
    }

    /** Whether the clause says that r is not negative, or that it is positive unless d is 0. */
    private boolean isPositiveOffCentre(Fraction r, Fraction d) {
        return clause.assumes(n.less(r, ZERO)) || clause.contains(n.equal(d, ZERO), n.less(ZERO, r));
    }

    private boolean power(Transcendental f) {
        if (f != Transcendental.POW) {
            throw foreign(f);
        }
        Fraction exponent = definitions.polynomial(step.polynomial());
        Violation.unless(exponent.numerator().isConstant(), RULE, "the exponent is not constant");
        BigInteger top = exponent.numerator().constant();
        Violation.unless(
                top.abs().max(exponent.denominator()).compareTo(BigInteger.valueOf(DEGREE)) <= 0,
                RULE,
                "the exponent's numerator or denominator is over " + DEGREE);
        int root = exponent.denominator().intValue();
        Fraction left = v[0].pow(root);
        Fraction right = a[0].pow(top.abs().intValue());
        return clause.assumes(n.equal(first.operand(1), exponent))
                && (root % 2 == 1 || clause.contains(n.less(a[0], ZERO)))
                && (top.signum() >= 0
                        ? clause.contains(n.equal(left, right))
                        : clause.contains(n.equal(a[0], ZERO), n.equal(left.multiply(right), ONE)));
    }
}
