package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/**
 * A real term. Sums wait until their polynomial is needed: expanding every link of a long chain of additions would take
 * quadratic time and memory.
 */
final class Expression implements Value {
    /** An expression times a constant. */
    record Part(Fraction scale, Expression expression) {}

    private List<Part> parts;
    private @Nullable Fraction expanded;

    /** During an expansion, how many times this sum counts in the whole. */
    private @Nullable Fraction weight;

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
    Fraction expand() {
        if (expanded == null) {
            List<Expression> order = new ArrayList<>();
            listWaiting(order);
            weight = Fraction.ONE;
            Sum sum = new Sum();
            try {
                for (int i = order.size() - 1; i >= 0; i--) {
                    order.get(i).passWeightDown(sum);
                }
            } finally {
                // Past a limit the command is skipped, and the sums that it shares with others live on.
                for (Expression waiting : order) {
                    waiting.weight = null;
                }
            }
            expanded = sum.total();
            parts = List.of();
        }
        return expanded;
    }

    private void listWaiting(List<Expression> order) {
        if (expanded == null && weight == null) {
            weight = Fraction.ZERO;
            for (Part part : parts) {
                part.expression.listWaiting(order);
            }
            order.add(this);
        }
    }

    private void passWeightDown(Sum sum) {
        Fraction own = Objects.requireNonNull(weight).reduced();
        weight = null;
        for (Part part : parts) {
            Worker.spend(50);
            Expression inner = part.expression;
            Fraction share = own.multiply(part.scale);
            if (inner.expanded != null) {
                sum.add(inner.expanded.multiply(share));
            } else {
                inner.weight = share.add(Objects.requireNonNull(inner.weight));
            }
        }
    }
}
