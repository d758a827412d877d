package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.jspecify.annotations.Nullable;

/** Reads sorts. */
final class SortReader {
    /**
     * A sort or a sort symbol. It yields a sort of the logic, or else its argument at an index, or else is foreign.
     * A foreign sort is refused only when it is used, so that a malformed command around it is still an error.
     */
    record Alias(
            int arity,
            @Nullable Sort sort,
            int argument,
            @Nullable Fault foreign) {
        /** In the place of an index: the sort is to be applied to the arguments. */
        private static final int APPLIED = -2;

        /** For the symbol of a declared sort, with so many parameters. */
        static Alias of(Sort sort, int arity) {
            return new Alias(arity, sort, arity == 0 ? -1 : APPLIED, null);
        }

        static Alias foreign(Fault why) {
            return new Alias(0, null, -1, why);
        }

        Alias inLogic() {
            if (foreign != null) {
                throw foreign;
            }
            return this;
        }

        Sort ofTerm() {
            Sort written = inLogic().sort;
            if (written == null) {
                throw new IllegalStateException("a sort without parameters yields one");
            }
            return written;
        }
    }

    private record Open(String name, long place, Alias alias, List<Alias> arguments) {}

    /** Definitions could double the name of a sort with arguments, again and again. */
    private static final int LONGEST_NAME = 1000;

    private final Lexer lexer;
    private final Names<Alias> aliases;

    SortReader(Lexer lexer, Names<Alias> aliases) {
        this.lexer = lexer;
        this.aliases = aliases;
    }

    /** Whether a script cannot give this name to a sort of its own. */
    static boolean isBuiltIn(String name) {
        return Sort.named(name) != null;
    }

    Alias read() {
        return read(List.of());
    }

    /** The next sort, in which these parameters may occur. */
    Alias read(List<String> parameters) {
        lexer.advance();
        return current(parameters);
    }

    /** The sorts of a list whose parenthesis has been opened. */
    List<Alias> readList() {
        List<Alias> list = new ArrayList<>();
        while (lexer.advance() != Token.CLOSE) {
            list.add(current(List.of()));
        }
        return list;
    }

    private Alias current(List<String> parameters) {
        List<Open> open = new ArrayList<>();
        for (; ; lexer.advance()) {
            Alias done;
            if (lexer.token() == Token.OPEN) {
                lexer.advance();
                open.add(symbol(parameters));
                continue;
            } else if (lexer.token() == Token.CLOSE && !open.isEmpty()) {
                done = apply(open.remove(open.size() - 1), true);
            } else if (lexer.token() == Token.NUMBER && !open.isEmpty()) {
                done = Alias.foreign(Fault.outside(lexer.place(), "an indexed sort"));
            } else {
                done = apply(symbol(parameters), false);
            }
            if (open.isEmpty()) {
                return new Alias(parameters.size(), done.sort, done.argument, done.foreign);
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
            alias = new Alias(0, null, parameters.indexOf(name), null);
        } else if (isBuiltIn(name)) {
            alias = new Alias(0, Sort.named(name), -1, null);
        } else if (alias == null || alias.foreign != null) {
            alias = Alias.foreign(Fault.outside(lexer.place(), feature(name, alias)));
        }
        return new Open(name, lexer.place(), alias, new ArrayList<>());
    }

    /** What a sort is that is outside the logic. */
    private String feature(String name, @Nullable Alias declared) {
        if (lexer.is("_")) {
            return "an indexed sort, as of bit-vectors or floating-point numbers,";
        }
        return declared == null && name.equals("Array") ? "the sort Array, like all arrays," : "the sort " + name;
    }

    private static Alias apply(Open open, boolean parenthesized) {
        Alias alias = open.alias;
        int count = open.arguments.size();
        if (alias.foreign == null && (count != alias.arity || (parenthesized && count == 0))) {
            return Alias.foreign(
                    Fault.outside(open.place, "the sort " + open.name + " applied to " + count + " argument(s)"));
        }
        if (alias.argument == Alias.APPLIED) {
            return instance(open);
        }
        return alias.arity == 0 || alias.sort != null ? alias : open.arguments.get(alias.argument);
    }

    private static Alias instance(Open open) {
        List<Sort> arguments = new ArrayList<>();
        int length = 0;
        for (Alias argument : open.arguments) {
            if (argument.sort == null) {
                return argument.foreign != null
                        ? argument
                        : Alias.foreign(
                                Fault.outside(open.place, "a definition's parameter under the sort " + open.name));
            }
            arguments.add(argument.sort);
            length += argument.sort.name().length();
        }
        Sort sort = length > LONGEST_NAME ? null : Sort.applied(open.name, arguments);
        return sort == null || sort.name().length() > LONGEST_NAME
                ? Alias.foreign(Fault.outside(open.place, "a sort that is so long"))
                : Alias.of(sort, 0);
    }
}
