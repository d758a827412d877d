package org.calcert.solver.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Random scripts whose solutions are towers: each variable is a root of a polynomial over the earlier ones. The levels
 * are reducible, repeat a root or are not monic on purpose, and the conditions on top of them vanish exactly.
 */
public final class TowerScripts {
    private static final List<String> RELATIONS = List.of("<", "<=", "=", "distinct", ">=", ">");

    private final Random random;
    private final StringBuilder text = new StringBuilder("(set-logic QF_NRA)\n");

    /** Polynomials that are zero at some points of the tower, or at all. */
    private final List<String> zeros = new ArrayList<>();

    private TowerScripts(long seed) {
        // Neighbouring seeds would start alike.
        random = new Random(new Random(seed).nextLong());
    }

    /** A script with one query. */
    public static String of(long seed) {
        return new TowerScripts(seed).write();
    }

    private String write() {
        int height = 2 + random.nextInt(3);
        for (int i = 0; i <= height; i++) {
            text.append("(declare-const x").append(i).append(" Real)\n");
        }
        for (int i = 0; i < height; i++) {
            String level = level(i, height);
            zeros.add(level);
            // Not always an equation, which a solver might use up before it builds any cell.
            demand(random.nextInt(3) == 0 ? "(and (<= " + level + " 0) (>= " + level + " 0))" : "(= " + level + " 0)");
            if (random.nextInt(3) == 0) {
                demand("(> x" + i + " 0)");
            }
        }
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            demand(
                    random.nextInt(3) == 0
                            ? "(or " + condition(height) + " " + condition(height) + ")"
                            : condition(height));
        }
        return text.append("(check-sat)\n").toString();
    }

    private void demand(String formula) {
        text.append("(assert ").append(formula).append(")\n");
    }

    private String level(int i, int height) {
        String x = "x" + i;
        int degree = 2 + random.nextInt(i == 0 ? 8 - height : 5 - height);
        String element = element(i);
        return switch (random.nextInt(i == 0 ? 2 : 7)) {
            case 0 -> "(- " + power(x, degree) + " " + (2 + random.nextInt(6)) + ")";
            case 1 ->
                "(+ (* " + element + " " + power(x, degree) + ") (* " + element(i) + " " + x + ") " + element(i) + ")";
            case 2 -> "(- " + power(x, degree) + " " + element + ")";
            case 3 -> factored("(- " + x + " " + element + ")", "(- " + power(x, 2) + " " + element(i) + ")");
            case 4 -> "(+ " + power("(- " + x + " " + element + ")", 2) + " " + zero() + ")";
            case 5 -> "(- " + power(x, 2) + " " + power(element, 2) + " " + zero() + ")";
            default -> "(+ (* " + zero() + " " + power(x, 3) + ") " + power(x, 2) + " " + element + ")";
        };
    }

    /** The factors come apart only over the tower, so no factoring over the rationals finds them. */
    private String factored(String first, String second) {
        String product = "(+ (* " + first + " " + second + ") " + zero() + ")";
        zeros.add(first);
        return product;
    }

    /** An atom about the tower, or about one more variable above it. */
    private String condition(int height) {
        String above = "(- x" + height + " " + element(height) + ")";
        String polynomial =
                switch (random.nextInt(5)) {
                    case 0 -> "(+ (* " + element(height) + " " + zero() + ") " + zero() + ")";
                    case 1 -> "(+ " + power(above, 2) + " " + zero() + ")";
                    case 2 -> "(+ (* " + power(above, 2) + " (+ " + power("x" + height, 2) + " 1)) " + zero() + ")";
                    case 3 -> "(+ (* " + zero() + " x" + height + ") " + zero() + ")";
                    default -> "(- " + power("x" + height, 2) + " " + element(height) + ")";
                };
        return "(" + RELATIONS.get(random.nextInt(RELATIONS.size())) + " " + polynomial + " 0)";
    }

    private String zero() {
        return zeros.get(random.nextInt(zeros.size()));
    }

    /** A small polynomial in the variables below the given one. */
    private String element(int below) {
        if (below == 0) {
            return number();
        }
        String other = random.nextBoolean() ? number() : "x" + random.nextInt(below);
        return "(+ (* " + number() + " x" + (below - 1) + ") " + other + ")";
    }

    private String number() {
        int size = 1 + random.nextInt(random.nextInt(4) == 0 ? 50 : 3);
        return random.nextBoolean() ? Integer.toString(size) : "(- " + size + ")";
    }

    private static String power(String base, int exponent) {
        return "(*" + (" " + base).repeat(exponent) + ")";
    }
}
