package org.calcert.solver.frontend.smtlib;

import java.util.Random;

/** Declarations and assertions that no check will decide while a test waits. */
public final class HardProblems {
    private HardProblems() {}

    /** Twenty-one pigeons in twenty holes: every resolution proof is exponentially long. */
    public static String pigeons() {
        StringBuilder script = new StringBuilder();
        for (int pigeon = 0; pigeon <= 20; pigeon++) {
            StringBuilder somewhere = new StringBuilder();
            for (int hole = 0; hole < 20; hole++) {
                script.append("(declare-const in%d_%d Bool)".formatted(pigeon, hole));
                somewhere.append(" in%d_%d".formatted(pigeon, hole));
                for (int other = 0; other < pigeon; other++) {
                    script.append("(assert (not (and in%d_%d in%d_%2$d)))".formatted(pigeon, hole, other));
                }
            }
            script.append("(assert (or").append(somewhere).append("))\n");
        }
        return script.toString();
    }

    /** Six equations of high degree in five variables, whose time goes into resultants and factorizations. */
    public static String equations() {
        Random random = new Random(1);
        StringBuilder script = new StringBuilder();
        for (int variable = 0; variable < 5; variable++) {
            script.append("(declare-const h").append(variable).append(" Real)");
        }
        for (int equation = 0; equation < 6; equation++) {
            script.append("(assert (= 1 (+");
            for (int term = 0; term < 40; term++) {
                script.append(" (* (- ").append(random.nextInt(1000)).append(" 500)");
                for (int factor = random.nextInt(9); factor >= 0; factor--) {
                    script.append(" h").append(random.nextInt(5));
                }
                script.append(')');
            }
            script.append(")))\n");
        }
        return script.toString();
    }

    /** That the equations have no solution, at some h0: the same work, inside the search for a universal. */
    public static String universal() {
        String equations =
                equations().replaceAll("\\(declare-const h[0-4] Real\\)", "").replace("(assert ", "(and ");
        return "(declare-const h0 Real)(assert (not (exists ((h1 Real) (h2 Real) (h3 Real) (h4 Real)) (and %s))))"
                .formatted(equations);
    }
}
