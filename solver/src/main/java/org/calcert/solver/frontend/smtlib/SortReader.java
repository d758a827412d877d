package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Sort;
import org.jspecify.annotations.Nullable;

/** Reads sorts. */
final class SortReader {
    /** A sort symbol: it yields a sort of the logic, or else its argument at an index, or else (−1) a foreign sort. */
    record Alias(int arity, @Nullable WrittenSort sort, int argument) {
        static final Alias FOREIGN = new Alias(0, null, -1);
    }

    private record Open(String name, long place, Alias alias, List<Alias> arguments) {}

    private final Lexer lexer;
    private final Names<Alias> aliases;

    SortReader(Lexer lexer, Names<Alias> aliases) {
        this.lexer = lexer;
        this.aliases = aliases;
    }

    /** Whether a script cannot give this name to a sort of its own. */
    static boolean isBuiltIn(String name) {
        return name.equals("Real") || name.equals("Bool") || name.equals("Int");
    }

    /** The sort of a constant or bound variable, which cannot be Int. */
    Sort readOfVariable() {
        WrittenSort sort = read();
        if (sort == WrittenSort.INT) {
            throw Fault.outside(lexer.place(), "the sort Int");
        }
        return sort.sort();
    }

    WrittenSort read() {
        WrittenSort sort = read(List.of()).sort;
        if (sort == null) {
            throw new IllegalStateException("a sort without parameters yields one");
        }
        return sort;
    }

    /** The next sort, in which these parameters may occur. */
    Alias read(List<String> parameters) {
        List<Open> open = new ArrayList<>();
        while (true) {
            Alias done;
            if (lexer.advance() == Token.OPEN) {
                lexer.advance();
                open.add(symbol(parameters));
                continue;
            } else if (lexer.token() == Token.CLOSE && !open.isEmpty()) {
                done = apply(open.remove(open.size() - 1), true);
            } else {
                done = apply(symbol(parameters), false);
            }
            if (open.isEmpty()) {
                return new Alias(parameters.size(), done.sort, done.argument);
            }
            open.get(open.size() - 1).arguments.add(done);
        }
    }

    private Open symbol(List<String> parameters) {
        if (lexer.token() != Token.SYMBOL) {
            throw lexer.expected("a sort");
        }
        String name = lexer.text();
        Alias alias = aliases.get(name);
        if (parameters.contains(name)) {
            alias = new Alias(0, null, parameters.indexOf(name));
        } else if (isBuiltIn(name)) {
            alias = new Alias(0, WrittenSort.valueOf(name.toUpperCase(Locale.ROOT)), -1);
        } else if (alias == null || alias == Alias.FOREIGN) {
            throw Fault.outside(lexer.place(), lexer.is("_") ? "an indexed sort" : "the sort " + name);
        }
        return new Open(name, lexer.place(), alias, new ArrayList<>());
    }

    private static Alias apply(Open open, boolean parenthesized) {
        Alias alias = open.alias;
        int count = open.arguments.size();
        if (count != alias.arity || (parenthesized && count == 0)) {
            throw Fault.outside(open.place, "the sort " + open.name + " applied to " + count + " argument(s)");
        }
        return alias.arity == 0 || alias.sort != null ? alias : open.arguments.get(alias.argument);
    }
}
