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
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.script.Expression.Part;

/**
 * The built-in functions, as the table "From script to formulas" in the certificate format gives them. Those that stand
 * for a part's variables are left to that part. Each command has its own object.
 */
public final class Operators {
    static final Set<String> STANDARD =
            Set.of("not", "and", "or", "=>", "xor", "ite", "=", "distinct", "<", "<=", ">", ">=", "+", "-", "*", "/");

    /** The functions of version 2 that need no part. A script may also declare their names for itself. */
    private static final Set<String> EXTENDED = Set.of("^ pow abs min max to_real implies if iff equiv".split(" "));

    private static final Expression ZERO = new Expression(Fraction.ZERO);
    static final Expression ONE = new Expression(Fraction.ONE);

    public final Formulas formulas;
    final Vocabulary vocabulary;

    /** The first version of the format that reads the command so far. Writers of earlier versions skip it. */
    int version = 1;

    /** Whether it has read a negative power, which Z3 takes for 0 where the base is 0. */
    boolean negativePower;

    Operators(Formulas formulas, Vocabulary vocabulary) {
        this.formulas = formulas;
        this.vocabulary = vocabulary;
    }

    /** Notes that the command has a form which the versions before this one do not read. */
    public void needs(int first) {
        version = Math.max(version, first);
    }

    /** Whether a name is a built-in function. If so, the command needs that function's version. */
    boolean knows(String name) {
        if (STANDARD.contains(name)) {
            return true;
        }
        Word word = vocabulary.word(name);
        int first = EXTENDED.contains(name) ? 2 : word == null || word.most() == 0 ? 0 : word.version();
        needs(first);
        return first > 0;
    }

    /** Applies a built-in function, whatever meaning the script has given to its name. */
    public Value apply(String name, List<Value> args) {
        Word word = STANDARD.contains(name) || EXTENDED.contains(name) ? null : vocabulary.word(name);
        int count = args.size();
        if (word == null ? !takes(name, count) : count < word.least() || count > word.most()) {
            throw Fault.of("wrong number of arguments for " + name);
        } else if (word != null) {
            needs(word.version());
            return vocabulary.read(name, args, this);
        }
        return switch (name) {
            case "+", "-" -> sorted(sum(args, name.equals("-")), args);
            case "*" -> sorted(product(args), args);
            case "/" -> division(args);
            case "ite", "if" -> choice(args.get(0).asLiteral(), args.get(1), args.get(2));
            case "^", "pow" -> power(args);
            case "abs" -> choice(compare(">=", args.get(0), ZERO), args.get(0), apply("-", args));
            case "min", "max" -> extremum(name.equals("min") ? "<=" : ">=", args);
            case "to_real" -> args.get(0).asReal();
            default -> new Value.Truth(formula(name, args));
        };
    }

    private static boolean takes(String name, int count) {
        return switch (name) {
            case "and", "or" -> true;
            case "not", "abs", "to_real" -> count == 1;
            case "^", "pow" -> count == 2;
            case "ite", "if" -> count == 3;
            case "+", "-", "*", "min", "max" -> count >= 1;
            default -> count >= 2;
        };
    }

    /** Applies a function that is written {@code (_ name index)}. */
    Value apply(String name, Fraction index, List<Value> args) {
        Value number = new Value.Whole(new Expression(index));
        if (name.equals("divisible")) {
            Fault.require(
                    args.size() == 1 && !index.numerator().isZero(),
                    "divisible needs a positive index and one argument");
            return new Value.Truth(compare("=", apply("mod", List.of(args.get(0), number)), ZERO));
        }
        List<Value> ones = new ArrayList<>(args);
        ones.replaceAll(arg -> choice(arg.asLiteral(), ONE, ZERO));
        return new Value.Truth(compare(name.equals("at-most") ? "<=" : ">=", apply("+", ones), number));
    }

    /** Compares the weight of the true arguments with the first index. The other indices are their weights. */
    Value weighted(String relation, List<Fraction> indices, List<Value> args) {
        Fault.require(!args.isEmpty() && indices.size() == args.size() + 1, "expected a weight for each argument");
        List<Value> summands = new ArrayList<>();
        for (Value arg : args) {
            Value weight = new Expression(indices.get(summands.size() + 1));
            summands.add(apply("*", List.of(weight, choice(arg.asLiteral(), ONE, ZERO))));
        }
        return new Value.Truth(compare(relation, apply("+", summands), new Expression(indices.get(0))));
    }

    /** The Real term for the variable of an operation on Real or Int arguments. */
    public Expression variable(Operation operation, List<Value> args) {
        List<Fraction> operands = new ArrayList<>();
        for (Value arg : args) {
            operands.add(arg.asReal().expand());
        }
        return Expression.of(formulas.variable(operation, operands));
    }

    /** An argument as a parameter of this sort takes it. As in Z3, a Real for an Int stands for its floor. */
    Value argument(Value arg, Sort sort) {
        if (sort == Sort.INT && arg.sort() == Sort.REAL) {
            needs(3);
            return apply("to_int", List.of(arg));
        }
        return arg.as(sort);
    }

    /** Applies a function of the script's that has no body. It takes 1 for true, and 0 for false. */
    Value apply(Meaning.Declared declared, List<Value> args) {
        Fault.require(args.size() == declared.sorts().size(), "wrong number of arguments for a declared function");
        List<Fraction> operands = new ArrayList<>();
        for (int i = 0; i < args.size(); i++) {
            Value arg = argument(args.get(i), declared.sorts().get(i));
            operands.add((arg.sort() == Sort.BOOL ? choice(arg.asLiteral(), ONE, ZERO) : arg).polynomial());
        }
        return Value.of(
                declared.result(), Fraction.variable(formulas.variable(declared.function(), operands)), formulas);
    }

    /** The result is an Int if all arguments are. */
    private static Value sorted(Expression result, List<Value> args) {
        boolean whole = true;
        for (Value arg : args) {
            whole &= arg.sort() == Sort.INT;
        }
        return whole ? new Value.Whole(result) : result;
    }

    private Value power(List<Value> args) {
        Fraction base = args.get(0).asReal().expand();
        Fraction exponent = args.get(1).asReal().expand();
        BigInteger whole = exponent.numerator().constant();
        if (exponent.equals(new Fraction(Polynomial.ONE, BigInteger.TWO))) {
            return apply("sqrt", args.subList(0, 1));
        } else if (!exponent.numerator().isConstant() || !exponent.isIntegral()) {
            needs(3);
            return vocabulary.read("pow", args, this);
        }
        needs(whole.signum() == 0 ? 3 : 2);
        int times = Limit.EXPONENT.check(whole.bitLength() < 32 ? Math.abs(whole.longValue()) : Long.MAX_VALUE);
        Expression power = new Expression(base.pow(times));
        negativePower |= whole.signum() < 0;
        return whole.signum() >= 0 ? power : division(List.of(ONE, power));
    }

    private Value extremum(String relation, List<Value> args) {
        Value best = sorted(args.get(0).asReal(), args);
        for (Value arg : args.subList(1, args.size())) {
            best = choice(compare(relation, best, arg), best, arg);
        }
        return best;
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
            case "=", "iff", "equiv", "<", "<=", ">", ">=" -> {
                int[] pairs = new int[args.size() - 1];
                Arrays.setAll(pairs, i -> compare(name, args.get(i), args.get(i + 1)));
                yield all(pairs);
            }
            default -> throw Fault.outside(Text.quote(name));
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
        } else if (relation.equals("=") && a instanceof Value.Element) {
            return formulas.equal(a.polynomial(), b.as(a.sort()).polynomial());
        }
        Fraction difference = a.asReal().expand().subtract(b.asReal().expand());
        return switch (relation) {
            case ">" -> formulas.atom(1, difference);
            case "<" -> formulas.atom(-1, difference);
            case ">=" -> -formulas.atom(-1, difference);
            case "<=" -> -formulas.atom(1, difference);
            case "=" -> formulas.atom(0, difference);
            default -> throw Fault.outside(Text.quote(relation));
        };
    }

    private Value choice(int condition, Value a, Value b) {
        if (a.sort() == Sort.BOOL) {
            return new Value.Truth(formulas.connective(Kind.ITE, condition, a.asLiteral(), b.asLiteral()));
        } else if (a instanceof Value.Element) {
            int element =
                    formulas.choice(condition, a.polynomial(), b.as(a.sort()).polynomial());
            return Value.of(a.sort(), Fraction.variable(element), formulas);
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
                    : vocabulary.read("/", List.of(result, arg), this).asReal();
        }
        return result;
    }

    private static Expression scaled(Fraction scale, Expression expression) {
        return scale.equals(Fraction.ONE) ? expression : new Expression(List.of(new Part(scale, expression)));
    }
}
