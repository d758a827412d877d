package org.calcert.solver.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Small scripts that are degenerate on purpose. Their polynomials are built from a few shared parts, so that factors
 * repeat, curves touch, coefficients vanish together, and roots lie in towers of irrationals.
 */
public final class RandomScripts {
    private static final String ASSUMING = "(check-sat-assuming (p (not q)))";
    private static final String DENYING = "(check-sat-assuming ((not goal)))";
    private static final List<String> RELATIONS = List.of("<", "<=", "=", ">=", ">", "<", ">", "distinct", "=");

    private final Random random;
    private final int variables;
    private final boolean divides;
    private final boolean branches;
    private final List<String> parts = new ArrayList<>();
    private final StringBuilder text = new StringBuilder("(set-logic QF_NRA)\n");

    /** How many atoms in seven are linear by design. */
    private int linear;

    /** The quantified formulas and the atoms so far, if the script is to repeat them. */
    private @Nullable List<String> binders;

    private final List<String> atoms = new ArrayList<>();

    private RandomScripts(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        variables = 2 + random.nextInt(5) / 2;
        divides = random.nextInt(5) == 0;
        branches = random.nextInt(2) == 0;
        for (int i = 0; i < variables; i++) {
            text.append("(declare-const x").append(i).append(" Real)\n");
        }
        text.append("(declare-const p Bool)\n(declare-const q Bool)\n");
        for (int i = 0; i < 3; i++) {
            parts.add(sum());
        }
    }

    /** Assertions and one check-sat, which is the last line. */
    public static String single(long seed) {
        RandomScripts script = new RandomScripts(seed);
        script.assertions(2 + script.random.nextInt(5));
        return script.text.append("(check-sat)\n").toString();
    }

    /** Every other seed gives several queries, with push, pop and assumptions. */
    public static String any(long seed) {
        if (seed % 2 == 0) {
            return single(seed);
        }
        RandomScripts script = new RandomScripts(seed);
        script.assertions(1 + script.random.nextInt(2));
        int depth = 0;
        for (int query = 2 + script.random.nextInt(4); query > 0; query--) {
            if (depth > 1 || depth > 0 && script.random.nextBoolean()) {
                int count = 1 + script.random.nextInt(depth);
                script.text.append("(pop ").append(count).append(")\n");
                depth -= count;
            }
            script.text.append("(push 1)\n");
            depth++;
            script.assertions(1 + script.random.nextInt(2));
            script.text
                    .append(script.random.nextInt(4) == 0 ? ASSUMING : "(check-sat)")
                    .append('\n');
        }
        return script.text.toString();
    }

    /**
     * A formula with quantifiers, then its negation, and at times a third query beside another formula. The binders
     * reuse the constants' names, so that they hide them and each other.
     */
    public static String quantified(long seed) {
        RandomScripts script = new RandomScripts(seed);
        StringBuilder text = script.text.replace(0, "(set-logic QF_".length(), "(set-logic ");
        script.linear = script.random.nextInt(3) * 3;
        text.append("(define-fun macro ((x0 Real) (q Bool)) Bool (exists ((x1 Real)) " + script.formula(1) + "))\n");
        text.append("(define-fun goal () Bool " + script.binder(2 + script.random.nextInt(2)) + ")\n");
        text.append("(push 1)\n(assert goal)\n(check-sat)\n(pop 1)\n" + DENYING + "\n");
        if (script.random.nextInt(4) == 0) {
            text.append("(assert " + script.nested(1) + ")\n(assert " + script.atom() + ")\n" + DENYING + "\n");
        }
        return text.toString();
    }

    /** Assertions that write the same atoms and quantified conditions again and again, also under quantifiers. */
    public static String repetitive(long seed) {
        RandomScripts script = new RandomScripts(seed);
        StringBuilder text = script.text.replace(0, "(set-logic QF_".length(), "(set-logic ");
        script.linear = 5;
        script.binders = new ArrayList<>();
        for (int i = 2 + script.random.nextInt(2); i > 0; i--) {
            String comparison = apply(
                    script.pick(RELATIONS),
                    script.conditional(),
                    script.random.nextBoolean() ? script.conditional() : script.shifted());
            String formula =
                    switch (script.random.nextInt(4)) {
                        case 0 ->
                            apply(
                                    script.pick(List.of("exists", "forall")),
                                    "((" + script.variable() + " Real))",
                                    comparison);
                        case 1 -> apply("xor", script.nested(1), comparison);
                        default -> comparison;
                    };
            text.append("(assert " + formula + ")\n(check-sat)\n");
        }
        return text.toString();
    }

    private String conditional() {
        String choice = apply("ite", binder(1), pick(List.of("1", "x0")), "0");
        return random.nextInt(4) == 0 ? apply("/", "1", choice) : choice;
    }

    private String again(List<String> earlier, Supplier<String> fresh) {
        if (earlier.isEmpty() || random.nextInt(3) == 0) {
            earlier.add(fresh.get());
        }
        return pick(earlier);
    }

    private String binder(int depth) {
        return binders == null ? newBinder(depth) : again(binders, () -> newBinder(depth));
    }

    private String newBinder(int depth) {
        String first = random.nextInt(12) == 0 ? "(q Bool)" : "(" + variable() + " Real)";
        String second = "(" + variable() + " Real)";
        String bound = first.equals(second) || random.nextInt(4) > 0 ? first : first + second;
        return apply(pick(List.of("exists", "forall")), "(" + bound + ")", nested(depth - 1));
    }

    /** A formula that may have quantifiers. */
    private String nested(int depth) {
        Supplier<String> inner = () -> nested(depth - 1);
        return switch (depth <= 0 ? 99 : random.nextInt(20)) {
            case 0, 1, 2, 3, 4, 5 -> binder(depth);
            case 6, 7, 8 -> apply(pick(List.of("and", "or", "=>")), atom(), binder(depth));
            case 9, 10, 11 -> apply(pick(List.of("and", "or")), inner.get(), atom(), inner.get());
            case 12, 13 -> apply(pick(List.of("and", "or", "xor", "=")), binder(depth), inner.get());
            case 14 -> apply("ite", binder(1), inner.get(), atom());
            case 15 -> apply("<", apply("ite", binder(1), variable(), number()), shifted());
            case 16 -> apply("macro", shifted(), pick(List.of("p", atom(), apply("macro", variable(), "q"))));
            case 17 -> apply("let", "((" + variable() + " " + shifted() + "))", binder(depth));
            default -> formula(random.nextInt(2));
        };
    }

    private void assertions(int count) {
        for (int i = 0; i < count; i++) {
            text.append("(assert ").append(formula(branches ? 2 : 0)).append(")\n");
        }
    }

    private String formula(int depth) {
        Supplier<String> inner = () -> formula(depth - 1);
        return switch (depth == 0 ? 99 : random.nextInt(16)) {
            case 0, 1, 2 -> apply("or", inner.get(), inner.get());
            case 3 -> apply("and", inner.get(), inner.get());
            case 4 -> apply(pick(List.of("xor", "=", "=>")), inner.get(), inner.get());
            case 5 -> apply("ite", pick(List.of("p", "q", atom())), inner.get(), inner.get());
            case 6 -> apply("not", inner.get());
            case 7 -> pick(List.of("p", "q", "(not p)"));
            default -> atom();
        };
    }

    private String atom() {
        return binders == null ? newAtom() : again(atoms, this::newAtom);
    }

    private String newAtom() {
        String x = variable();
        if (linear > 0 && random.nextInt(7) < linear) {
            return apply(pick(RELATIONS), apply("+", apply("*", number(), x), number()), shifted());
        }
        return switch (random.nextInt(12)) {
            case 0 -> apply("=", square(x), random.nextBoolean() ? "2" : apply("+", variable(), number()));
            case 1 -> apply(pick(RELATIONS), x, number());
            case 2 -> apply(pick(RELATIONS), apply("+", square(x), square(shifted())), pick(List.of("0", "1", "4")));
            default -> apply(pick(RELATIONS), term(), random.nextInt(4) == 0 ? number() : "0");
        };
    }

    private String term() {
        return switch (random.nextInt(divides ? 13 : 10)) {
            case 0 -> apply("*", pick(parts), pick(parts));
            case 1 -> apply("*", square(shifted()), pick(parts));
            case 2 -> apply("+", apply("*", shifted(), variable()), apply("*", shifted(), variable()));
            case 3 -> apply("-", pick(parts), square(shifted()));
            case 4 -> cubic();
            case 5 -> pick(parts);
            case 6 -> branches ? apply("ite", apply("<", shifted(), "0"), pick(parts), variable()) : sum();
            case 10, 11 -> apply("-", apply("/", shifted(), pick(List.of(shifted(), "0"))), shifted());
            case 12 -> apply("/", variable(), pick(parts));
            default -> sum();
        };
    }

    /** Its discriminant is nullified where both coefficients vanish. */
    private String cubic() {
        String z = variable();
        return apply("+", apply("*", z, z, z), apply("*", shifted(), z), shifted());
    }

    private String sum() {
        List<String> terms = new ArrayList<>();
        for (int i = 2 + random.nextInt(2); i > 0; i--) {
            List<String> factors = new ArrayList<>(List.of(number(), "1"));
            for (int degree = random.nextInt(10) / 3; degree > 0; degree--) {
                factors.add(variable());
            }
            terms.add(apply("*", factors.toArray(new String[0])));
        }
        return apply("+", terms.toArray(new String[0]));
    }

    private String shifted() {
        return pick(List.of(variable(), apply("-", variable(), "1"), apply("+", variable(), variable())));
    }

    private String variable() {
        return "x" + random.nextInt(variables);
    }

    private String number() {
        return pick(List.of("1", "1", "2", "3", "(- 1)", "(- 1)", "(- 2)", "0.5"));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String square(String term) {
        return apply("*", term, term);
    }

    static String apply(String operator, String... args) {
        return "(" + operator + " " + String.join(" ", args) + ")";
    }
}
