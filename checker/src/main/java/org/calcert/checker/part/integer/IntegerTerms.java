package org.calcert.checker.part.integer;

import java.util.List;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.script.Fault;
import org.calcert.checker.script.Operators;
import org.calcert.checker.script.Value;

/** What the words of this part stand for in a script. Version 2 of the format reads them on constants alone. */
record IntegerTerms(Operators operators) {
    Value read(String word, List<Value> args) {
        Fraction a = args.get(0).asReal().expand();
        return switch (word) {
            case "to_int" -> whole(floor(a));
            case "is_int" -> new Value.Truth(operators.formulas.equal(a, floor(a)));
            case "div", "mod" -> {
                operators.needs(args.size() == 2 ? 2 : 3);
                for (Value divisor : args.subList(1, args.size())) {
                    a = divide(
                            word.equals("div") ? Rounding.DIV : Rounding.MOD,
                            a,
                            divisor.asReal().expand());
                }
                yield whole(a);
            }
            case "rem" -> {
                Value rest = read("mod", args);
                Value divisor = read("to_int", args.subList(1, 2));
                Value natural = operators.apply(">=", List.of(divisor, whole(Fraction.ZERO)));
                yield operators.apply("ite", List.of(natural, rest, operators.apply("-", List.of(rest))));
            }
            default -> throw Fault.outside(word);
        };
    }

    private Value whole(Fraction p) {
        return Value.of(Sort.INT, p, operators.formulas);
    }

    private Fraction floor(Fraction a) {
        if (a.numerator().isConstant()) {
            return Fraction.of(Rounding.DIV.of(a.numerator().constant(), a.denominator()));
        }
        operators.needs(3);
        return Sort.INT.admits(a, operators.formulas) ? a : variable(Rounding.FLOOR, List.of(a));
    }

    /** As in Z3, an argument that is not integral stands for its floor. */
    private Fraction divide(Rounding kind, Fraction dividend, Fraction divisor) {
        operators.needs(dividend.isIntegral() && divisor.isIntegral() ? 2 : 3);
        Fraction a = floor(dividend);
        Fraction b = floor(divisor);
        if (a.numerator().isConstant()
                && b.numerator().isConstant()
                && !b.numerator().isZero()) {
            return Fraction.of(kind.of(a.numerator().constant(), b.numerator().constant()));
        }
        operators.needs(3);
        return variable(kind, List.of(a, b));
    }

    private Fraction variable(Rounding kind, List<Fraction> operands) {
        return Fraction.variable(operators.formulas.variable(kind, operands));
    }
}
