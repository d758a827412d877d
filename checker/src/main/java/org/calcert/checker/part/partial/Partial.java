package org.calcert.checker.part.partial;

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

/** Functions whose value is open outside their domain: at the denominator 0, and at a negative radicand. */
enum Partial implements Operation {
    QUOTIENT {
        @Override
        public boolean defines(int variable, Node node, Clause clause, Formulas formulas) {
            Fraction b = node.operand(1);
            return clause.contains(
                    formulas.atom(0, b),
                    formulas.equal(Fraction.variable(variable).multiply(b), node.operand(0)));
        }

        @Override
        public void requireFit(int variable, Node node, Valuation model) {
            Fraction b = node.operand(1);
            if (model.sign(b) == 0) {
                model.leaveOpen(variable, "one division by zero");
            } else {
                model.requireEqual(
                        Fraction.variable(variable).multiply(b), node.operand(0), "a quotient has the wrong value");
            }
        }
    },

    SQRT {
        @Override
        public boolean defines(int variable, Node node, Clause clause, Formulas formulas) {
            Fraction v = Fraction.variable(variable);
            return clause.contains(formulas.atom(-1, node.operand(0)))
                    && (clause.contains(formulas.equal(v.multiply(v), node.operand(0)))
                            || clause.assumes(formulas.atom(-1, v)));
        }

        @Override
        public void requireFit(int variable, Node node, Valuation model) {
            Fraction v = Fraction.variable(variable);
            if (model.sign(node.operand(0)) < 0) {
                model.leaveOpen(variable, "the square root of one negative number");
            } else {
                Violation.unless(model.sign(v) >= 0, Valuation.RULE, "a square root is negative");
                model.requireEqual(v.multiply(v), node.operand(0), "a square root has the wrong value");
            }
        }
    };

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
        return true;
    }

    @Override
    public boolean hasValue() {
        return true;
    }
}
