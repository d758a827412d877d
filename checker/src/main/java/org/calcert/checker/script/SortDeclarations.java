package org.calcert.checker.script;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.script.Lexer.Token;

/** The commands that declare sorts. A datatype that is no enumeration is outside the logic. */
final class SortDeclarations {
    /** A sort's name, its number of parameters, and its constructors if it is an enumeration. */
    private record Written(String name, int arity, List<String> constructors) {}

    private final Lexer in;
    private final Scopes scopes;
    private final Vocabulary vocabulary;
    private final List<String> attempted;

    SortDeclarations(Declarations declarations) {
        this.in = declarations.terms.in;
        this.scopes = declarations.terms.names.scopes;
        this.vocabulary = declarations.terms.operators.vocabulary;
        this.attempted = declarations.attempted;
    }

    /** Reads from after the command's name to its end, which is given. */
    void declare(String command, int end) {
        int start = in.start;
        List<Written> sorts;
        try {
            sorts = read(command);
            in.close();
        } catch (Fault fault) {
            in.seek(start);
            throw outside(end);
        }
        for (Written written : sorts) {
            attempted.add(Scopes.SORT + written.name);
            attempted.addAll(written.constructors);
        }
        attempted.forEach(scopes::requireFree);
        Fault.require(new HashSet<>(attempted).size() == attempted.size(), "a name is given twice");
        for (Written written : sorts) {
            if (written.arity > 0) {
                scopes.define(Scopes.SORT + written.name, new Meaning.Family(written.arity), 3);
                continue;
            }
            Sort sort = vocabulary.sort(written.name, written.constructors);
            scopes.define(Scopes.SORT + written.name, new Meaning.Alias(0, sort, -1), 3);
            for (int i = 0; i < written.constructors.size(); i++) {
                String name = written.constructors.get(i);
                scopes.define(
                        name, new Value.Element(sort, new Expression(Fraction.of(BigInteger.valueOf(i))), name), 3);
            }
        }
    }

    private List<Written> read(String command) {
        if (command.equals("declare-sort")) {
            String name = in.symbol();
            return List.of(new Written(name, arity(), List.of()));
        } else if (command.equals("declare-datatype")) {
            String name = in.symbol();
            in.open();
            return List.of(new Written(name, 0, constructors()));
        }
        Deque<String> names = new ArrayDeque<>(in.list(() -> {
            in.open();
            String name = in.symbol();
            Fault.require(arity() == 0, "a datatype has parameters");
            in.close();
            return name;
        }));
        // Z3's older form lists no names first, and starts each list of constructors with one.
        boolean older = names.isEmpty();
        List<Written> sorts = in.list(() -> {
            in.open();
            Fault.require(older || !names.isEmpty(), "a datatype has no name");
            return new Written(older ? in.symbol() : names.remove(), 0, constructors());
        });
        Fault.require(names.isEmpty(), "a datatype has no constructors");
        return sorts;
    }

    private int arity() {
        BigInteger arity =
                in.token == Token.CLOSE ? BigInteger.ZERO : in.numeral().constant();
        Fault.require(arity.bitLength() < Integer.SIZE, "a sort has too many parameters");
        return arity.intValue();
    }

    /** Reads the rest of a list of constructors without fields, each with or without parentheses. */
    private List<String> constructors() {
        Fault.require(in.token != Token.CLOSE && !in.is("par"), "expected a constructor");
        return in.rest(() -> {
            boolean listed = in.accept(Token.OPEN);
            String name = in.symbol();
            if (listed) {
                in.close();
            }
            return name;
        });
    }

    /** The first argument names the sorts; any other new symbol before the end is taken for a function's name. */
    private Fault outside(int end) {
        for (int depth = 0, argument = 0; in.start < end; in.advance()) {
            argument += depth == 0 ? 1 : 0;
            depth += in.token == Token.OPEN ? 1 : in.token == Token.CLOSE ? -1 : 0;
            if (in.token == Token.SYMBOL) {
                attempted.add((argument == 1 ? Scopes.SORT : "") + in.text());
            }
        }
        return Fault.outside("a new sort");
    }
}
