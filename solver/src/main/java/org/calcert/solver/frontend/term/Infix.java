package org.calcert.solver.frontend.term;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.IndexedRoot;
import org.calcert.solver.core.formula.Sort;

/**
 * Prints terms as Python writes them. What a term uses twice is assigned to a name, on a line before it. Python has no
 * quantifiers and knows no macro's body, so a term with either stays in SMT-LIB.
 */
public final class Infix {
    /** How tightly an expression binds, from the loosest on. */
    private enum Level {
        CONDITIONAL,
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        PRODUCT,
        SIGN,
        POWER,
        ATOM
    }

    /** A term in a place where it needs parentheses if it binds less tightly than this. */
    private record Operand(Term term, Level least) {}

    /** An expression as strings and operands. */
    private record Phrase(Level level, List<Object> pieces) {
        static Phrase of(Level level, Object... pieces) {
            return new Phrase(level, List.of(pieces));
        }
    }

    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?!(and|or|not|if|else|in|is|as|for|del|def|try|from|pass|with|while|class|break|raise|yield|async|await|elif"
                    + "|except|finally|global|import|lambda|nonlocal|return|assert|continue|None|True|False)$)[\\p{L}_][\\p{L}\\d_]*");
    private static final Map<Operator, String> COMPARISONS = Map.of(
            Operator.LESS,
            " < ",
            Operator.AT_MOST,
            " <= ",
            Operator.GREATER,
            " > ",
            Operator.AT_LEAST,
            " >= ",
            Operator.EQUAL,
            " == ");

    private final Map<Term, String> names = new HashMap<>();
    private final StringBuilder out = new StringBuilder();

    private Infix() {}

    public static String text(Term term) {
        Inventory inventory = new Inventory(List.of(term));
        if (term.quantifierDepth() > 0 || inventory.parts().stream().anyMatch(part -> part.kind() == Term.Kind.CALL)) {
            return Printer.text(term);
        }
        Infix infix = new Infix();
        Set<String> taken = new HashSet<>(inventory.names());
        int count = 0;
        for (Term part : inventory.parts()) {
            if (inventory.isRepeated(part)) {
                String name;
                do {
                    name = "t" + ++count;
                } while (taken.contains(name));
                infix.out.append(name).append(" = ");
                infix.print(part);
                infix.out.append('\n');
                infix.names.put(part, name);
            }
        }
        infix.print(term);
        return infix.out.toString();
    }

    /** A name that Python cannot spell is written as SymPy makes it. */
    public static String name(String name) {
        return IDENTIFIER.matcher(name).matches()
                ? name
                : "Symbol(\"" + name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\")";
    }

    /** The index-th real root, from 1, of a minimal polynomial: a fraction, a form with a square root, or SymPy's, which counts from 0. */
    public static String number(List<BigInteger> ascending, int index) {
        Surd surd = Surd.of(ascending, index);
        if (ascending.size() == 2) {
            return Rational.of(ascending.get(0).negate(), ascending.get(1)).toString();
        } else if (surd != null) {
            return surd.text("*", "sqrt(%d)");
        }
        StringBuilder sum = new StringBuilder();
        for (int power = ascending.size() - 1; power >= 0; power--) {
            BigInteger coefficient = ascending.get(power);
            if (coefficient.signum() != 0) {
                sum.append(
                        sum.isEmpty() ? coefficient.signum() < 0 ? "-" : "" : coefficient.signum() < 0 ? " - " : " + ");
                sum.append(
                        power == 0
                                ? coefficient.abs().toString()
                                : coefficient.abs().equals(BigInteger.ONE) ? "x" : coefficient.abs() + "*x");
                sum.append(power > 1 ? "**" + power : "");
            }
        }
        return "CRootOf(" + sum + ", " + (index - 1) + ")";
    }

    private void print(Term root) {
        Deque<Object> open = new ArrayDeque<>(List.of(new Operand(root, Level.CONDITIONAL)));
        while (!open.isEmpty()) {
            Object next = open.pop();
            if (next instanceof Operand operand) {
                Phrase phrase = phrase(plain(operand.term));
                boolean enclosed = phrase.level.compareTo(operand.least) < 0;
                out.append(enclosed ? "(" : "");
                open.push(enclosed ? ")" : "");
                for (int i = phrase.pieces.size() - 1; i >= 0; i--) {
                    open.push(phrase.pieces.get(i));
                }
            } else {
                out.append(next);
            }
        }
    }

    /** Without the wrappers that Python does not write. */
    private Term plain(Term term) {
        Term inner = term;
        while (inner.kind() == Term.Kind.SHARED && !names.containsKey(inner) || is(inner, Operator.TO_REAL)) {
            inner = inner.args()[0];
        }
        return inner;
    }

    private static boolean is(Term term, Operator operator) {
        return term.kind() == Term.Kind.APPLICATION && term.operator() == operator;
    }

    private Phrase phrase(Term term) {
        return switch (term.kind()) {
            case SHARED -> Phrase.of(Level.ATOM, Objects.requireNonNull(names.get(term)));
            case NUMBER ->
                Phrase.of(
                        !term.value().isInteger() ? Level.PRODUCT : term.value().signum() < 0 ? Level.SIGN : Level.ATOM,
                        term.value().toString());
            case ALGEBRAIC -> Phrase.of(Level.SUM, algebraic(term.root()));
            case FUNCTION -> call(name(term.function().name()), term.args());
            case APPLICATION -> application(term.operator(), term.args());
            default -> Phrase.of(Level.ATOM, name(term.name()));
        };
    }

    /** A script's root may be that of a polynomial with factors. */
    private static String algebraic(IndexedRoot root) {
        Real number = Objects.requireNonNull(new Algebra().roots(root.polynomial(), 0, new Point()))
                .get(root.index() - 1);
        return number(List.of(number.minimalPolynomial()), number.rootIndex());
    }

    private Phrase application(Operator operator, Term[] args) {
        return switch (operator) {
            case TRUE, FALSE -> Phrase.of(Level.ATOM, operator == Operator.TRUE ? "True" : "False");
            case NOT -> negation(plain(args[0]));
            case AND -> args.length == 0 ? phrase(Term.TRUE) : conjunction(args);
            case OR -> args.length == 0 ? phrase(Term.FALSE) : joined(Level.OR, " or ", args, Level.NOT, Level.NOT);
            case IMPLIES -> implication(args);
            case XOR -> joined(Level.COMPARISON, " ^ ", args, Level.ATOM, Level.ATOM);
            case EQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
                joined(Level.COMPARISON, Objects.requireNonNull(COMPARISONS.get(operator)), args, Level.SUM, Level.SUM);
            case DISTINCT ->
                args.length == 2
                        ? joined(Level.COMPARISON, " != ", args, Level.SUM, Level.SUM)
                        : enclosed(Level.COMPARISON, "len({", args, "}) == " + args.length);
            case ITE ->
                Phrase.of(
                        Level.CONDITIONAL,
                        new Operand(args[1], Level.OR),
                        " if ",
                        new Operand(args[0], Level.OR),
                        " else ",
                        new Operand(args[2], Level.CONDITIONAL));
            case PLUS -> joined(Level.SUM, " + ", args, Level.SUM, Level.SUM);
            case MINUS ->
                args.length == 1
                        ? Phrase.of(Level.SIGN, "-", new Operand(args[0], Level.POWER))
                        : joined(Level.SUM, " - ", args, Level.SUM, Level.PRODUCT);
            case TIMES -> product(args);
            case DIVIDE -> joined(Level.PRODUCT, "/", args, Level.PRODUCT, Level.POWER);
            case POWER -> joined(Level.POWER, "**", args, Level.ATOM, Level.ATOM);
            case DIV, MOD -> division(operator, args);
            case TO_INT -> call("floor", args);
            case IS_INT -> Phrase.of(Level.COMPARISON, new Operand(args[0], Level.PRODUCT), " % 1 == 0");
            case PI -> Phrase.of(Level.ATOM, "pi");
            default -> call(operator.symbol().replaceFirst("^arc", "a"), args);
        };
    }

    private static Phrase joined(Level level, String between, Term[] args, Level first, Level others) {
        List<Object> pieces = new ArrayList<>();
        for (Term arg : args) {
            Collections.addAll(
                    pieces, pieces.isEmpty() ? "" : between, new Operand(arg, pieces.isEmpty() ? first : others));
        }
        return new Phrase(level, pieces);
    }

    private static Phrase enclosed(Level level, String before, Term[] args, String after) {
        List<Object> pieces = new ArrayList<>(List.of(before));
        pieces.addAll(joined(level, ", ", args, Level.CONDITIONAL, Level.CONDITIONAL).pieces);
        pieces.add(after);
        return new Phrase(level, pieces);
    }

    private static Phrase call(String function, Term[] args) {
        return enclosed(Level.ATOM, function + "(", args, ")");
    }

    private static Phrase negation(Term term) {
        return is(term, Operator.EQUAL) && term.args().length == 2
                ? joined(Level.COMPARISON, " != ", term.args(), Level.SUM, Level.SUM)
                : Phrase.of(Level.NOT, "not ", new Operand(term, Level.ATOM));
    }

    private Phrase implication(Term[] args) {
        Term[] disjuncts = args.clone();
        Arrays.setAll(disjuncts, i -> i < args.length - 1 ? Term.apply(Operator.NOT, args[i]) : args[i]);
        return application(Operator.OR, disjuncts);
    }

    /** A lower bound of a constant that its upper bound follows makes one chain with it. */
    private Phrase conjunction(Term[] args) {
        List<Object> pieces = new ArrayList<>();
        int next = 0;
        while (next < args.length) {
            pieces.add(next == 0 ? "" : " and ");
            Term lower = plain(args[next++]);
            Term upper = next < args.length ? plain(args[next]) : Term.TRUE;
            if (bounds(lower, Operator.GREATER, Operator.AT_LEAST)
                    && bounds(upper, Operator.LESS, Operator.AT_MOST)
                    && isSameConstant(lower.args()[0], upper.args()[0])) {
                Collections.addAll(
                        pieces,
                        new Operand(lower.args()[1], Level.SUM),
                        is(lower, Operator.GREATER) ? " < " : " <= ",
                        new Operand(upper, Level.NOT));
                next++;
            } else {
                pieces.add(new Operand(lower, Level.NOT));
            }
        }
        return new Phrase(Level.AND, pieces);
    }

    private static boolean bounds(Term term, Operator strict, Operator weak) {
        return (is(term, strict) || is(term, weak)) && term.args().length == 2;
    }

    private boolean isSameConstant(Term a, Term b) {
        return plain(a).isConstant() && plain(b).isConstant() && plain(a).name().equals(plain(b).name());
    }

    /** Equal factors in a row make a power. */
    private Phrase product(Term[] args) {
        List<Object> pieces = new ArrayList<>();
        for (int start = 0, end = 1; start < args.length; start = end++) {
            while (end < args.length
                    && (plain(args[end]) == plain(args[start]) || isSameConstant(args[start], args[end]))) {
                end++;
            }
            pieces.add(start == 0 ? "" : "*");
            pieces.add(
                    new Operand(args[start], end - start > 1 ? Level.ATOM : start == 0 ? Level.PRODUCT : Level.POWER));
            pieces.add(end - start > 1 ? "**" + (end - start) : "");
        }
        return new Phrase(Level.PRODUCT, pieces);
    }

    /** Python's operators agree with SMT-LIB's where the divisor is positive. */
    private Phrase division(Operator operator, Term[] args) {
        Term dividend =
                args.length == 2 ? args[0].as(Sort.INT) : Term.apply(operator, Arrays.copyOf(args, args.length - 1));
        Term divisor = args[args.length - 1].as(Sort.INT);
        Operand top = new Operand(dividend, Level.PRODUCT);
        String symbol = operator == Operator.MOD ? " % " : " // ";
        if (plain(divisor).kind() == Term.Kind.NUMBER && plain(divisor).value().signum() > 0) {
            return Phrase.of(Level.PRODUCT, top, symbol, new Operand(divisor, Level.ATOM));
        }
        Operand bottom = new Operand(divisor, Level.SUM);
        return operator == Operator.MOD
                ? Phrase.of(Level.PRODUCT, top, " % abs(", bottom, ")")
                : Phrase.of(Level.PRODUCT, top, " // abs(", bottom, ")*sign(", bottom, ")");
    }
}
