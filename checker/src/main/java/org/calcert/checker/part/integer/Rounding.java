package org.calcert.checker.part.integer;

import java.math.BigInteger;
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
import org.calcert.checker.limit.Worker;

/** The variables of sort Int that stand for terms. Division is Euclidean: its remainder is never negative. */
enum Rounding implements Operation {
    FLOOR,
    DIV,
    MOD;

    /** The remainder for {@link #MOD}, and else the quotient. The divisor is not 0. */
    BigInteger of(BigInteger a, BigInteger b) {
        Worker.spend((long) a.bitLength() * b.bitLength() / 500);
        BigInteger rest = a.mod(b.abs());
        return this == MOD ? rest : a.subtract(rest).divide(b);
    }

    @Override
    public String kind() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Sort sort(List<Fraction> operands, Formulas formulas) {
        for (Fraction operand : operands) {
            Violation.unless(
                    this == FLOOR || Sort.INT.admits(operand, formulas),
                    "reference",
                    "an argument of div or mod is not integral");
        }
        return Sort.INT;
    }

    @Override
    public boolean isFunction() {
        return true;
    }

    @Override
    public boolean defines(int variable, Node node, Clause clause, Formulas formulas) {
        Fraction v = Fraction.variable(variable);
        Fraction a = node.operand(0);
        return switch (this) {
            case FLOOR -> isRemainder(a.subtract(v), Fraction.ONE, clause, formulas);
            case DIV -> {
                Fraction b = node.operand(1);
                Fraction rest = a.subtract(b.multiply(v));
                yield isRemainder(rest, b, clause, formulas) || isRemainder(rest, b.negate(), clause, formulas);
            }
            case MOD -> {
                Fraction b = node.operand(1);
                Fraction quotient = Fraction.variable(formulas.variable(DIV, node.operands()));
                yield clause.contains(formulas.atom(0, b), formulas.equal(v, a.subtract(b.multiply(quotient))));
            }
        };
    }

    /** Whether the clause says that, if the size is positive, 0 ≤ rest, or that rest is less than the size. */
    private static boolean isRemainder(Fraction rest, Fraction size, Clause clause, Formulas formulas) {
        return clause.assumes(formulas.atom(1, size))
                && (clause.assumes(formulas.atom(-1, rest)) || clause.contains(formulas.atom(-1, rest.subtract(size))));
    }

    @Override
    public boolean hasValue() {
        return true;
    }

    @Override
    public void requireFit(int variable, Node node, Valuation model) {
        Fraction v = Fraction.variable(variable);
        Fraction a = node.operand(0);
        Fraction b = this == FLOOR ? Fraction.ONE : node.operand(1);
        int sign = model.sign(b);
        if (sign == 0) {
            model.leaveOpen(variable, "one " + kind() + " by zero");
            return;
        }
        Fraction size = sign > 0 ? b : b.negate();
        boolean fits = this == MOD
                ? model.isWithin(v, size) && model.isMultiple(a.subtract(v), b)
                : model.isWithin(a.subtract(b.multiply(v)), size);
        Violation.unless(fits, Valuation.RULE, "a " + kind() + " has the wrong value");
    }
}
