package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Operation;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.script.Lexer.Token;
import org.jspecify.annotations.Nullable;

/**
 * The commands that introduce names. The names of one that is outside the logic are remembered, so that an assertion
 * about them is known to be outside the logic and not taken for a typing mistake.
 */
final class Declarations {
    private final Lexer in;
    private final Scopes scopes;
    final Terms terms;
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
        List<@Nullable Sort> written = function ? in.list(names::sort) : List.of();
        Sort sort = names.sort();
        in.close();
        if (sort == null || written.stream().anyMatch(Objects::isNull)) {
            scopes.requireFree(name);
            throw Fault.outside(Text.quote(name));
        }
        Meaning earlier = scopes.names.get(name);
        Meaning meaning;
        if (written.isEmpty()) {
            int id = terms.formulas.constant(name, sort);
            Value value =
                    sort == Sort.BOOL ? new Value.Truth(id) : Value.of(sort, Fraction.variable(id), terms.formulas);
            harmlessIf(earlier instanceof Value old && old.key().equals(value.key()));
            meaning = value;
        } else {
            List<Sort> sorts = written.stream().map(Objects::requireNonNull).toList();
            Operation operation = terms.operators.vocabulary.function(name, sorts, sort);
            harmlessIf(earlier instanceof Meaning.Declared old && old.function().equals(operation));
            meaning = new Meaning.Declared(operation, sorts, sort);
        }
        scopes.requireFree(name);
        scopes.define(name, meaning, written.isEmpty() && (sort == Sort.REAL || sort == Sort.BOOL) ? 1 : 3);
        if (name.indexOf('\r') >= 0 || name.indexOf('\n') >= 0) {
            spellings.merge(name.replaceAll("\r\n?", "\n"), name, (old, own) -> old.contains("\r") ? own : old);
        }
    }

    /** Declaring a thing again as it is changes nothing. */
    private void harmlessIf(boolean same) {
        if (same) {
            attempted.clear();
        }
    }

    void define(boolean function) {
        String name = name("");
        scopes.requireFree(name);
        List<String> parameters = new ArrayList<>();
        List<Sort> sorts = new ArrayList<>();
        boolean outside = false;
        if (function) {
            in.open();
            while (!in.accept(Token.CLOSE)) {
                in.open();
                parameters.add(in.symbol());
                Sort sort = names.sort();
                outside |= sort == null;
                sorts.add(sort == null ? Sort.REAL : sort);
                in.close();
            }
        }
        Sort result = names.sort();
        if (result == null || outside) {
            throw Fault.outside(Text.quote(name));
        }
        Meaning meaning = parameters.isEmpty() ? terms.read(result) : terms.macro(parameters, sorts, result);
        in.close();
        Fault.require(!names.named.containsKey(name), "a name is given twice");
        scopes.define(name, meaning, terms.operators.version);
    }

    void defineSort() {
        String name = name(Scopes.SORT);
        Meaning.Alias alias = names.sort(in.list(in::symbol));
        in.close();
        scopes.requireFree(name);
        scopes.define(name, alias, terms.operators.version);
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

    /** After a skip: a free name becomes foreign if the command was outside the logic; any other is contested. */
    void abandon(Fault fault, String place, boolean contest) {
        for (String name : attempted) {
            if (!fault.faulty && scopes.isFree(name)) {
                boolean sort = name.startsWith(Scopes.SORT);
                scopes.define(name, sort ? new Meaning.Alias(0, null, -1) : new Meaning.Foreign(fault), 1);
            } else if (contest) {
                scopes.contest(name, place);
            }
        }
    }
}
