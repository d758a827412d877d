package org.calcert.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random conjunctions of constraints in three variables, with shared and repeated factors and vanishing coefficients. */
final class Problems {
    private static final List<String> RELATIONS = List.of("<", "<=", "=", ">=", ">", "distinct", "<", ">");

    private Problems() {}

    static String script(Random random) {
        StringBuilder script =
                new StringBuilder("(declare-const x Real)(declare-const y Real)(declare-const z Real)\n");
        List<String> pool = List.of(sum(random), sum(random), sum(random));
        for (int i = 3 + random.nextInt(3); i > 0; i--) {
            String p = pick(pool, random);
            String term =
                    switch (random.nextInt(4)) {
                        case 0 -> "(* " + p + " " + pick(pool, random) + ")";
                        case 1 -> "(+ " + p + " " + monomial(random) + ")";
                        case 2 -> "(+ (* " + p + " " + p + ") " + monomial(random) + ")";
                        default -> p;
                    };
            script.append("(assert (" + pick(RELATIONS, random) + " " + term + " 0))\n");
        }
        return script + "(check-sat)\n";
    }

    /** The script with one relation or one number changed. */
    static String neighbour(String script, Random random) {
        List<String> lines = new ArrayList<>(script.lines().toList());
        int at = 1 + random.nextInt(lines.size() - 2);
        String line = lines.get(at);
        lines.set(
                at,
                random.nextBoolean()
                        ? line.replaceFirst("assert \\(\\S+", "assert (" + pick(RELATIONS, random))
                        : line.replace(" 0))", random.nextBoolean() ? " 1))" : " (- 1)))"));
        return String.join("\n", lines);
    }

    private static String sum(Random random) {
        return "(- " + monomial(random) + " " + monomial(random) + ")";
    }

    private static String monomial(Random random) {
        return "(* " + pick(List.of("1", "1", "2", "(- 1)"), random) + " "
                + pick(List.of("1", "x", "y", "z", "x x", "x y", "x z", "y z", "1", "z"), random) + ")";
    }

    private static String pick(List<String> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
