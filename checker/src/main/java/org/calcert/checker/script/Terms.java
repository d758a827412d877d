package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.script.Lexer.Token;
import org.jspecify.annotations.Nullable;

/** Reads and evaluates the terms and sorts of one command, or of one function body. It changes no scope. */
final class Terms {
    private final Lexer in;
    private final Context context;
    private final Operators operators;
    private final Map<String, Value> locals = new HashMap<>();
    private final Map<String, Value> named = new LinkedHashMap<>();

    /** Set while a function's body is read only for its sorts and for the names that it captures. */
    private boolean dry;

    private final Map<String, Meaning> captured = new HashMap<>();

    /** The function whose body is being expanded. */
    private Meaning.@Nullable Macro expanding;

    Terms(Lexer in, Context context, Operators operators) {
        this.in = in;
        this.context = context;
        this.operators = operators;
    }

    /** The names that {@code :named} gave, for the command to define once it has no fault. */
    Map<String, Value> named() {
        return named;
    }

    Value term() {
        if (in.token() == Token.NUMBER) {
            return new Expression(in.number());
        } else if (in.token() == Token.SYMBOL) {
            return constant(in.symbol());
        } else if (in.token() == Token.LITERAL) {
            throw Fault.outside("the literal " + Text.quote(in.text()));
        }
        Fault.require(in.accept(Token.OPEN), "expected a term");
        if (in.token() == Token.OPEN || in.is("_")) {
            throw Fault.outside("an indexed or qualified function");
        }
        return in.is("let") ? let() : in.is("!") ? annotated() : in.is("as") ? ascribed() : application();
    }

    private @Nullable Meaning meaning(String name) {
        Meaning meaning = locals.containsKey(name) ? locals.get(name) : named.get(name);
        if (meaning == null) {
            meaning = expanding == null
                    ? context.names.get(name)
                    : expanding.captured().get(name);
            if (dry && meaning != null) {
                captured.put(name, meaning);
            }
        }
        return meaning;
    }

    private Value constant(String name) {
        Meaning meaning = meaning(name);
        if (meaning instanceof Value value) {
            return value;
        } else if (meaning instanceof Meaning.Foreign) {
            throw Fault.outside(Text.quote(name));
        }
        throw Fault.of(Text.quote(name) + " is not a declared constant");
    }

    private Value application() {
        String name = in.symbol();
        Meaning meaning = meaning(name);
        if (meaning instanceof Meaning.Foreign || (meaning == null && !Operators.has(name))) {
            throw Fault.outside(Text.quote(name));
        }
        List<Value> args = new ArrayList<>(2);
        while (!in.accept(Token.CLOSE)) {
            args.add(term());
        }
        if (meaning instanceof Meaning.Macro macro) {
            return expand(macro, args);
        }
        Fault.require(meaning == null, "a constant takes no arguments");
        Value value = operators.apply(name, args);
        return dry ? standIn(value.sort()) : value;
    }

    private Value expand(Meaning.Macro macro, List<Value> args) {
        Fault.require(args.size() == macro.sorts().size(), "wrong number of arguments for a defined function");
        List<Object> key = new ArrayList<>();
        for (int i = 0; i < args.size(); i++) {
            Value arg = args.get(i);
            key.add(
                    macro.sorts().get(i) == Sort.BOOL
                            ? arg.asLiteral()
                            : arg.asReal().expand());
        }
        Value result = dry ? standIn(macro.result()) : macro.results().get(key);
        if (result == null) {
            Terms body = new Terms(in.at(macro.body()), context, operators);
            body.expanding = macro;
            for (int i = 0; i < args.size(); i++) {
                body.locals.put(macro.parameters().get(i), args.get(i));
            }
            result = body.term();
            macro.results().put(key, result);
        }
        return result;
    }

    /** Reads a function's body to find its faults, without expanding anything. */
    Meaning.Macro macro(List<String> parameters, List<Sort> sorts, Sort result) {
        int body = in.position();
        dry = true;
        for (int i = 0; i < parameters.size(); i++) {
            Fault.require(locals.put(parameters.get(i), standIn(sorts.get(i))) == null, "a parameter is repeated");
        }
        Fault.require(term().sort() == result, "the body has the wrong sort");
        return new Meaning.Macro(parameters, sorts, result, body, captured, new HashMap<>());
    }

    private static Value standIn(Sort sort) {
        return sort == Sort.BOOL ? new Value.Truth(Formulas.TRUE) : new Expression(Fraction.ONE);
    }

    private Value let() {
        in.advance();
        in.open();
        List<String> names = new ArrayList<>(1);
        List<@Nullable Value> values = new ArrayList<>(1);
        do {
            in.open();
            names.add(in.symbol());
            values.add(term());
            in.close();
        } while (!in.accept(Token.CLOSE));
        Fault.require(names.size() == 1 || new HashSet<>(names).size() == names.size(), "let binds a name twice");
        swap(names, values);
        Value body = term();
        in.close();
        swap(names, values);
        return body;
    }

    /** Exchanges the values with the names' present ones; null is none. */
    private void swap(List<String> names, List<@Nullable Value> values) {
        for (int i = 0; i < names.size(); i++) {
            Value value = values.get(i);
            values.set(i, value == null ? locals.remove(names.get(i)) : locals.put(names.get(i), value));
        }
    }

    private Value annotated() {
        in.advance();
        Value value = term();
        do {
            boolean naming = in.is(":named");
            Fault.require(in.accept(Token.KEYWORD), "expected an attribute");
            if (naming) {
                String name = in.symbol();
                context.requireFree(name);
                Fault.require(!dry, "a term is named inside a function with parameters");
                Fault.require(named.put(name, value) == null, "a name is given twice");
            } else if (in.token() != Token.KEYWORD && in.token() != Token.CLOSE) {
                in.skip();
            }
        } while (!in.accept(Token.CLOSE));
        return value;
    }

    private Value ascribed() {
        in.advance();
        String name = in.symbol();
        Sort sort = sort();
        if (sort == Sort.OTHER && expanding == null) {
            throw Fault.outside("the sort of " + Text.quote(name));
        }
        Value value = constant(name);
        Fault.require(value.sort() == sort || expanding != null, "as gives the wrong sort");
        in.close();
        return value;
    }

    Sort sort() {
        return sort(List.of()).sort();
    }

    /** Reads a sort in which the parameters of a {@code define-sort} may occur. */
    Context.Alias sort(List<String> parameters) {
        boolean applied = in.accept(Token.OPEN);
        String name = in.symbol();
        if (!applied && parameters.contains(name)) {
            return new Context.Alias(parameters.size(), Sort.OTHER, parameters.indexOf(name));
        }
        Context.Alias alias = context.sorts.get(name);
        List<Context.Alias> args = new ArrayList<>();
        while (applied && !in.accept(Token.CLOSE)) {
            if (!in.accept(Token.NUMBER)) {
                args.add(sort(parameters));
            }
        }
        if (alias == null || alias.arity() != args.size() || (applied && args.isEmpty())) {
            return new Context.Alias(parameters.size(), Sort.OTHER, -1);
        }
        return alias.parameter() < 0
                ? new Context.Alias(parameters.size(), alias.sort(), -1)
                : args.get(alias.parameter());
    }
}
