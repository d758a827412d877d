package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node.Kind;
import org.calcert.checker.limit.Limit;

/** The built-in functions, as the table "From script to formulas" in the certificate format gives them. */
final class Operators {
    private static final Set<String> NAMES =
            Set.of("not", "and", "or", "=>", "xor", "ite", "=", "distinct", "<", "<=", ">", ">=", "+", "-", "*", "/");

    private final Formulas formulas;

    Operators(Formulas formulas) {
        this.formulas = formulas;
    }

    static boolean has(String name) {
        return NAMES.contains(name);
    }

    Value apply(String name, List<Value> args) {
        int count = args.size();
        boolean fits =
                switch (name) {
                    case "and", "or" -> true;
                    case "not" -> count == 1;
                    case "ite" -> count == 3;
                    case "+", "-", "*" -> count >= 1;
                    default -> count >= 2;
                };
        if (!fits) {
            throw Fault.of("wrong number of arguments for " + name);
        }
        return switch (name) {
            case "+", "-" -> sum(args, name.equals("-"));
            case "*" -> product(args);
            case "/" -> division(args);
            case "ite" -> choice(args.get(0).asLiteral(), args.get(1), args.get(2));
            default -> new Value.Truth(formula(name, args));
        };
    }

    private int formula(String name, List<Value> args) {
        return switch (name) {
            case "not" -> -args.get(0).asLiteral();
            case "and" -> conjunction(args, args.size());
            case "or" -> -conjunction(args, 0);
            case "=>" -> -conjunction(args, args.size() - 1);
            case "xor" -> {
                int literal = args.get(0).asLiteral();
                for (Value arg : args.subList(1, args.size())) {
                    literal = formulas.connective(Kind.XOR, literal, arg.asLiteral());
                }
                yield literal;
            }
            case "distinct" -> distinct(args);
            default -> {
                int[] pairs = new int[args.size() - 1];
                for (int i = 0; i < pairs.length; i++) {
                    pairs[i] = compare(name, args.get(i), args.get(i + 1));
                }
                yield all(pairs);
            }
        };
    }

    /** The conjunction of the arguments, those from the given one on negated. */
    private int conjunction(List<Value> args, int negatedFrom) {
        int[] literals = new int[args.size()];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = (i < negatedFrom ? 1 : -1) * args.get(i).asLiteral();
        }
        return formulas.connective(Kind.AND, literals);
    }

    private int distinct(List<Value> args) {
        int[] pairs = new int[Limit.TERMS.check(args.size() * (args.size() - 1L) / 2)];
        int count = 0;
        for (int i = 0; i < args.size(); i++) {
            for (int j = i + 1; j < args.size(); j++) {
                pairs[count++] = -compare("=", args.get(i), args.get(j));
            }
        }
        return all(pairs);
    }

    private int all(int[] pairs) {
        return pairs.length == 1 ? pairs[0] : formulas.connective(Kind.AND, pairs);
    }

    private int compare(String relation, Value a, Value b) {
        if (relation.equals("=") && a.sort() == Sort.BOOL) {
            return -formulas.connective(Kind.XOR, a.asLiteral(), b.asLiteral());
        }
        Fraction difference = a.asReal().expand().subtract(b.asReal().expand());
        return switch (relation) {
            case ">" -> formulas.atom(1, difference);
            case "<" -> formulas.atom(-1, difference);
            case ">=" -> -formulas.atom(-1, difference);
            case "<=" -> -formulas.atom(1, difference);
            default -> formulas.atom(0, difference);
        };
    }

    private Value choice(int condition, Value a, Value b) {
        if (a.sort() == Sort.BOOL) {
            return new Value.Truth(formulas.connective(Kind.ITE, condition, a.asLiteral(), b.asLiteral()));
        }
        return new Expression(Fraction.variable(
                formulas.choice(condition, a.asReal().expand(), b.asReal().expand())));
    }

    private static Expression sum(List<Value> args, boolean minus) {
        Fraction later = minus ? Fraction.ONE.negate() : Fraction.ONE;
        List<Expression.Part> parts = new ArrayList<>(args.size());
        for (Value arg : args) {
            parts.add(new Expression.Part(parts.isEmpty() && args.size() > 1 ? Fraction.ONE : later, arg.asReal()));
        }
        return new Expression(parts);
    }

    private static Expression product(List<Value> args) {
        Fraction scale = Fraction.ONE;
        Expression rest = null;
        for (Value arg : args) {
            Expression factor = arg.asReal();
            if (factor.isKnownConstant()) {
                scale = scale.multiply(factor.expand()).reduced();
            } else {
                rest = rest == null ? factor : new Expression(rest.expand().multiply(factor.expand()));
            }
        }
        return rest == null ? new Expression(scale) : scaled(scale, rest);
    }

    private Expression division(List<Value> args) {
        Expression result = args.get(0).asReal();
        for (Value arg : args.subList(1, args.size())) {
            Fraction divisor = arg.asReal().expand();
            result = divisor.numerator().isConstant() && !divisor.numerator().isZero()
                    ? scaled(divisor.reciprocal(), result)
                    : new Expression(Fraction.variable(formulas.quotient(result.expand(), divisor)));
        }
        return result;
    }

    private static Expression scaled(Fraction scale, Expression expression) {
        return scale.equals(Fraction.ONE)
                ? expression
                : new Expression(List.of(new Expression.Part(scale, expression)));
    }
}
