package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node.Kind;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.script.Lexer.Token;
import org.calcert.checker.script.Value.Sort;
import org.jspecify.annotations.Nullable;

/** Reads and evaluates the terms of one command, with the bodies of the functions that they call. */
final class Terms {
    Names names;

    /** Whether a part of the command was passed over unread. */
    boolean passedOver;

    final Lexer in;
    private final Operators operators;
    final Formulas formulas;

    /** Set while a function's body is read only for its sorts and for the names that it captures. */
    private boolean dry;

    /** The first fault. Reading goes on past it, because something outside the logic further on counts instead. */
    private @Nullable Fault fault;

    private int depth;
    private int calls;

    /** How many quantifiers enclose the cursor, and how many variables they bind. */
    private int quantifiers;

    private int bound;

    Terms(Lexer in, Scopes scopes, Operators operators) {
        this.in = in;
        this.names = new Names(in, scopes, null);
        this.operators = operators;
        this.formulas = operators.formulas;
    }

    /** Reads a whole term of the given sort. */
    Value read(Sort sort) {
        Value value = term();
        if (fault != null) {
            throw fault;
        }
        return value.as(sort);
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
        String why = in.token == Token.NUMBER ? " is a malformed number" : " is not a declared constant";
        in.advance();
        names.extended = true;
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
        names.extended |= mark > 0 || in.token != Token.NUMBER;
        return in.number();
    }

    private Value faulty(Fault found) {
        if (!found.faulty) {
            throw found;
        }
        fault = fault == null ? found : fault;
        return standIn(Sort.INT);
    }

    private static Value standIn(Sort sort) {
        return sort == Sort.BOOL ? new Value.Truth(Formulas.TRUE) : new Value.Whole(Operators.ONE).as(sort);
    }

    private Value application() {
        if (in.token == Token.OPEN || in.is("_")) {
            return cardinality();
        } else if (in.is("exists") || in.is("forall")) {
            return quantified(in.is("exists") ? 1 : -1);
        }
        Fault.require(in.token == Token.SYMBOL, "expected a function");
        String name = in.text();
        Meaning meaning = names.find(name);
        boolean root = name.equals("root-obj") || name.equals("root-of-with-interval");
        if (meaning instanceof Meaning.Foreign foreign) {
            throw foreign.fault();
        } else if (meaning == null && !Operators.STANDARD.contains(name)) {
            if (!Operators.EXTENDED.contains(name) && !root) {
                throw Fault.outside(Text.quote(name));
            }
            names.extended = true;
        }
        names.rely(name);
        in.symbol();
        return meaning == null && root
                ? AlgebraicNumbers.read(name, in, operators)
                : call(name, meaning, new ArrayList<>(2));
    }

    /** Reads the remaining arguments, and applies a defined function or else an operator. */
    private Value call(String name, @Nullable Meaning meaning, List<Value> args) {
        while (!in.accept(Token.CLOSE)) {
            args.add(term());
        }
        try {
            Fault.require(fault == null && !(meaning instanceof Value), "a constant takes no arguments");
            Value value = meaning instanceof Meaning.Macro macro ? expand(macro, args) : operators.apply(name, args);
            return dry ? standIn(value.sort()) : value;
        } catch (Fault found) {
            return faulty(found);
        }
    }

    private Value cardinality() {
        boolean indexed = in.accept(Token.OPEN) && in.is("_") && in.accept(Token.SYMBOL);
        if (!indexed || !(in.is("at-most") || in.is("at-least"))) {
            throw Fault.outside("an indexed or qualified function");
        }
        names.extended = true;
        String name = in.symbol();
        Value count = new Expression(Fraction.of(in.numeral()));
        in.close();
        return call(name, null, new ArrayList<>(List.of(count)));
    }

    private Value expand(Meaning.Macro macro, List<Value> args) {
        Fault.require(args.size() == macro.sorts().size(), "wrong number of arguments for a defined function");
        List<Object> key = new ArrayList<>();
        for (int i = 0; i < args.size(); i++) {
            args.set(i, args.get(i).as(macro.sorts().get(i)));
            key.add(args.get(i).key());
        }
        Value result = dry ? standIn(macro.result()) : macro.results().get(key);
        if (result == null) {
            Limit.CALLS.check(++calls);
            Names caller = names;
            int resume = in.start;
            names = new Names(in, caller.scopes, macro);
            names.swap(macro.parameters(), new ArrayList<>(args));
            try {
                in.seek(macro.body());
                result = read(macro.result());
            } finally {
                names = caller;
                in.seek(resume);
            }
            macro.results().put(key, result);
        }
        return result;
    }

    /** Reads a function's body to find its faults, without expanding anything. */
    Meaning.Macro macro(List<String> parameters, List<Sort> sorts, Sort result) {
        int body = in.start;
        dry = true;
        names.swap(
                parameters, new ArrayList<>(sorts.stream().map(Terms::standIn).toList()));
        read(result);
        return new Meaning.Macro(parameters, sorts, result, body, names.captured, new HashMap<>());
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

    private Value bind(Sort sort) {
        if (sort != Sort.REAL && sort != Sort.BOOL) {
            throw Fault.outside("a bound variable that is neither Real nor Bool");
        }
        Expression real = Expression.of(variable(bound++));
        return dry ? standIn(sort) : sort == Sort.REAL ? real : new Value.Truth(formulas.atom(1, real.expand()));
    }

    /**
     * A variable is known by how many enclose it, also through calls. No value in sight has it free, so it captures
     * nothing. Quantifiers side by side use the same ones, so their calls of a function are expanded once.
     */
    private int variable(int enclosing) {
        return formulas.named(Kind.BOUND, "script " + enclosing);
    }

    /** The sign is 1 for exists and -1 for forall. */
    private Value quantified(int sign) {
        Limit.QUANTIFIERS.check(++quantifiers);
        names.extended = true;
        int outer = bound;
        Value body = body(true);
        int[] variables = IntStream.range(outer, bound).map(this::variable).toArray();
        bound = outer;
        quantifiers--;
        if (fault != null || body.sort() != Sort.BOOL) {
            return faulty(Fault.of("expected a Bool term"));
        }
        Limit.QUANTIFIERS.check(formulas.node(body.asLiteral()).height() + 1L);
        return new Value.Truth(sign * formulas.exists(variables, sign * body.asLiteral()));
    }

    private Value annotated() {
        in.advance();
        Value value = term();
        do {
            boolean naming = in.is(":named");
            Fault.require(in.accept(Token.KEYWORD), "expected an attribute");
            if (naming) {
                String name = in.symbol();
                names.scopes.requireFree(name);
                Fault.require(!dry, "a term is named inside a function with parameters");
                Fault.require(bound == 0 || isClosed(value), "a named term has a free bound variable");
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
        names.extended |= in.token == Token.NUMBER;
        Value value = atom();
        Sort sort = names.sort();
        if (sort == Sort.OTHER) {
            throw Fault.outside("the sort after as");
        }
        in.close();
        return fault == null ? value.as(sort) : value;
    }
}
