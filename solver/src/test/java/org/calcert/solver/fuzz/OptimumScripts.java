package org.calcert.solver.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random problem with one to three objectives. */
public final class OptimumScripts {
    /** The kinds take turns with the seed. */
    public enum Kind {
        LINEAR,
        MIXED,
        SOFT,
        NONLINEAR
    }

    /** An objective's term, which for a group of soft constraints is their weighted sum. */
    record Goal(String term, boolean maximize) {}

    private static final String[] RELATIONS = {"<=", ">=", "<=", ">=", "<=", ">=", "<", ">", "=", "distinct"};

    final Kind kind;
    final boolean box;
    final List<Goal> goals = new ArrayList<>();

    private final Random random;
    private final List<String> variables = new ArrayList<>();
    private final List<String> integers = new ArrayList<>();
    private final StringBuilder assertions = new StringBuilder();
    private final StringBuilder objectives = new StringBuilder();
    private final String assumption;

    public OptimumScripts(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        kind = Kind.values()[(int) (seed % Kind.values().length)];
        box = random.nextInt(3) == 0;
        assertions.append("(declare-const p Bool)(declare-const q Bool)\n");
        for (int i = kind == Kind.NONLINEAR ? 1 + random.nextInt(2) : 2 + random.nextInt(3); i > 0; i--) {
            declare("x" + i, kind != Kind.LINEAR && random.nextInt(kind == Kind.NONLINEAR ? 6 : 2) == 0);
        }
        for (int i = random.nextInt(kind == Kind.NONLINEAR ? 3 : 5); i >= 0; i--) {
            assertions.append("(assert ").append(formula(random.nextInt(3))).append(")\n");
        }
        for (int i = random.nextInt(4) > 0 ? 0 : 1 + random.nextInt(2); i >= 0; i--) {
            if (kind == Kind.SOFT && random.nextInt(4) > 0) {
                group("g" + i);
            } else {
                boolean squared = kind == Kind.NONLINEAR && random.nextInt(4) == 0;
                String term = squared
                        ? "(+ %s (let ((s (+ x1 (* 2 %s) 1))) (* s s)))".formatted(sum(0), pick(variables))
                        : sum(1);
                Goal goal = new Goal(term, !squared && random.nextBoolean());
                goals.add(goal);
                objectives
                        .append(goal.maximize ? "(maximize " : "(minimize ")
                        .append(goal.term)
                        .append(")\n");
            }
        }
        assumption = random.nextInt(4) > 0 ? "" : random.nextBoolean() ? "p" : "(not q)";
    }

    private void declare(String name, boolean whole) {
        variables.add(name);
        if (whole) {
            integers.add(name);
        }
        assertions.append("(declare-const %s %s)\n".formatted(name, whole ? "Int" : "Real"));
        for (String relation : List.of("<", ">")) {
            if (random.nextInt(4) > 0) {
                String limit = number(relation.equals("<") ? random.nextInt(12) : -random.nextInt(12));
                assertions.append(
                        "(assert (%s%s %s %s))\n".formatted(relation, random.nextInt(6) > 0 ? "=" : "", name, limit));
            }
        }
    }

    private void group(String name) {
        StringBuilder sum = new StringBuilder("(+ 0");
        boolean weighted = random.nextBoolean();
        for (int i = 1 + random.nextInt(14); i > 0; i--) {
            String soft = formula(random.nextInt(2));
            String weight = !weighted
                    ? "1"
                    : random.nextInt(5) > 0 ? Integer.toString(random.nextInt(12) - 2) : random.nextInt(9) + ".5";
            objectives.append("(assert-soft %s :weight %s :id %s)\n".formatted(soft, weight, name));
            sum.append(" (ite %s 0.0 (* 1.0 %s))".formatted(soft, weight));
        }
        goals.add(new Goal(sum + ")", false));
    }

    private String formula(int depth) {
        if (depth > 0) {
            String connective = pick(List.of("or", "or", "or", "and", "=>", "xor"));
            return "(%s %s %s)".formatted(connective, formula(depth - 1), formula(random.nextInt(depth)));
        }
        return random.nextInt(6) == 0
                ? pick(List.of("p", "q", "(not p)", "(not q)"))
                : "(%s %s %s)".formatted(pick(List.of(RELATIONS)), sum(1), number(random.nextInt(21) - 10));
    }

    private String sum(int depth) {
        StringBuilder sum = new StringBuilder("(+ " + number(random.nextInt(3) - 1));
        for (int i = random.nextInt(3); i >= 0; i--) {
            sum.append(" (* %s %s)".formatted(number(random.nextInt(9) - 4), factor(depth)));
        }
        return sum + ")";
    }

    private String factor(int depth) {
        String variable = pick(variables);
        int form = random.nextInt(depth == 0 ? 10 : 14);
        if (form < 4 && kind == Kind.NONLINEAR) {
            return "(* %s %s)".formatted(variable, pick(variables));
        } else if (form == 10) {
            return "(ite %s (to_real %s) %s.0)"
                    .formatted(random.nextBoolean() ? "p" : "(> " + sum(0) + " 0)", variable, random.nextInt(4));
        } else if (form == 11 && kind == Kind.NONLINEAR && !integers.contains(variable)) {
            return "(/ 1.0 %s)".formatted(variable);
        } else if (form == 12 && integers.contains(variable)) {
            return "(%s %s %d)".formatted(random.nextBoolean() ? "div" : "mod", variable, 2 + random.nextInt(3));
        }
        return variable;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String number(int value) {
        return value < 0 ? "(- " + -value + ")" : Integer.toString(value);
    }

    /** The assertions and the assumption, without objectives. */
    String context() {
        return assertions + (assumption.isEmpty() ? "" : "(assert " + assumption + ")\n");
    }

    private String priority() {
        return "(set-option :opt.priority " + (box ? "box" : "lex") + ")\n";
    }

    /** It has one query, after an objective that is popped. */
    public String script() {
        return priority() + "(set-option :value-format root-obj)(set-option :reproducible-resource-limit 100000000)\n"
                + assertions
                + "(push)(maximize x1)(assert-soft p :id g0)(pop)\n" + objectives + "(check-sat-assuming (" + assumption
                + "))\n(get-objectives)\n";
    }

    String forZ3() {
        return priority() + context() + objectives + "(check-sat)\n(get-objectives)\n";
    }
}
