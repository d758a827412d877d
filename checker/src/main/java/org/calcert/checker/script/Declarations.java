package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.List;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node.Kind;
import org.calcert.checker.script.Lexer.Token;

/**
 * The commands that introduce names. The names of one that is outside the logic are remembered, so that an assertion
 * about them is known to be outside the logic and not taken for a typing mistake.
 */
final class Declarations {
    private final Lexer in;
    private final Context context;
    private final Terms terms;
    private final Names names;

    /** The name or sort that the command was to introduce, unless that would have changed nothing. */
    final List<String> attempted = new ArrayList<>(1);

    Declarations(Lexer in, Terms terms) {
        this.in = in;
        this.terms = terms;
        this.names = terms.names;
        this.context = names.context;
    }

    private String name(String prefix) {
        attempted.add(prefix + in.text());
        return prefix + in.symbol();
    }

    /** Returns the name. */
    String declare(boolean function, Formulas formulas) {
        String name = name("");
        boolean constant = true;
        if (function) {
            in.open();
            while (!in.accept(Token.CLOSE)) {
                names.sort();
                constant = false;
            }
        }
        Sort sort = names.sort();
        in.close();
        if (!constant || sort == Sort.OTHER || sort == Sort.INT) {
            context.requireFree(name);
            throw Fault.outside(Text.quote(name));
        }
        int id = formulas.named(sort == Sort.BOOL ? Kind.BOOL : Kind.REAL, name);
        Value value = sort == Sort.BOOL ? new Value.Truth(id) : Expression.of(id);
        if (context.get(name) instanceof Value earlier
                && earlier.sort() == sort
                && (sort == Sort.BOOL
                        ? earlier.asLiteral() == id
                        : earlier.asReal().expand().equals(value.asReal().expand()))) {
            attempted.clear();
        }
        context.requireFree(name);
        context.define(name, value);
        return name;
    }

    void define(boolean function) {
        String name = name("");
        context.requireFree(name);
        List<String> parameters = new ArrayList<>();
        List<Sort> sorts = new ArrayList<>();
        if (function) {
            in.open();
            while (!in.accept(Token.CLOSE)) {
                in.open();
                parameters.add(in.symbol());
                sorts.add(names.sort());
                in.close();
            }
        }
        Sort result = names.sort();
        if (result == Sort.OTHER || sorts.contains(Sort.OTHER)) {
            throw Fault.outside(Text.quote(name));
        }
        Meaning meaning = parameters.isEmpty() ? terms.read(result) : terms.macro(parameters, sorts, result);
        in.close();
        Fault.require(!names.named.containsKey(name), "a name is given twice");
        context.define(name, names.stored(meaning));
    }

    void defineSort() {
        String name = name(Context.SORT);
        List<String> parameters = new ArrayList<>();
        in.open();
        while (!in.accept(Token.CLOSE)) {
            parameters.add(in.symbol());
        }
        Meaning.Alias alias = names.sort(parameters);
        in.close();
        context.requireFree(name);
        context.define(name, alias);
    }

    Fault recursion(boolean several) {
        if (several) {
            in.open();
            while (in.accept(Token.OPEN)) {
                name("");
                while (!in.accept(Token.CLOSE)) {
                    in.skip();
                }
            }
        } else {
            context.requireFree(name(""));
        }
        return Fault.outside("recursion");
    }

    /** The first argument names the sorts; any other new symbol before the end is taken for a function's name. */
    Fault sortsAndConstructors(int end) {
        int start = in.position();
        in.skip();
        int sortsEnd = in.position();
        in.seek(start);
        for (; in.position() < end; in.advance()) {
            if (in.token() == Token.SYMBOL && in.position() >= sortsEnd) {
                attempted.add(in.text());
            } else if (in.token() == Token.SYMBOL) {
                attempted.add(Context.SORT + in.text());
            }
        }
        return Fault.outside("a new sort");
    }

    /** After a skip: a free name becomes foreign if the command was outside the logic; any other is contested. */
    void abandon(Fault fault, String place, boolean contest) {
        for (String name : attempted) {
            if (!fault.isFaulty() && context.isFree(name)) {
                boolean sort = name.startsWith(Context.SORT);
                context.define(name, sort ? new Meaning.Alias(0, Sort.OTHER, -1) : new Meaning.Foreign(fault));
            } else if (contest) {
                context.contest(name, place);
            }
        }
    }
}
