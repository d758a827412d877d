package org.calcert.solver.frontend.smtlib;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/** The levels of a script's assertion stack. A push of any count is one scope, as only its top level can hold anything. */
final class Levels {
    private final Environment environment;

    /** For each scope, the number of levels below it. */
    private final Deque<BigInteger> bases = new ArrayDeque<>();

    private BigInteger count = BigInteger.ZERO;

    Levels(Environment environment) {
        this.environment = environment;
    }

    BigInteger count() {
        return count;
    }

    void push(BigInteger levels) {
        if (levels.signum() > 0) {
            bases.push(count);
            count = count.add(levels);
            environment.session().push();
        }
    }

    /** At most as many as there are. */
    void pop(BigInteger levels) {
        BigInteger kept = count.subtract(levels);
        while (count.compareTo(kept) > 0) {
            count = bases.pop();
        }
        environment.popTo(bases.size());
        push(kept.subtract(count));
    }
}
