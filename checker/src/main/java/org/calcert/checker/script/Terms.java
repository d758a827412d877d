package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.script.Lexer.Token;
import org.jspecify.annotations.Nullable;

/** Reads and evaluates the terms of one command, with the bodies of the functions that they call. */
final class Terms {
    Names names;

    /** Whether a part of the command was passed over unread. */
    boolean passedOver;

    /** Whether {@code :named} is an attribute like any other. */
    boolean ignoresNames;

    /** The text of the command or result, and while a function is expanded that of its body. */
    Lexer in;

    final Operators operators;
    final Formulas formulas;

    /** Set while a function's body is read only for its sorts and for the names that it captures. */
    private boolean dry;

    /** The first fault. Reading goes on past it, because something outside the logic further on counts instead. */
    private @Nullable Fault fault;

    private int depth;
    private int calls;

    /** How many quantifiers enclose the cursor, and the variables that they bind. */
    private int quantifiers;

    private final List<Integer> bound = new ArrayList<>();

    Terms(Lexer in, Scopes scopes, Operators operators) {
        this.in = in;
        this.names = new Names(in, scopes, operators, null);
        this.operators = operators;
        this.formulas = operators.formulas;
    }

    /** Reads a whole term of the given sort. */
    Value read(Sort sort) {
        return readAny().as(sort);
    }

    Value readAny() {
        Value value = term();
        if (fault != null) {
            throw fault;
        }
        return value;
    }

    private Value term() {
        if (in.token == Token.NUMBER || in.token == Token.SYMBOL) {
            return atom();
        } else if (in.token == Token.LITERAL) {
            throw Fault.outside("the literal " + Text.quote(in.text()));
        }
        Fault.require(in.accept(Token.OPEN), "expected a term");
        Limit.NESTING.check(++depth);
        Value value = in.is("let") ? body(false) : in.is("!") ? annotated() : in.is("as") ? ascribed() : application();
        depth--;
        return value;
    }

    private Value atom() {
        String name = in.text();
        Meaning meaning = names.find(name);
        if (meaning instanceof Meaning.Foreign foreign && in.token == Token.SYMBOL) {
            throw foreign.fault();
        } else if (meaning instanceof Value value && in.token == Token.SYMBOL) {
            names.rely(name);
            in.symbol();
            return value;
        } else if (in.isNumber()) {
            return number(name, meaning != null);
        }
        Word word = meaning == null ? operators.vocabulary.word(name) : null;
        if (word != null && word.most() == 0) {
            names.rely(name);
            in.symbol();
            return operators.apply(name, List.of());
        }
        String why = in.token == Token.NUMBER ? " is a malformed number" : " is not a declared constant";
        in.advance();
        operators.needs(2);
        boolean empty = name.equals("and") || name.equals("or");
        return empty ? operators.apply(name, List.of()) : faulty(Fault.of(Text.quote(name) + why));
    }

    /** Z3 and cvc5 read 1e3 as the number 1 and the name e3. */
    private Value number(String spelling, boolean declared) {
        int mark = Math.max(spelling.indexOf('e'), spelling.indexOf('E'));
        if (declared || (mark > 0 && names.find(spelling.substring(mark)) != null)) {
            in.source.ambiguous(in.start, Text.quote(spelling) + " is a number, but spells a declared name too");
        }
        names.rely(spelling);
        operators.needs(mark > 0 || in.token != Token.NUMBER ? 2 : 1);
        return in.number();
    }

    private Value faulty(Fault found) {
        if (!found.faulty) {
            throw found;
        }
        fault = fault == null ? found : fault;
        return standIn(Sort.INT);
    }

    private Value standIn(Sort sort) {
        return Value.of(sort, Fraction.ONE, formulas);
    }

    private Value application() {
        if (in.token == Token.OPEN || in.is("_")) {
            return indexed();
        } else if (in.is("exists") || in.is("forall")) {
            return quantified(in.is("exists") ? 1 : -1);
        }
        Fault.require(in.token == Token.SYMBOL, "expected a function");
        String name = in.text();
        Meaning meaning = names.find(name);
        boolean root = name.equals("root-obj") || name.equals("root-of-with-interval");
        if (meaning instanceof Meaning.Foreign foreign) {
            throw foreign.fault();
        } else if (meaning == null && root) {
            operators.needs(2);
            names.rely(name);
            in.symbol();
            return Roots.read(name, in, operators);
        } else if (meaning == null && !operators.knows(name)) {
            return tester(name, name.startsWith("is-") ? name.substring("is-".length()) : null, false);
        }
        if (meaning instanceof Meaning.Declared
                && name.startsWith("is-")
                && names.constructor(name.substring("is-".length())) != null) {
            in.source.ambiguous(in.start, Text.quote(name) + " is declared here, but tests a constructor for Z3");
        }
        names.rely(name);
        in.symbol();
        return call(args -> apply(name, meaning, args));
    }

    private Value apply(String name, @Nullable Meaning meaning, List<Value> args) {
        if (meaning instanceof Meaning.Macro macro) {
            return expand(macro, args);
        } else if (meaning instanceof Meaning.Declared declared) {
            return operators.apply(declared, args);
        }
        Fault.require(meaning == null, "a constant takes no arguments");
        return operators.apply(name, args);
    }

    /** Reads the remaining arguments, and applies a function to them. */
    private Value call(Function<List<Value>, Value> function) {
        List<Value> args = new ArrayList<>(2);
        while (!in.accept(Token.CLOSE)) {
            args.add(term());
        }
        try {
            Value value = fault == null ? function.apply(args) : faulty(fault);
            return dry ? standIn(value.sort()) : value;
        } catch (Fault found) {
            return faulty(found);
        }
    }

    private Value indexed() {
        boolean indexed = in.accept(Token.OPEN) && in.is("_") && in.accept(Token.SYMBOL);
        if (indexed && in.is("is") && in.accept(Token.SYMBOL)) {
            return tester("is", in.text(), true);
        } else if (indexed && (in.is("pble") || in.is("pbge") || in.is("pbeq"))) {
            operators.needs(3);
            String relation = in.is("pble") ? "<=" : in.is("pbge") ? ">=" : "=";
            in.advance();
            List<Fraction> indices = in.rest(() -> Fraction.of(in.numeral()));
            return call(args -> operators.weighted(relation, indices, args));
        } else if (!indexed || !(in.is("at-most") || in.is("at-least") || in.is("divisible"))) {
            throw Fault.outside("an indexed or qualified function");
        }
        operators.needs(in.is("divisible") ? 3 : 2);
        String name = in.symbol();
        Fraction index = Fraction.of(in.numeral());
        in.close();
        return call(args -> operators.apply(name, index, args));
    }

    /** Reads on from the constructor in {@code (_ is c)}, or from Z3's {@code is-c}. Anything else is unknown. */
    private Value tester(String function, @Nullable String name, boolean indexed) {
        Value.Element element = name == null ? null : names.constructor(name);
        if (name == null || element == null) {
            throw Fault.outside(Text.quote(function));
        }
        names.rely(name);
        names.rely(in.text());
        in.symbol();
        if (indexed) {
            in.close();
        }
        return call(args -> {
            Fault.require(args.size() == 1, "a tester takes one argument");
            return operators.apply("=", List.of(element, args.get(0)));
        });
    }

    private Value expand(Meaning.Macro macro, List<Value> args) {
        Fault.require(args.size() == macro.sorts().size(), "wrong number of arguments for a defined function");
        List<Object> key = new ArrayList<>();
        for (int i = 0; i < args.size(); i++) {
            args.set(i, operators.argument(args.get(i), macro.sorts().get(i)));
            key.add(args.get(i).key());
        }
        Meaning.Expansion result = dry
                ? new Meaning.Expansion(standIn(macro.result()), 1)
                : macro.results().get(key);
        if (result == null) {
            Limit.CALLS.check(++calls);
            Names caller = names;
            Lexer calling = in;
            in = macro.source();
            int resume = in.start;
            int version = operators.version;
            operators.version = 1;
            names = new Names(in, caller.scopes, operators, macro);
            names.swap(macro.parameters(), new ArrayList<>(args));
            try {
                in.seek(macro.body());
                result = new Meaning.Expansion(read(macro.result()), operators.version);
            } finally {
                names = caller;
                operators.needs(version);
                in.seek(resume);
                in = calling;
            }
            macro.results().put(key, result);
        }
        operators.needs(result.version());
        return result.value();
    }

    /** Reads a function's body to find its faults, without expanding anything. */
    Meaning.Macro macro(List<String> parameters, List<Sort> sorts, Sort result) {
        int body = in.start;
        dry = true;
        names.swap(parameters, new ArrayList<>(sorts.stream().map(this::standIn).toList()));
        read(result);
        return new Meaning.Macro(parameters, sorts, result, in, body, names.captured, new HashMap<>());
    }

    /** Reads the bindings and the body of a {@code let} or a quantifier. */
    private Value body(boolean quantifier) {
        in.advance();
        in.open();
        List<String> bindings = new ArrayList<>(1);
        List<@Nullable Value> values = new ArrayList<>(1);
        do {
            in.open();
            bindings.add(in.symbol());
            values.add(quantifier ? bind(names.sort()) : term());
            in.close();
        } while (!in.accept(Token.CLOSE));
        names.swap(bindings, values);
        Value body = term();
        in.close();
        names.swap(bindings, values);
        return body;
    }

    /**
     * A variable is known by how many enclose it, also through calls. No value in sight has it free, so it captures
     * nothing. Quantifiers side by side use the same ones, so their calls of a function are expanded once.
     */
    private Value bind(@Nullable Sort sort) {
        if (sort == null) {
            throw Fault.outside("the sort of a bound variable");
        }
        operators.needs(sort == Sort.INT ? 3 : 2);
        int variable = formulas.bound("script " + bound.size(), sort == Sort.BOOL ? Sort.REAL : sort);
        bound.add(variable);
        return dry ? standIn(sort) : Value.of(sort, Fraction.variable(variable), formulas);
    }

    /** The sign is 1 for exists and -1 for forall. */
    private Value quantified(int sign) {
        Limit.QUANTIFIERS.check(++quantifiers);
        operators.needs(2);
        int outer = bound.size();
        Value body = body(true);
        List<Integer> own = bound.subList(outer, bound.size());
        int[] variables = own.stream().mapToInt(Integer::intValue).toArray();
        own.clear();
        quantifiers--;
        if (fault != null || body.sort() != Sort.BOOL) {
            return faulty(Fault.of("expected a Bool term"));
        }
        Limit.QUANTIFIERS.check(formulas.node(body.asLiteral()).height() + 1L);
        return new Value.Truth(sign * operators.vocabulary.exists(variables, sign * body.asLiteral(), formulas));
    }

    private Value annotated() {
        in.advance();
        Value value = term();
        do {
            boolean naming = in.is(":named");
            Fault.require(in.accept(Token.KEYWORD), "expected an attribute");
            passedOver |= naming && ignoresNames;
            if (naming && !ignoresNames) {
                String name = in.symbol();
                names.scopes.requireFree(name);
                Fault.require(!dry, "a term is named inside a function with parameters");
                Fault.require(bound.isEmpty() || isClosed(value), "a named term has a free bound variable");
                Fault.require(names.named.put(name, value) == null, "a name is given twice");
            } else if (in.token != Token.KEYWORD && in.token != Token.CLOSE) {
                passedOver |= in.token == Token.OPEN;
                in.skip();
            }
        } while (!in.accept(Token.CLOSE));
        return value;
    }

    private boolean isClosed(Value value) {
        int part = value.key() instanceof Fraction real ? formulas.atom(0, real) : value.asLiteral();
        return formulas.node(part).isClosed();
    }

    private Value ascribed() {
        in.advance();
        Fault.require(in.token == Token.SYMBOL || in.token == Token.NUMBER, "expected a symbol");
        operators.needs(in.token == Token.NUMBER ? 2 : 1);
        Value value = atom();
        Sort sort = names.sort();
        if (sort == null) {
            throw Fault.outside("the sort after as");
        }
        in.close();
        return fault == null ? value.as(sort) : value;
    }
}
