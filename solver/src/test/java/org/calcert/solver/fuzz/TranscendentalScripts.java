package org.calcert.solver.fuzz;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/**
 * Random scripts with transcendental functions, each built around a rational point at which Apfloat evaluates its terms.
 * Arguments include poles, numbers outside the domains, and numbers up to 10^20. Open values are taken to be 0.
 */
public final class TranscendentalScripts {
    private static final int DIGITS = 56;
    private static final Apfloat ONE = new Apfloat(1, DIGITS);
    private static final Apfloat NEGLIGIBLE = new Apfloat("1e-25");

    /** The functions that cvc5 has come first. */
    private static final List<String> FUNCTIONS = List.of(
            "exp", "sin", "cos", "sin", "exp", "tan", "arctan", "arcsin", "arccos", "log", "log", "sqrt", "tanh",
            "sinh", "arctan2", "^");

    private static final int OF_CVC5 = 9;

    private static final String EVALUATED = "; evaluated: ";

    private record Valued(String text, Apfloat value) {}

    private final Random random;
    private final boolean portable;
    private final List<Valued> variables = new ArrayList<>();

    /** Whether a value was open. */
    private boolean open;

    /** Whether a value was too large, or too near a singularity, for the digits to be trusted. */
    private boolean doubtful;

    private TranscendentalScripts(long seed) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.portable = isPortable(seed);
    }

    public static String of(long seed) {
        return new TranscendentalScripts(seed).script();
    }

    /** Whether cvc5 reads the script. */
    static boolean isPortable(long seed) {
        return seed % 2 == 0;
    }

    /** For one of these scripts: sat if its point is a solution, unsat if that is the only candidate and is none, else null. */
    public static @Nullable String evaluated(String script) {
        return script.contains(EVALUATED)
                ? script.substring(script.indexOf(EVALUATED) + EVALUATED.length())
                        .strip()
                : null;
    }

    private String script() {
        StringBuilder out = new StringBuilder("(set-logic ALL)\n");
        boolean pinned = random.nextInt(3) == 0;
        for (int i = random.nextInt(3); i >= 0; i--) {
            Valued value = number();
            variables.add(new Valued("x" + i, value.value()));
            out.append("(declare-const x%d Real)\n".formatted(i));
            if (pinned) {
                out.append("(assert (= x%d %s))\n".formatted(i, value.text()));
            } else if (random.nextInt(6) > 0) {
                out.append("(assert (<= (- %2$s %3$d) x%1$d (+ %2$s 0.5)))\n"
                        .formatted(i, value.text(), random.nextInt(3)));
            }
        }
        boolean holds = true;
        for (int i = random.nextInt(3); i >= 0; i--) {
            boolean disjunction = random.nextInt(4) == 0;
            out.append(disjunction ? "(assert (or " : "(assert ");
            holds &= disjunction ? atom(out) | atom(out.append(' ')) : atom(out);
            out.append(disjunction ? "))\n" : ")\n");
        }
        String expected = doubtful ? null : holds ? "sat" : pinned && !open ? "unsat" : null;
        return out + "(check-sat)\n" + (expected == null ? "" : EVALUATED + expected + "\n");
    }

    /** Compares a term with another, or with a decimal near its own value. Returns whether that holds at the point. */
    private boolean atom(StringBuilder out) {
        Valued left = call(random.nextInt(3));
        Valued right = term(1);
        if (random.nextBoolean() && left.value().scale() > -20 && left.value().scale() < 30) {
            BigDecimal near = new BigDecimal(left.value().toString())
                    .round(new MathContext(1 + random.nextInt(random.nextInt(8) == 0 ? 22 : 4)));
            right = decimal(near);
        }
        int sign = isZero(left.value().subtract(right.value()), right.value())
                ? 0
                : left.value().compareTo(right.value());
        String relation =
                List.of("<", "<=", ">", ">=", "=", "<", ">", "distinct").get(random.nextInt(8));
        out.append("(" + relation + " " + left.text() + " " + right.text() + ")");
        return relation.equals("distinct") ? sign != 0 : relation.contains(sign < 0 ? "<" : sign > 0 ? ">" : "=");
    }

    /** A number that is small beside another is either 0 or lost in the digits. */
    private boolean isZero(Apfloat value, Apfloat beside) {
        boolean small = ApfloatMath.abs(value)
                        .compareTo(NEGLIGIBLE.multiply(ApfloatMath.abs(beside).add(ONE)))
                < 0;
        doubtful |= small;
        return small;
    }

    private static Valued decimal(BigDecimal value) {
        String text = value.abs().setScale(Math.max(1, value.scale())).toPlainString();
        return new Valued(value.signum() < 0 ? "(- " + text + ")" : text, new Apfloat(value, DIGITS));
    }

    private Valued number() {
        int kind = random.nextInt(10);
        if (kind == 0 && !portable) {
            return decimal(BigDecimal.valueOf(random.nextInt(19) - 9, -random.nextInt(21)));
        }
        return decimal(
                kind < 5 ? BigDecimal.valueOf(random.nextInt(5) - 2L) : BigDecimal.valueOf(random.nextInt(81) - 40, 1));
    }

    private Valued term(int depth) {
        int kind = random.nextInt(depth == 0 ? 6 : 13);
        if (kind < 4) {
            return variables.get(random.nextInt(variables.size()));
        } else if (kind == 4 || kind == 5 && random.nextBoolean()) {
            return number();
        } else if (kind == 5) {
            int halves = 1 + random.nextInt(4);
            return new Valued(
                    "(* real.pi (/ %d 2))".formatted(halves),
                    ApfloatMath.pi(DIGITS).multiply(new Apfloat(halves / 2.0, DIGITS)));
        } else if (kind < 8) {
            return call(depth - 1);
        }
        Valued a = term(depth - 1);
        Valued b = term(depth - 1);
        String both = " " + a.text() + " " + b.text() + ")";
        return switch (kind) {
            case 8 -> new Valued("(+" + both, a.value().add(b.value()));
            case 9 -> new Valued("(-" + both, a.value().subtract(b.value()));
            case 10 -> new Valued("(*" + both, a.value().multiply(b.value()));
            case 11 -> new Valued("(/" + both, divide(a.value(), b.value()));
            default -> new Valued("(ite (<" + both + both, ApfloatMath.min(a.value(), b.value()));
        };
    }

    private Apfloat openValue() {
        open = true;
        return Apfloat.ZERO;
    }

    /** The sign of an argument. */
    private int sign(Apfloat value) {
        return value.signum() == 0 || isZero(value, ONE) ? 0 : value.signum();
    }

    private Apfloat divide(Apfloat a, Apfloat b) {
        return sign(b) == 0 ? openValue() : a.divide(b);
    }

    private Valued call(int depth) {
        String name = FUNCTIONS.get(random.nextInt(portable ? OF_CVC5 : FUNCTIONS.size()));
        Valued a = term(depth);
        if (!name.equals("arctan2") && !name.equals("^")) {
            return new Valued(
                    "(" + name + " " + a.text() + ")",
                    trusted(apply(name, a.value().precision(DIGITS))));
        }
        Valued b = name.equals("^") && random.nextBoolean()
                ? decimal(BigDecimal.valueOf(5 + 10L * random.nextInt(8), 2))
                : call(0);
        Apfloat value;
        if (name.equals("arctan2")) {
            value = (sign(a.value()) | sign(b.value())) == 0
                    ? openValue()
                    : ApfloatMath.atan2(a.value(), b.value().precision(DIGITS));
        } else {
            doubtful |= sign(a.value()) <= 0;
            value = exp(b.value().multiply(apply("log", a.value().precision(DIGITS))));
        }
        return new Valued("(" + name + " " + a.text() + " " + b.text() + ")", trusted(value));
    }

    private Apfloat trusted(Apfloat value) {
        doubtful |= value.signum() == 0 ? !open : value.precision() < 30;
        return value;
    }

    private Apfloat exp(Apfloat a) {
        doubtful |= a.scale() > 2;
        return a.scale() > 2 ? ONE : ApfloatMath.exp(a).precision(Math.min(a.precision(), DIGITS));
    }

    private Apfloat apply(String name, Apfloat a) {
        doubtful |= a.scale() > 25;
        if (doubtful) {
            return ONE;
        }
        return switch (name) {
            case "exp" -> exp(a);
            case "sin" -> ApfloatMath.sin(a);
            case "cos" -> a.signum() == 0 ? ONE : ApfloatMath.cos(a);
            case "tan" -> divide(apply("sin", a), apply("cos", a));
            case "arctan" -> ApfloatMath.atan(a);
            case "log" -> sign(a) > 0 ? ApfloatMath.log(a) : openValue();
            case "sqrt" -> sign(a) >= 0 ? ApfloatMath.sqrt(ApfloatMath.abs(a)) : openValue();
            case "sinh" -> exp(a).subtract(exp(a.negate())).divide(ONE.add(ONE));
            case "tanh" -> ONE.subtract(ONE.add(ONE).divide(exp(a.add(a)).add(ONE)));
            default -> {
                Apfloat rest = ONE.subtract(a.multiply(a));
                if (sign(rest) < 0) {
                    yield openValue();
                }
                Apfloat root = ApfloatMath.sqrt(ApfloatMath.abs(rest));
                yield name.equals("arcsin") ? ApfloatMath.atan2(a, root) : ApfloatMath.atan2(root, a);
            }
        };
    }
}
