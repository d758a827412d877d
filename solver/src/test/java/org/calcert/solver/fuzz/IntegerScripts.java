package org.calcert.solver.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Short dialogues over Int and Real, with divisors of any sign, casts, scopes, and a name whose sort changes with them. */
public final class IntegerScripts {
    private final Random random;
    private final boolean nonlinear;
    private final boolean mixed;
    private final boolean quantifiers;
    /** The greatest coefficient. Large ones make thin cases, which need cuts. */
    private final int size;

    private final List<String> integers = new ArrayList<>(List.of("i", "j", "k"));
    private final List<String> reals = new ArrayList<>(List.of("x", "y"));
    private int bound;

    private IntegerScripts(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        nonlinear = random.nextInt(4) == 0;
        mixed = random.nextInt(3) == 0;
        quantifiers = !nonlinear && random.nextInt(4) == 0;
        size = quantifiers ? 4 : new int[] {3, 7, 30}[random.nextInt(3)];
    }

    public static String of(long seed) {
        return new IntegerScripts(seed).script();
    }

    private String script() {
        StringBuilder script = new StringBuilder(
                "(declare-const i Int)(declare-const j Int)(declare-const k Int)(declare-const x Real)(declare-const y Real)\n");
        for (int query = 0; query < 3; query++) {
            boolean scoped = query < 2 || random.nextBoolean();
            List<String> owner = mixed && random.nextBoolean() ? reals : integers;
            if (scoped) {
                script.append(query == 0 ? "(assert " + formula(1) + ")" : "");
                script.append("(push 1)(declare-const s " + (owner == reals ? "Real" : "Int") + ")\n");
                owner.add("s");
            }
            boolean dense = !quantifiers && random.nextInt(3) == 0;
            for (int count = 1 + random.nextInt(quantifiers ? 2 : 5); count > 0; count--) {
                script.append("(assert "
                        + (dense ? strip() : quantifiers && count == 1 ? quantified(1) : formula(random.nextInt(3)))
                        + ")\n");
            }
            script.append(scoped ? "(check-sat)(pop 1)\n" : "(check-sat)\n");
            owner.remove("s");
        }
        return script.toString();
    }

    /** A sum of most variables between two near bounds. */
    private String strip() {
        StringBuilder sum = new StringBuilder("(+ 0");
        for (String variable : integers) {
            sum.append(random.nextInt(4) == 0 ? "" : " (* " + numeral(size) + " " + variable + ")");
        }
        sum.append(mixed && random.nextBoolean() ? " " + pick(reals) : nonlinear ? " " + whole(1) : "");
        int low = random.nextInt(2 * size);
        return "(" + pick("<", "<=", "<=") + " " + low + " " + sum + ") " + (low + random.nextInt(size)) + ")";
    }

    private String quantified(int depth) {
        List<String> owner = mixed && random.nextInt(3) == 0 ? reals : integers;
        String name = "v" + bound++;
        owner.addAll(List.of(name, name));
        String body = "(" + pick("or", "and") + " " + formula(0) + " "
                + (depth > 0 && random.nextInt(3) == 0 ? quantified(depth - 1) : formula(1)) + ")";
        owner.removeIf(name::equals);
        return "(" + pick("forall", "forall", "exists") + " ((" + name + (owner == reals ? " Real)) " : " Int)) ")
                + body + ")";
    }

    private String formula(int depth) {
        if (depth > 0) {
            return "(" + pick("or", "and", "=>", "xor") + " " + formula(depth - 1) + " "
                    + formula(random.nextInt(depth)) + ")";
        }
        int deep = quantifiers ? 1 : 2;
        String relation = pick("=", "=", "<", "<=", ">", "distinct");
        if (mixed && random.nextBoolean()) {
            return random.nextInt(6) == 0
                    ? "(is_int " + real(deep) + ")"
                    : "(" + relation + " " + real(deep) + " " + real(1) + ")";
        }
        return "(" + relation + " " + whole(deep) + " " + whole(1) + ")";
    }

    private String whole(int depth) {
        return switch (depth == 0 ? -1 - random.nextInt(4) : random.nextInt(11)) {
            case 0, 1, 2 -> "(" + pick("+", "-") + " " + whole(depth - 1) + " " + whole(depth - 1) + ")";
            case 3, 4 -> "(* " + numeral(size) + " " + whole(depth - 1) + ")";
            case 5, 6 -> "(" + pick("div", "mod") + " " + whole(depth - 1) + " " + divisor() + ")";
            case 7 ->
                random.nextBoolean()
                        ? "(abs " + whole(depth - 1) + ")"
                        : "(ite (< " + whole(0) + " " + whole(0) + ") " + whole(depth - 1) + " " + whole(0) + ")";
            case 8 -> mixed ? "(to_int " + real(depth - 1) + ")" : whole(0);
            case 9, 10 -> nonlinear ? "(* " + whole(depth - 1) + " " + pick(integers) + ")" : whole(0);
            case -1 -> numeral(size);
            default -> pick(integers);
        };
    }

    /** What a division by zero gives is open, and under a quantifier that is beyond a checkable answer. */
    private String divisor() {
        String number = numeral(5);
        return quantifiers && number.equals("0") ? "2" : nonlinear && random.nextInt(3) == 0 ? whole(0) : number;
    }

    private String real(int depth) {
        return switch (depth == 0 ? -1 : random.nextInt(6)) {
            case 0, 1 -> "(" + pick("+", "-") + " " + real(depth - 1) + " " + real(depth - 1) + ")";
            case 2 -> "(/ " + real(depth - 1) + " " + pick("2.0", "3.0", "(- 0.4)") + ")";
            case 3 -> "(to_real " + whole(depth - 1) + ")";
            case 4 -> nonlinear ? "(* " + real(depth - 1) + " " + pick(reals) + ")" : pick("0.5", "2.25", "(- 1.0)");
            default -> random.nextInt(4) == 0 ? "(to_real " + pick(integers) + ")" : pick(reals);
        };
    }

    private String numeral(int largest) {
        int value = random.nextInt(2 * largest + 1) - largest;
        return value < 0 ? "(- " + -value + ")" : Integer.toString(value);
    }

    private String pick(String... options) {
        return pick(List.of(options));
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
