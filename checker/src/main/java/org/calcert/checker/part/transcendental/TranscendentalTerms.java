package org.calcert.checker.part.transcendental;

import java.util.ArrayList;
import java.util.List;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.script.Fault;
import org.calcert.checker.script.Operators;
import org.calcert.checker.script.Value;
import org.calcert.checker.script.Word;

/** What the words of this part stand for in a script. The functions that have no kind are made of those that have. */
record TranscendentalTerms(Operators operators) {
    static List<Word> words() {
        List<Word> words = new ArrayList<>();
        List<String> byArity = List.of(
                "pi real.pi euler",
                "exp log sin cos tan cot sec csc arcsin asin arccos acos arctan atan arcsec arccsc arccot"
                        + " sinh cosh tanh asinh acosh atanh",
                "arctan2 atan2 pow");
        for (int arity = 0; arity < byArity.size(); arity++) {
            for (String name : byArity.get(arity).split(" ", -1)) {
                words.add(new Word(name, 3, arity, arity));
            }
        }
        return words;
    }

    Value read(String word, List<Value> args) {
        return switch (word) {
            case "pi", "real.pi" -> operators.variable(Transcendental.PI, args);
            case "euler" -> f("exp", number(1));
            case "exp" -> operators.variable(Transcendental.EXP, args);
            case "log" -> operators.variable(Transcendental.LOG, args);
            case "sin" -> operators.variable(Transcendental.SIN, args);
            case "cos" -> operators.variable(Transcendental.COS, args);
            case "arcsin", "asin" -> operators.variable(Transcendental.ARCSIN, args);
            case "arccos", "acos" -> operators.variable(Transcendental.ARCCOS, args);
            case "arctan", "atan" -> operators.variable(Transcendental.ARCTAN, args);
            case "arctan2", "atan2" -> operators.variable(Transcendental.ARCTAN2, args);
            case "pow" -> operators.variable(Transcendental.POW, args);
            default -> derived(word, args.get(0));
        };
    }

    private Value derived(String word, Value a) {
        Value one = number(1);
        Value two = number(2);
        return switch (word) {
            case "tan" -> f("/", f("sin", a), f("cos", a));
            case "cot" -> f("/", f("cos", a), f("sin", a));
            case "sec" -> f("/", one, f("cos", a));
            case "csc" -> f("/", one, f("sin", a));
            case "arcsec" -> f("arccos", f("/", one, a));
            case "arccsc" -> f("arcsin", f("/", one, a));
            case "arccot" -> f("-", f("/", f("pi"), two), f("arctan", a));
            case "sinh" -> f("/", f("-", f("exp", a), f("exp", f("-", a))), two);
            case "cosh" -> f("/", f("+", f("exp", a), f("exp", f("-", a))), two);
            case "tanh" -> f("-", one, f("/", two, f("+", f("exp", f("*", two, a)), one)));
            case "asinh" -> f("log", f("+", a, f("sqrt", f("+", f("*", a, a), one))));
            case "acosh" -> f("log", f("+", a, f("sqrt", f("-", f("*", a, a), one))));
            case "atanh" -> f("/", f("log", f("/", f("+", one, a), f("-", one, a))), two);
            default -> throw Fault.outside(word);
        };
    }

    private Value f(String name, Value... args) {
        return operators.apply(name, List.of(args));
    }

    private Value number(int whole) {
        return Value.of(Sort.REAL, Notation.number(whole), operators.formulas);
    }
}
