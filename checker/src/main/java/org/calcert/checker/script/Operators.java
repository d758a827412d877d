package org.calcert.checker.script;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node.Kind;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.script.Expression.Part;
import org.calcert.checker.script.Value.Sort;

/** The built-in functions, as the table "From script to formulas" in the certificate format gives them. */
final class Operators {
    static final Set<String> STANDARD =
            Set.of("not", "and", "or", "=>", "xor", "ite", "=", "distinct", "<", "<=", ">", ">=", "+", "-", "*", "/");

    /** The functions of version 2, whose names a script may also declare for itself. */
    static final Set<String> EXTENDED =
            Set.of("^ pow sqrt abs min max to_real to_int is_int div mod implies if iff equiv".split(" "));

    private static final Expression ZERO = new Expression(Fraction.ZERO);
    static final Expression ONE = new Expression(Fraction.ONE);

    final Formulas formulas;

    Operators(Formulas formulas) {
        this.formulas = formulas;
    }

    Value apply(String name, List<Value> args) {
        int count = args.size();
        boolean fits =
                switch (name) {
                    case "and", "or" -> true;
                    case "not", "sqrt", "abs", "to_real", "to_int", "is_int" -> count == 1;
                    case "^", "pow", "div", "mod" -> count == 2;
                    case "ite", "if" -> count == 3;
                    case "+", "-", "*", "min", "max" -> count >= 1;
                    default -> count >= 2;
                };
        if (!fits) {
            throw Fault.of("wrong number of arguments for " + name);
        }
        return switch (name) {
            case "+", "-" -> sorted(sum(args, name.equals("-")), args);
            case "*" -> sorted(product(args), args);
            case "/" -> division(args);
            case "ite", "if" -> choice(args.get(0).asLiteral(), args.get(1), args.get(2));
            case "^", "pow" -> power(args.get(0).asReal().expand(), constant(name, args.get(1)));
            case "sqrt" -> Expression.of(formulas.sqrt(args.get(0).asReal().expand()));
            case "abs" -> choice(compare(">=", args.get(0), ZERO), args.get(0), apply("-", args));
            case "min", "max" -> extremum(name.equals("min") ? "<=" : ">=", args);
            case "to_real" -> args.get(0).asReal();
            case "to_int", "is_int", "div", "mod" -> integer(name, args);
            case "at-most", "at-least" -> count(name.equals("at-most") ? "<=" : ">=", args);
            default -> new Value.Truth(formula(name, args));
        };
    }

    /** The result is an Int if all arguments are. */
    private static Value sorted(Expression result, List<Value> args) {
        boolean whole = true;
        for (Value arg : args) {
            whole &= arg.sort() == Sort.INT;
        }
        return whole ? new Value.Whole(result) : result;
    }

    private static Fraction constant(String function, Value value) {
        Fraction constant = value.asReal().expand();
        if (!constant.numerator().isConstant()) {
            throw Fault.outside(function + " with an argument that is not constant");
        }
        return constant;
    }

    private Expression power(Fraction base, Fraction exponent) {
        BigInteger whole = exponent.numerator().constant();
        if (whole.equals(BigInteger.ONE) && exponent.denominator().equals(BigInteger.TWO)) {
            return Expression.of(formulas.sqrt(base));
        } else if (whole.signum() == 0 || !exponent.isIntegral()) {
            throw Fault.outside("an exponent that is neither 1/2 nor whole and nonzero");
        }
        int times = Limit.EXPONENT.check(whole.bitLength() < 32 ? Math.abs(whole.longValue()) : Long.MAX_VALUE);
        BigInteger denominator = Polynomial.of(base.denominator()).pow(times).constant();
        Expression power = new Expression(new Fraction(base.numerator().pow(times), denominator));
        return whole.signum() > 0 ? power : division(List.of(ONE, power));
    }

    private Value extremum(String relation, List<Value> args) {
        Value best = sorted(args.get(0).asReal(), args);
        for (Value arg : args.subList(1, args.size())) {
            best = choice(compare(relation, best, arg), best, arg);
        }
        return best;
    }

    /** The floor of a constant is the Euclidean quotient of its numerator and its denominator. */
    private static Value integer(String name, List<Value> args) {
        Fraction first = constant(name, args.get(0));
        BigInteger a = first.numerator().constant();
        BigInteger b = first.denominator();
        if (name.equals("is_int")) {
            return new Value.Truth(first.isIntegral() ? Formulas.TRUE : Formulas.FALSE);
        } else if (args.size() == 2) {
            Fraction second = constant(name, args.get(1));
            b = second.numerator().constant();
            if (!first.isIntegral() || !second.isIntegral() || b.signum() == 0) {
                throw Fault.outside(name + " of a fraction or by zero");
            }
        }
        Worker.spend((long) a.bitLength() * b.bitLength() / 500);
        BigInteger rest = a.mod(b.abs());
        BigInteger result = name.equals("mod") ? rest : a.subtract(rest).divide(b);
        return new Value.Whole(new Expression(Fraction.of(Polynomial.of(result))));
    }

    /** Compares the number of true arguments with the first, which is the bound. */
    private Value count(String relation, List<Value> args) {
        List<Value> ones = new ArrayList<>(args.subList(1, args.size()));
        ones.replaceAll(arg -> choice(arg.asLiteral(), ONE, ZERO));
        return new Value.Truth(compare(relation, apply("+", ones), args.get(0)));
    }

    private int formula(String name, List<Value> args) {
        return switch (name) {
            case "not" -> -args.get(0).asLiteral();
            case "and" -> conjunction(args, args.size());
            case "or" -> -conjunction(args, 0);
            case "=>", "implies" -> -conjunction(args, args.size() - 1);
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
                Arrays.setAll(pairs, i -> compare(name, args.get(i), args.get(i + 1)));
                yield all(pairs);
            }
        };
    }

    /** The conjunction of the arguments, those from the given one on negated. */
    private int conjunction(List<Value> args, int negatedFrom) {
        int[] literals = new int[args.size()];
        Arrays.setAll(literals, i -> (i < negatedFrom ? 1 : -1) * args.get(i).asLiteral());
        return formulas.connective(Kind.AND, literals);
    }

    private int distinct(List<Value> args) {
        int[] pairs = new int[Limit.TERMS.check(args.size() * (args.size() - 1L) / 2)];
        for (int i = 0, count = 0; i < args.size(); i++) {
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
        if (relation.equals("iff") || relation.equals("equiv") || (relation.equals("=") && a.sort() == Sort.BOOL)) {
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
        int variable =
                formulas.choice(condition, a.asReal().expand(), b.asReal().expand());
        return sorted(Expression.of(variable), List.of(a, b));
    }

    private static Expression sum(List<Value> args, boolean minus) {
        Fraction later = minus ? Fraction.ONE.negate() : Fraction.ONE;
        List<Part> parts = new ArrayList<>(args.size());
        for (Value arg : args) {
            parts.add(new Part(parts.isEmpty() && args.size() > 1 ? Fraction.ONE : later, arg.asReal()));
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
                    : Expression.of(formulas.quotient(result.expand(), divisor));
        }
        return result;
    }

    private static Expression scaled(Fraction scale, Expression expression) {
        return scale.equals(Fraction.ONE) ? expression : new Expression(List.of(new Part(scale, expression)));
    }
}
