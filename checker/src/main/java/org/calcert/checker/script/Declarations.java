package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.checker.formula.Node.Kind;
import org.calcert.checker.script.Lexer.Token;
import org.calcert.checker.script.Value.Sort;

/**
 * The commands that introduce names. The names of one that is outside the logic are remembered, so that an assertion
 * about them is known to be outside the logic and not taken for a typing mistake.
 */
final class Declarations {
    private final Lexer in;
    private final Scopes scopes;
    private final Terms terms;
    private final Names names;

    /** The name or sort that the command was to introduce, unless that would have changed nothing. */
    final List<String> attempted = new ArrayList<>(1);

    Declarations(Terms terms) {
        this.in = terms.in;
        this.terms = terms;
        this.names = terms.names;
        this.scopes = names.scopes;
    }

    private String name(String prefix) {
        attempted.add(prefix + in.text());
        return prefix + in.symbol();
    }

    void declare(boolean function, Map<String, String> spellings) {
        String name = name("");
        boolean constant = !function || in.list(names::sort).isEmpty();
        Sort sort = names.sort();
        in.close();
        if (!constant || sort == Sort.OTHER || sort == Sort.INT) {
            scopes.requireFree(name);
            throw Fault.outside(Text.quote(name));
        }
        int id = terms.formulas.named(sort == Sort.BOOL ? Kind.BOOL : Kind.REAL, name);
        Value value = sort == Sort.BOOL ? new Value.Truth(id) : Expression.of(id);
        if (scopes.names.get(name) instanceof Value earlier && earlier.key().equals(value.key())) {
            attempted.clear();
        }
        scopes.requireFree(name);
        scopes.define(name, value, false);
        if (name.indexOf('\r') >= 0 || name.indexOf('\n') >= 0) {
            spellings.merge(name.replaceAll("\r\n?", "\n"), name, (old, own) -> old.contains("\r") ? own : old);
        }
    }

    void define(boolean function) {
        String name = name("");
        scopes.requireFree(name);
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
        scopes.define(name, meaning, names.extended);
    }

    void defineSort() {
        String name = name(Scopes.SORT);
        Meaning.Alias alias = names.sort(in.list(in::symbol));
        in.close();
        scopes.requireFree(name);
        scopes.define(name, alias, false);
    }

    Fault recursion(boolean several) {
        if (several) {
            for (in.open(); in.accept(Token.OPEN); in.rest(in::skip)) {
                name("");
            }
        } else {
            scopes.requireFree(name(""));
        }
        return Fault.outside("recursion");
    }

    /** The first argument names the sorts; any other new symbol before the end is taken for a function's name. */
    Fault sortsAndConstructors(int end) {
        for (int depth = 0, argument = 0; in.start < end; in.advance()) {
            argument += depth == 0 ? 1 : 0;
            depth += in.token == Token.OPEN ? 1 : in.token == Token.CLOSE ? -1 : 0;
            if (in.token == Token.SYMBOL) {
                attempted.add((argument == 1 ? Scopes.SORT : "") + in.text());
            }
        }
        return Fault.outside("a new sort");
    }

    /** After a skip: a free name becomes foreign if the command was outside the logic; any other is contested. */
    void abandon(Fault fault, String place, boolean contest) {
        for (String name : attempted) {
            if (!fault.faulty && scopes.isFree(name)) {
                boolean sort = name.startsWith(Scopes.SORT);
                scopes.define(name, sort ? new Meaning.Alias(0, Sort.OTHER, -1) : new Meaning.Foreign(fault), false);
            } else if (contest) {
                scopes.contest(name, place);
            }
        }
    }
}
