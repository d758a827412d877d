package org.calcert.checker.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/**
 * A real term. Sums wait until their polynomial is needed: expanding every link of a long chain of additions would take
 * quadratic time and memory.
 */
public final class Expression implements Value {
    /** An expression times a constant. */
    record Part(Fraction scale, Expression expression) {}

    private List<Part> parts;
    private @Nullable Fraction expanded;

    Expression(Fraction expanded) {
        this.parts = List.of();
        this.expanded = expanded.reduced();
    }

    Expression(List<Part> parts) {
        this.parts = parts;
        boolean small = true;
        for (Part part : parts) {
            small &= part.expression.expanded != null && part.expression.expanded.isSmall();
        }
        if (small) {
            expand();
        }
    }

    static Expression of(int variable) {
        return new Expression(Fraction.variable(variable));
    }

    boolean isKnownConstant() {
        return expanded != null && expanded.numerator().isConstant();
    }

    /** The polynomial in lowest terms. Each waiting sum is visited once, after all that use it. */
    public Fraction expand() {
        if (expanded == null) {
            // How many times each waiting sum counts in the whole.
            Map<Expression, Fraction> weights = new HashMap<>(2);
            Deque<Expression> order = new ArrayDeque<>(2);
            listWaiting(order, weights);
            weights.put(this, Fraction.ONE);
            Sum sum = new Sum();
            for (Expression waiting : order) {
                Fraction weight =
                        Objects.requireNonNull(weights.remove(waiting)).reduced();
                for (Part part : waiting.parts) {
                    Worker.spend(50);
                    if (part.expression.expanded != null) {
                        sum.add(part.expression.expanded.multiply(weight.multiply(part.scale)));
                    } else {
                        weights.merge(part.expression, weight.multiply(part.scale), Fraction::add);
                    }
                }
            }
            expanded = sum.total();
            parts = List.of();
        }
        return expanded;
    }

    private void listWaiting(Deque<Expression> order, Map<Expression, Fraction> weights) {
        if (expanded == null && weights.put(this, Fraction.ZERO) == null) {
            for (Part part : parts) {
                part.expression.listWaiting(order, weights);
            }
            order.push(this);
        }
    }
}
