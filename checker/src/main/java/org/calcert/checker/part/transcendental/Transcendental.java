package org.calcert.checker.part.transcendental;

import static org.calcert.checker.algebra.Fraction.ONE;
import static org.calcert.checker.algebra.Fraction.ZERO;
import static org.calcert.checker.part.transcendental.Notation.number;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;

/** The transcendental functions, and π. Outside its domain each has an open value, of which no clause says anything. */
enum Transcendental implements Operation {
    PI,
    EXP,
    SIN,
    COS,
    LOG,
    ARCTAN,
    ARCSIN,
    ARCCOS,
    ARCTAN2,
    POW;

    @Override
    public String kind() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Sort sort(List<Fraction> operands, Formulas formulas) {
        return Sort.REAL;
    }

    @Override
    public boolean isFunction() {
        return this != PI;
    }

    @Override
    public boolean defines(int variable, Node node, Clause clause, Formulas formulas) {
        Notation n = new Notation(formulas);
        Fraction v = Fraction.variable(variable);
        Fraction a = this == PI ? ZERO : node.operand(0);
        Fraction minusOne = ONE.negate();
        return switch (this) {
            case PI ->
                hasOne(
                        clause,
                        n.less(number(3), v),
                        n.less(v, number(4)),
                        n.equal(n.sin(v), ZERO),
                        n.equal(n.cos(v), minusOne));
            case EXP -> clause.contains(n.less(ZERO, v)) || clause.contains(-n.equal(a, ZERO), n.equal(v, ONE));
            case SIN, COS -> {
                Fraction squares = n.sin(a).multiply(n.sin(a)).add(n.cos(a).multiply(n.cos(a)));
                yield hasOne(clause, -n.less(ONE, v), -n.less(v, minusOne), n.equal(squares, ONE))
                        || clause.contains(-n.equal(a, ZERO), n.equal(v, this == SIN ? ZERO : ONE));
            }
            case LOG -> clause.contains(-n.less(ZERO, a), n.equal(n.of(EXP, v), a));
            case ARCTAN ->
                hasOne(
                        clause,
                        n.less(n.halfPis(-1), v),
                        n.less(v, n.halfPis(1)),
                        n.equal(n.sin(v), a.multiply(n.cos(v))),
                        n.less(ZERO, n.cos(v)));
            case ARCSIN ->
                clause.contains(n.less(a, minusOne), n.less(ONE, a))
                        && hasOne(
                                clause,
                                -n.less(v, n.halfPis(-1)),
                                -n.less(n.halfPis(1), v),
                                n.equal(n.sin(v), a),
                                -n.less(n.cos(v), ZERO));
            case ARCCOS ->
                clause.contains(n.less(a, minusOne), n.less(ONE, a))
                        && hasOne(
                                clause,
                                -n.less(v, ZERO),
                                -n.less(n.halfPis(2), v),
                                n.equal(n.cos(v), a),
                                -n.less(n.sin(v), ZERO));
            case ARCTAN2 -> {
                Fraction x = node.operand(1);
                yield hasOne(clause, n.equal(x, ZERO), n.equal(a, ZERO))
                        && hasOne(
                                clause,
                                n.less(n.halfPis(-2), v),
                                -n.less(n.halfPis(2), v),
                                n.equal(x.multiply(n.sin(v)), a.multiply(n.cos(v))),
                                n.less(ZERO, x.multiply(n.cos(v)).add(a.multiply(n.sin(v)))));
            }
            case POW -> {
                Fraction b = node.operand(1);
                yield clause.contains(-n.less(ZERO, a), n.equal(v, n.of(EXP, b.multiply(n.of(LOG, a)))))
                        || clause.contains(-n.equal(a, ZERO), -n.less(ZERO, b), n.equal(v, ZERO));
            }
        };
    }

    private static boolean hasOne(Clause clause, int... literals) {
        return Arrays.stream(literals).anyMatch(clause::contains);
    }

    @Override
    public boolean hasValue() {
        return false;
    }

    @Override
    public void requireFit(int variable, Node node, Valuation model) {
        throw new Violation(Valuation.RULE, "no value fits a variable of kind " + kind());
    }
}
