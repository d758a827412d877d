package org.calcert.solver.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Short dialogues about functions and predicates over a declared sort, an enumeration, Bool and one kind of number. There
 * are few symbols, so that arguments often meet.
 */
public final class FunctionScripts {
    private static final String DECLARATIONS = """
            (declare-sort U 0)(declare-datatypes ((E 0)) (((red) (green) (blue))))
            (declare-const u0 U)(declare-const u1 U)(declare-const u2 U)(declare-const e0 E)(declare-const e1 E)
            (declare-const x0 N)(declare-const x1 N)(declare-const x2 N)(declare-const b Bool)
            (declare-fun next (U) U)(declare-fun join (U U) U)(declare-fun at (N) U)(declare-fun colour (U) E)
            (declare-fun f (N) N)(declare-fun g (N N) N)(declare-fun size (U) N)(declare-fun weight (E Bool) N)
            (declare-fun p (U) Bool)(declare-fun q (N) Bool)(declare-fun r (E U) Bool)
            """;

    private final Random random;
    /** Int or Real. */
    private final String numbers;

    private final boolean nonlinear;
    /** Out of ten atoms, so many are arithmetic. */
    private final int arithmetic;

    private final boolean quantifiers;
    /** The sorts of the bound variables v0, v1, … that are in scope. */
    private final List<String> bound = new ArrayList<>();

    private FunctionScripts(long seed, boolean quantifiers) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.numbers = random.nextBoolean() ? "Int" : "Real";
        this.nonlinear = random.nextInt(4) == 0;
        this.arithmetic = new int[] {0, 5, 10, 10}[random.nextInt(4)];
        this.quantifiers = quantifiers;
    }

    /** A script without quantifiers. */
    public static String of(long seed) {
        return new FunctionScripts(seed, false).script();
    }

    public static String withAxioms(long seed) {
        return new FunctionScripts(seed, true).script();
    }

    static boolean hasIntegers(long seed) {
        return new FunctionScripts(seed, false).numbers.equals("Int");
    }

    private String script() {
        StringBuilder script = new StringBuilder(DECLARATIONS.replaceAll("\\bN\\b", numbers));
        int level = 0;
        for (int query = quantifiers ? 2 : 4; query > 0; query--) {
            if (random.nextBoolean()) {
                script.append("(push 1)");
                level++;
            }
            for (int i = 1 + random.nextInt(quantifiers ? 3 : 7); i > 0; i--) {
                script.append(
                        "(assert " + (quantifiers && i == 1 ? quantified(2) : formula(random.nextInt(3))) + ")\n");
            }
            script.append(
                    random.nextInt(5) == 0 ? "(check-sat-assuming (" + pick("b", "(not b)") + "))\n" : "(check-sat)\n");
            if (level > 0 && random.nextBoolean()) {
                script.append("(pop 1)");
                level--;
            }
        }
        return script.toString();
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }

    private String quantified(int depth) {
        int outer = bound.size();
        StringBuilder text = new StringBuilder("(" + pick("forall", "forall", "forall", "exists") + " (");
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            String sort = random.nextInt(10) < arithmetic ? numbers : pick("U", "U", "E");
            text.append("(v" + bound.size() + " " + sort + ")");
            bound.add(sort);
        }
        String body = random.nextBoolean() ? "(or " + atom(1) + " " + formula(depth - 1) + ")" : formula(depth);
        String last = "v" + (bound.size() - 1);
        if (bound.get(bound.size() - 1).equals(numbers) && random.nextInt(3) == 0) {
            body = "(=> (<= 0 " + last + " " + random.nextInt(3) + ") " + body + ")";
        } else if (bound.size() == 1 && bound.get(0).equals("U") && random.nextInt(3) == 0) {
            body = "(! " + body + " :pattern ((" + pick("next", "p") + " " + last + ")))";
        }
        bound.subList(outer, bound.size()).clear();
        return text + ") " + body + ")";
    }

    private String formula(int depth) {
        if (depth <= 0) {
            return random.nextInt(3) == 0 ? "(not " + atom(2) + ")" : atom(2);
        }
        if (quantifiers && random.nextInt(8) == 0) {
            return quantified(depth - 1);
        }
        String connective = pick("or", "or", "and", "=>", "xor", "ite");
        String third = connective.equals("ite") ? " " + formula(0) : "";
        return "(" + connective + " " + formula(depth - 1) + " " + formula(random.nextInt(depth)) + third + ")";
    }

    private String atom(int depth) {
        if (random.nextInt(10) < arithmetic) {
            return random.nextInt(6) == 0
                    ? "(q " + number(depth) + ")"
                    : "(" + pick("=", "=", "<=", "<=", "<", "distinct") + " " + number(depth) + " " + number(depth)
                            + ")";
        }
        return switch (random.nextInt(9)) {
            case 0 -> "(p " + element(depth) + ")";
            case 1 -> "(r " + colour(depth) + " " + element(depth - 1) + ")";
            case 2 -> "(= " + colour(depth) + " " + colour(depth) + ")";
            case 3 -> "(distinct " + colour(depth) + " " + colour(depth) + " " + colour(depth) + ")";
            case 4 -> random.nextBoolean() ? "b" : "((_ is red) " + colour(depth) + ")";
            default -> "(= " + element(depth) + " " + element(depth) + ")";
        };
    }

    private String leaf(String sort, String... constants) {
        int variable = bound.isEmpty() ? -1 : random.nextInt(bound.size());
        return variable >= 0 && bound.get(variable).equals(sort) && random.nextInt(4) > 0
                ? "v" + variable
                : pick(constants);
    }

    private String element(int depth) {
        return switch (depth <= 0 ? -1 : random.nextInt(12)) {
            case 0, 1, 2, 3 -> "(next " + element(depth - 1) + ")";
            case 4 -> "(join " + element(depth - 1) + " " + element(0) + ")";
            case 5 -> "(at " + number(arithmetic > 0 ? depth - 1 : 0) + ")";
            case 6 -> "(ite " + atom(0) + " " + element(depth - 1) + " " + element(0) + ")";
            default -> leaf("U", "u0", "u1", "u2");
        };
    }

    private String colour(int depth) {
        return switch (depth <= 0 ? -1 : random.nextInt(5)) {
            case 0, 1 -> "(colour " + element(depth - 1) + ")";
            case 2 -> "(ite " + atom(0) + " " + colour(depth - 1) + " " + colour(0) + ")";
            default -> leaf("E", "e0", "e1", "red", "green", "blue");
        };
    }

    private String number(int depth) {
        return switch (depth <= 0 ? -1 : random.nextInt(15)) {
            case 0, 1, 2, 3 -> "(f " + number(depth - 1) + ")";
            case 4 -> "(g " + number(depth - 1) + " " + number(0) + ")";
            case 5 -> "(size " + element(arithmetic < 10 ? depth - 1 : 0) + ")";
            case 6 -> "(weight " + colour(depth - 1) + " " + atom(0) + ")";
            case 7, 8 -> "(" + pick("+", "-") + " " + number(depth - 1) + " " + number(0) + ")";
            case 9, 10 -> "(* " + (nonlinear ? number(0) : pick("2", "3")) + " " + number(depth - 1) + ")";
            case 11 ->
                random.nextBoolean()
                        ? "(ite " + atom(0) + " " + number(depth - 1) + " " + number(0) + ")"
                        : "(" + (numbers.equals("Int") ? pick("div ", "mod ") : "/ ") + number(depth - 1) + " "
                                + (nonlinear ? number(0) : "2") + ")";
            default -> leaf(numbers, "x0", "x1", "x2", "x0", "x1", "0", "1", "2");
        };
    }
}
