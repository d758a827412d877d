package org.calcert.checker.algebra;

import java.util.ArrayDeque;
import java.util.Deque;

/** Adds many polynomials in a balanced tree, so that n summands take n log n steps and not n squared. */
public final class Sum {
    private final Deque<Fraction> partial = new ArrayDeque<>();
    private int count;

    public void add(Fraction summand) {
        Fraction sum = summand;
        for (int carry = ++count; carry % 2 == 0; carry /= 2) {
            sum = partial.pop().add(sum);
        }
        partial.push(sum);
    }

    /** The sum in lowest terms. */
    public Fraction total() {
        Fraction total = Fraction.ZERO;
        for (Fraction part : partial) {
            total = total.add(part);
        }
        return total.reduced();
    }
}
