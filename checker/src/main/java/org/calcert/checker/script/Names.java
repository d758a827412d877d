package org.calcert.checker.script;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.script.Lexer.Token;
import org.jspecify.annotations.Nullable;

/** The names and sorts that one command, or one function body, can see. It changes no scope. */
final class Names {
    /** Aliases could double the spelling of a sort again and again. */
    private static final int MAX_SPELLING = 1000;

    private static final Meaning.Alias INDEX = new Meaning.Alias(-1, null, -1);

    final Scopes scopes;
    final Map<String, Value> locals = new HashMap<>();

    /** The names that {@code :named} gave, for the command to define once it has no fault. */
    final Map<String, Value> named = new LinkedHashMap<>();

    /** What a body takes from the context: gathered at its definition, and all that it sees when it is expanded. */
    final Map<String, Meaning> captured;

    private final Operators operators;
    private final Lexer in;
    private final boolean expanding;

    Names(Lexer in, Scopes scopes, Operators operators, Meaning.@Nullable Macro expanded) {
        this.operators = operators;
        this.in = in;
        this.scopes = scopes;
        this.expanding = expanded != null;
        this.captured = expanded == null ? new HashMap<>() : expanded.captured();
    }

    @Nullable
    Meaning find(String name) {
        Meaning meaning = locals.containsKey(name) ? locals.get(name) : named.get(name);
        return meaning != null ? meaning : declared(name);
    }

    /** What a name means whatever binds it here. */
    @Nullable
    Meaning declared(String name) {
        if (expanding) {
            return captured.get(name);
        }
        Meaning meaning = scopes.names.get(name);
        if (meaning != null) {
            captured.put(name, meaning);
            operators.needs(scopes.versions.getOrDefault(name, 1));
        }
        return meaning;
    }

    /**
     * The current token is read with some meaning, which must not be one that a skipped command was to replace, nor a
     * built-in one where Z3 still has the script's. Every use of a name comes here, that of a built-in too.
     */
    void rely(String name) {
        if (expanding || locals.containsKey(name)) {
            return;
        }
        String skipped = scopes.contested.get(name);
        if (skipped != null && scopes.versions.getOrDefault(name, 1) > 2) {
            // Earlier versions skip such a command, which lets an unsat stand.
            throw Fault.doubtful(Text.quote(in.text()) + " may have the meaning that it was to get on " + skipped);
        } else if (skipped != null) {
            in.source.ambiguous(
                    in.start, Text.quote(in.text()) + " may have the meaning that it was to get on " + skipped);
        } else if (scopes.lingering.contains(name) && find(name) == null) {
            in.source.ambiguous(
                    in.start, Text.quote(in.text()) + " is built in here, but keeps the script's meaning for Z3");
        }
    }

    /** The constructor of this name, if there is one. No variable hides it from a tester. */
    Value.@Nullable Element constructor(String name) {
        return declared(name) instanceof Value.Element element && name.equals(element.constructor()) ? element : null;
    }

    /** Binds the names, or on the second call unbinds them, by exchanging the values with their present ones. */
    void swap(List<String> names, List<@Nullable Value> values) {
        Fault.require(names.size() == 1 || new HashSet<>(names).size() == names.size(), "a name is bound twice");
        for (int i = 0; i < names.size(); i++) {
            Value value = values.get(i);
            values.set(i, value == null ? locals.remove(names.get(i)) : locals.put(names.get(i), value));
        }
    }

    /** Reads a sort, which is null if it is outside the logic. */
    @Nullable
    Sort sort() {
        Sort sort = sort(List.of()).sort();
        operators.needs(sort == Sort.INT ? 2 : 1);
        return sort;
    }

    /** Reads a sort in which the parameters of a {@code define-sort} may occur. */
    Meaning.Alias sort(List<String> parameters) {
        boolean applied = in.accept(Token.OPEN);
        if (!applied && parameters.contains(in.text())) {
            return new Meaning.Alias(parameters.size(), null, parameters.indexOf(in.symbol()));
        }
        String name = in.text();
        Meaning meaning = find(Scopes.SORT + name);
        Meaning.Alias alias = meaning instanceof Meaning.Alias found ? found : null;
        if (alias == null ? meaning != null : alias.sort() != null || alias.parameter() >= 0) {
            rely(Scopes.SORT + name);
        }
        in.symbol();
        List<Meaning.Alias> args =
                applied ? in.rest(() -> in.accept(Token.NUMBER) ? INDEX : sort(parameters)) : List.of();
        if (meaning instanceof Meaning.Family family && family.arity() == args.size()) {
            return new Meaning.Alias(parameters.size(), instance(name, args), -1);
        } else if (alias == null
                || alias.arity() != args.size()
                || (applied && args.isEmpty())
                || args.contains(INDEX)) {
            return new Meaning.Alias(parameters.size(), null, -1);
        }
        return alias.parameter() < 0
                ? new Meaning.Alias(parameters.size(), alias.sort(), -1)
                : args.get(alias.parameter());
    }

    /** The declared sort that is named by its spelling, or null if it is outside the logic. */
    private @Nullable Sort instance(String family, List<Meaning.Alias> args) {
        StringBuilder spelling = new StringBuilder("(|" + family + "|");
        for (Meaning.Alias arg : args) {
            Sort sort = arg.sort();
            if (sort == null || spelling.append(' ').append(sort.spelling()).length() >= MAX_SPELLING) {
                return null;
            }
        }
        return operators.vocabulary.sort(spelling + ")", List.of());
    }
}
