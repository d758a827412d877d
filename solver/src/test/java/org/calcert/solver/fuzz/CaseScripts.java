package org.calcert.solver.fuzz;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random scripts with one query that are linear once some cases or coefficients are chosen. */
public final class CaseScripts {
    private static final List<String> RELATIONS = List.of("<", "<=", "=", ">=", ">", "distinct");

    private final Random random;
    private final Set<String> declarations = new LinkedHashSet<>();
    private final List<String> assertions = new ArrayList<>();

    private CaseScripts(long seed) {
        // Random's first values for neighbouring seeds are alike.
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    /**
     * Conditions on the coefficients of linear templates, each by Motzkin's transposition theorem.
     *
     * @param finite whether the multipliers of the templates are 0 or 1
     */
    public static String templates(long seed, boolean finite) {
        CaseScripts script = new CaseScripts(seed);
        for (int block = 4 + script.random.nextInt(6); block > 0; block--) {
            script.block(block, finite);
        }
        script.assertions.add("(or %s (%s %s 1))".formatted(script.bool("p"), script.relation(), script.real("t0_0")));
        script.assertions.add("(xor p (< %s 0))".formatted(script.real("t1_1")));
        return script.text();
    }

    /** Costs that conditions switch, under bounds on their sums. */
    public static String switches(long seed) {
        CaseScripts script = new CaseScripts(seed);
        int count = 8 + script.random.nextInt(5);
        for (int i = 0; i < count; i++) {
            script.cost(script.real("c" + i));
        }
        if (script.random.nextInt(3) == 0) {
            script.assertions.add("(= %s (* 2 %s))".formatted(script.real("x"), script.real("c0")));
        }
        if (script.random.nextBoolean()) {
            script.assertions.add(List.of("%s", "(not %s)", "(not (and %s %s))")
                    .get(script.random.nextInt(3))
                    .formatted(script.bool("b0"), script.bool("b5")));
        }
        for (int sums = 1 + script.random.nextInt(3); sums > 0; sums--) {
            String sum = each(count, i -> "(* " + script.number(2) + " c" + i + ")");
            script.assertions.add("(%s (+ %s) %s)".formatted(script.relation(), sum, script.number(25)));
        }
        return script.text();
    }

    private void block(int block, boolean finite) {
        int rows = 1 + random.nextInt(3);
        int used = 1 + random.nextInt(3);
        List<String> conjuncts = new ArrayList<>();
        for (int row = 0; row < rows + used; row++) {
            String multiplier = real("m" + block + "_" + row);
            conjuncts.add("(>= " + multiplier + " 0)");
            if (row >= rows && finite) {
                conjuncts.add("(or (= %s 0) (= %1$s 1))".formatted(multiplier));
            }
        }
        int first = random.nextInt(3);
        for (int column = 0; column < 3; column++) {
            int own = column;
            String sum = "(+ "
                    + each(
                            rows + used,
                            row -> "(* m%d_%d %s %s)"
                                    .formatted(
                                            block,
                                            row,
                                            number(2),
                                            row < rows ? "1" : real("t" + (first + row) % 3 + "_" + own)))
                    + ")";
            conjuncts.add((column < 2 ? "(= %s 0)" : "(<= %s 0)").formatted(sum));
            if (column == 2) {
                conjuncts.add("(or (< %s 0) (and (%s m%d_0 1) (> t0_2 0)))".formatted(sum, relation(), block));
                real("t0_2");
            }
        }
        conjuncts.add("(> (+ 0 " + each(used, row -> "m" + block + "_" + (rows + row)) + ") 0)");
        assertions.add("(and " + String.join(" ", conjuncts) + ")");
    }

    private void cost(String cost) {
        String a = bool("b" + random.nextInt(5));
        String b = random.nextInt(3) > 0
                ? bool("b" + (5 + random.nextInt(2)))
                : "(%s %s 1)".formatted(relation(), real("x"));
        assertions.add(
                switch (random.nextInt(4)) {
                    case 0 -> "(or (= %s %s) (and %s (< %s %1$s 4)))".formatted(cost, number(3), a, number(3));
                    case 1 -> "(= %s (ite %s %s %s))".formatted(cost, a, number(3), number(3));
                    case 2 ->
                        "(and (=> (and %1$s %2$s) (= %3$s 3)) (=> (and %1$s (not %2$s)) (= %3$s 1)) (=> (and (not %1$s) %2$s) (= %3$s 2)) (=> (not (or %1$s %2$s)) (= %3$s %4$s)))"
                                .formatted(a, b, cost, number(1));
                    default -> "(and (=> %s (= %s %s)) (or %1$s (= %2$s 0)))".formatted(a, cost, number(3));
                });
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(" "));
    }

    private String relation() {
        return RELATIONS.get(random.nextInt(RELATIONS.size()));
    }

    private String number(int largest) {
        int value = random.nextInt(2 * largest + 1) - largest;
        return value < 0 ? "(- " + -value + ")" : "" + value;
    }

    private String real(String name) {
        declarations.add("(declare-const " + name + " Real)\n");
        return name;
    }

    private String bool(String name) {
        declarations.add("(declare-const " + name + " Bool)\n");
        return name;
    }

    private String text() {
        String glue = random.nextInt(4) == 0 ? " " : "))\n(assert (and true ";
        return String.join("", declarations) + "(assert (and true " + String.join(glue, assertions)
                + "))\n(check-sat)\n";
    }
}
