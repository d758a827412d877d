package org.calcert.solver.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Long dialogues of push, pop, assertions and assumptions. Variables come and go with their scopes, and constraints
 * mostly tie a variable to its neighbours, so that a query has several parts that join and come apart, some of them large.
 * Popped assertions return. Three seeds in four are linear.
 */
public final class RandomSequences {
    private static final List<String> RELATIONS = List.of("<", "<=", "=", ">=", ">", "<=", ">=", "distinct");
    private static final int BOOLS = 4;

    /** A formula, and how many variables must be declared for it. */
    private record Said(String formula, int variables) {}

    private final Random random;
    private final boolean linear;
    private final boolean quantified;
    private final String minusOne;
    private final StringBuilder text = new StringBuilder();
    private final List<Said> said = new ArrayList<>();
    /** For each open scope, the number of variables before it. */
    private final List<Integer> scopes = new ArrayList<>();

    private int variables;

    /** The variable near which the next formula is made. */
    private int focus;

    /** How many quantifiers enclose the next formula. */
    private int binders;

    private RandomSequences(long seed, boolean quantified) {
        this.quantified = quantified;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        linear = isLinear(seed);
        // This spelling makes the certificate one of version 2, whose models are changes.
        minusOne = random.nextBoolean() ? "-1" : "(- 1)";
        for (int i = 0; i < BOOLS; i++) {
            text.append("(declare-const p").append(i).append(" Bool)\n");
        }
    }

    static boolean isLinear(long seed) {
        return seed % 4 != 3;
    }

    public static String of(long seed) {
        return new RandomSequences(seed, false).write();
    }

    /** One in which some formulas have quantifiers. The calls of a function among them share their bound variable. */
    public static String withQuantifiers(long seed) {
        RandomSequences script = new RandomSequences(seed, true);
        script.text.append("(define-fun gap ((a Real) (b Real)) Bool (exists ((t Real)) (< a t (- b t))))\n");
        for (int i = 0; i < seed % 3 * 8; i++) {
            String idle = script.declare();
            script.text.append("(assert (> " + idle + " " + i % 2 + "))\n");
        }
        return script.write();
    }

    private String write() {
        declare();
        declare();
        for (int queries = linear && !quantified ? 60 : 20; queries > 0; ) {
            queries -= step() ? 1 : 0;
        }
        return text.toString();
    }

    /** Returns whether it was a query. */
    private boolean step() {
        int choice = random.nextInt(40);
        if (choice < 5) {
            text.append("(push 1)\n");
            scopes.add(variables);
        } else if (choice < 11) {
            pop();
        } else if (choice < 13) {
            declare();
        } else if (choice == 13) {
            chain(random.nextInt(4) == 0 && !quantified ? linear ? 70 : 20 : 3);
        } else if (choice < 22) {
            // An outermost scope that is soon contradictory would test little.
            text.append("(assert " + (scopes.isEmpty() ? apply("=>", bool(), recalled()) : recalled()) + ")\n");
        } else if (choice < 30) {
            text.append("(check-sat)\n");
        } else {
            text.append("(check-sat-assuming (");
            for (int i = random.nextInt(3); i >= 0; i--) {
                text.append(random.nextBoolean() ? literal() : recalled()).append(i > 0 ? " " : "))\n");
            }
        }
        return choice >= 22;
    }

    private void pop() {
        if (!scopes.isEmpty()) {
            int count = random.nextInt(4) == 0 ? 1 + random.nextInt(scopes.size()) : 1;
            text.append("(pop ").append(count).append(")\n");
            for (int i = 0; i < count; i++) {
                variables = scopes.remove(scopes.size() - 1);
            }
        }
    }

    private String declare() {
        text.append("(declare-const x").append(variables).append(" Real)\n");
        return "x" + variables++;
    }

    /** New variables, each of which has a value whatever those before it have. */
    private void chain(int length) {
        for (int i = 0; i < length && variables < (linear ? 200 : 40); i++) {
            String last = "x" + (variables - 1);
            String next = declare();
            String above = apply("+", last, "1");
            String link =
                    switch (random.nextInt(5)) {
                        case 0 -> apply("=", next, above);
                        case 1 -> apply("or", apply("=", next, last), apply(">", next, above));
                        case 2 -> apply("=", next, apply("ite", apply("<", last, "2"), above, "0"));
                        default -> apply("<=", last, next, above);
                    };
            text.append("(assert ").append(link).append(")\n");
        }
    }

    /** A new formula, or at times an old one. */
    private String recalled() {
        Said old = said.isEmpty() ? null : said.get(random.nextInt(said.size()));
        if (old != null && old.variables <= variables && random.nextInt(4) == 0) {
            return random.nextInt(4) == 0 ? apply("not", old.formula) : old.formula;
        }
        focus = random.nextBoolean() ? variables - 1 : random.nextInt(variables);
        String formula = formula(random.nextInt(3));
        said.add(new Said(formula, focus + 1));
        return formula;
    }

    private String quantifier(int depth) {
        if (random.nextInt(4) == 0) {
            return apply("gap", variable(), side());
        }
        String variable = "((t" + binders++ + " Real))";
        String body = apply(random.nextBoolean() ? "or" : "and", formula(depth - 1), formula(0));
        binders--;
        return apply(random.nextBoolean() ? "forall" : "exists", variable, body);
    }

    private String formula(int depth) {
        if (quantified && depth > 0 && random.nextInt(3) == 0) {
            return quantifier(depth);
        }
        return switch (depth == 0 ? 99 : random.nextInt(12)) {
            case 0, 1, 2, 3 -> apply("or", formula(depth - 1), formula(depth - 1));
            case 4, 5 -> apply("and", formula(depth - 1), formula(depth - 1));
            case 6 -> apply(random.nextBoolean() ? "xor" : "=>", formula(depth - 1), formula(depth - 1));
            case 7 -> apply("ite", literal(), formula(depth - 1), formula(depth - 1));
            case 8 -> apply("not", formula(depth - 1));
            case 9 -> literal();
            default -> apply(RELATIONS.get(random.nextInt(RELATIONS.size())), term(), side());
        };
    }

    private String term() {
        return switch (random.nextInt(linear ? 7 : 10)) {
            case 0 -> apply("+", variable(), variable());
            case 1 -> apply("+", apply("*", number(), variable()), apply("*", number(), variable()), variable());
            case 2 -> apply("-", variable(), number());
            case 3 -> apply("ite", random.nextBoolean() ? bool() : apply("<", variable(), side()), variable(), side());
            case 7, 8 -> apply("*", variable(), variable());
            case 9 -> apply("/", side(), variable());
            default -> variable();
        };
    }

    private String side() {
        return random.nextInt(3) == 0 ? variable() : number();
    }

    private String variable() {
        if (binders > 0 && random.nextBoolean()) {
            return "t" + random.nextInt(binders);
        }
        return "x" + Math.max(0, focus - random.nextInt(3));
    }

    private String number() {
        List<String> numbers = List.of("0", "0", "1", "1", "2", "3", "0.5", minusOne, minusOne, "3000000019");
        return numbers.get(random.nextInt(numbers.size()));
    }

    private String bool() {
        return "p" + random.nextInt(BOOLS);
    }

    private String literal() {
        return random.nextBoolean() ? bool() : apply("not", bool());
    }

    private static String apply(String operator, String... args) {
        return RandomScripts.apply(operator, args);
    }
}
