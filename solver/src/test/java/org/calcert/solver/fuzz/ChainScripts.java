package org.calcert.solver.fuzz;

import java.util.Random;

/**
 * Asks for invariants a·v + c ≥ 0 at a row of program points, each of which follows from the one before and a guard by
 * Farkas' lemma. Coverings meet the same cells of one link under many cells of the link before.
 */
public final class ChainScripts {
    private static final String[] RELATIONS = {">=", ">=", ">=", ">"};

    private ChainScripts() {}

    public static String of(long seed) {
        Random random = new Random(seed);
        return of(random, 4 + random.nextInt(4), random.nextInt(3) > 0);
    }

    /** If the path is feasible, v = 1 passes all guards, and no invariants can exclude the end. */
    public static String of(Random random, int links, boolean feasible) {
        StringBuilder script = new StringBuilder("(declare-const a0 Real)(declare-const c0 Real)");
        script.append("(assert (>= (+ a0 c0) 0))\n");
        for (int i = 0; i < links; i++) {
            int slope = random.nextInt(7) - 3;
            int offset = random.nextInt(4) - slope - (feasible ? 0 : 1);
            script.append("""
                    (declare-const a%2$d Real)(declare-const c%2$d Real)
                    (declare-const m%1$d Real)(declare-const n%1$d Real)
                    (assert (and (>= m%1$d 0) (>= n%1$d 0)))
                    (assert (>= (* (- a%2$d (* m%1$d a%1$d) (* n%1$d %3$s)) %6$s) 0))
                    (assert (%5$s (+ a%2$d c%2$d) (+ (* m%1$d (+ a%1$d c%1$d)) (* n%1$d (+ %3$s %4$s)))))
                    """.formatted(
                            i,
                            i + 1,
                            number(slope),
                            number(offset),
                            RELATIONS[random.nextInt(RELATIONS.length)],
                            random.nextBoolean() ? "1" : "(+ a" + i + " 1)"));
        }
        return script + "(assert (= a%1$d 0))(assert (< c%1$d 0))\n(check-sat)\n".formatted(links);
    }

    private static String number(int value) {
        return value < 0 ? "(- " + -value + ")" : Integer.toString(value);
    }
}
