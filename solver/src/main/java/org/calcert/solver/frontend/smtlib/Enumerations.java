package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of datatypes, in the forms of SMT-LIB 2.6 and in Z3's older one, if all are enumerations. */
final class Enumerations {
    /** A token of the command, with its depth inside that. */
    private record Item(Token token, String text, long depth) {}

    private final List<Item> items = new ArrayList<>();
    private int at;

    /** Takes the rest of the command. */
    Enumerations(Lexer lexer) {
        while (lexer.depth() > 0 && lexer.token() != Token.END) {
            Token token = lexer.advance();
            boolean hasText = token == Token.SYMBOL || token == Token.NUMBER;
            items.add(new Item(token, hasText ? lexer.text() : "", lexer.depth()));
        }
    }

    /** All symbols, any of which may be a constructor or a selector. */
    List<String> symbols() {
        return items.stream()
                .filter(item -> item.token == Token.SYMBOL)
                .map(Item::text)
                .toList();
    }

    /** The one sort of {@code declare-datatype}, whose name has been read; null if it is no enumeration. */
    @Nullable
    List<Sort> one(String name) {
        Sort sort = skip(Token.OPEN) ? constructors(name) : null;
        return sort != null && skip(Token.CLOSE) ? List.of(sort) : null;
    }

    /**
     * The sorts of {@code declare-datatypes}; null unless all are enumerations.
     *
     * @param names gets the names in the list that the command begins with, in any case
     */
    @Nullable
    List<Sort> several(List<String> names) {
        boolean plain = skip(Token.OPEN);
        while (skip(Token.OPEN) && skip(Token.SYMBOL)) {
            names.add(items.get(at - 1).text);
            plain &= skip(Token.NUMBER) && items.get(at - 1).text.equals("0") && skip(Token.CLOSE);
            while (at < items.size() && items.get(at - 1).depth > 2) {
                at++;
            }
        }
        plain &= skip(Token.CLOSE) && skip(Token.OPEN);
        List<Sort> sorts = new ArrayList<>();
        while (plain && skip(Token.OPEN)) {
            boolean named = names.isEmpty() ? skip(Token.SYMBOL) : sorts.size() < names.size();
            Sort sort =
                    !named ? null : constructors(names.isEmpty() ? items.get(at - 1).text : names.get(sorts.size()));
            if (sort == null) {
                return null;
            }
            sorts.add(sort);
        }
        return plain && sorts.size() >= names.size() && skip(Token.CLOSE) && skip(Token.CLOSE) ? sorts : null;
    }

    /** Reads constructors, with or without parentheses, and the end of their list. */
    private @Nullable Sort constructors(String name) {
        List<String> constructors = new ArrayList<>();
        while (!skip(Token.CLOSE)) {
            boolean enclosed = skip(Token.OPEN);
            if (!skip(Token.SYMBOL)) {
                return null;
            }
            constructors.add(items.get(at - 1).text);
            if (enclosed && !skip(Token.CLOSE)) {
                return null;
            }
        }
        return constructors.isEmpty() ? null : Sort.declared(name, constructors);
    }

    private boolean skip(Token token) {
        boolean found = at < items.size() && items.get(at).token == token;
        at += found ? 1 : 0;
        return found;
    }
}
