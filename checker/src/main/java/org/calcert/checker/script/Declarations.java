package org.calcert.checker.script;

import java.util.ArrayList;
import java.util.List;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node.Kind;
import org.calcert.checker.script.Lexer.Token;

/**
 * The commands that introduce names. One that is outside the logic is a fault, yet its names are remembered, so that an
 * assertion about them is known to be outside the logic and not taken for a typing mistake.
 */
final class Declarations {
    private static final Meaning FOREIGN = new Meaning.Foreign();

    private final Lexer in;
    private final Context context;
    private final Terms terms;

    Declarations(Lexer in, Context context, Terms terms) {
        this.in = in;
        this.context = context;
        this.terms = terms;
    }

    void declare(boolean function, Formulas formulas) {
        String name = freshName();
        boolean constant = true;
        if (function) {
            in.open();
            while (!in.accept(Token.CLOSE)) {
                terms.sort();
                constant = false;
            }
        }
        Sort sort = terms.sort();
        in.close();
        if (!constant || sort == Sort.OTHER) {
            throw foreign(name);
        }
        context.define(
                name,
                sort == Sort.BOOL
                        ? new Value.Truth(formulas.named(Kind.BOOL, name))
                        : new Expression(Fraction.variable(formulas.named(Kind.REAL, name))));
    }

    void define(boolean function) {
        String name = freshName();
        List<String> parameters = new ArrayList<>();
        List<Sort> sorts = new ArrayList<>();
        if (function) {
            in.open();
            while (!in.accept(Token.CLOSE)) {
                in.open();
                parameters.add(in.symbol());
                sorts.add(terms.sort());
                in.close();
            }
        }
        Sort result = terms.sort();
        if (result == Sort.OTHER || sorts.contains(Sort.OTHER)) {
            throw foreign(name);
        }
        Meaning meaning;
        try {
            meaning = parameters.isEmpty() ? terms.term() : terms.macro(parameters, sorts, result);
        } catch (Fault fault) {
            throw fault.outside ? foreign(name) : fault;
        }
        in.close();
        Fault.require(!(meaning instanceof Value value) || value.sort() == result, "the body has the wrong sort");
        Fault.require(!terms.named().containsKey(name), "a name is given twice");
        context.define(name, meaning);
    }

    void defineSort() {
        String name = in.symbol();
        List<String> parameters = new ArrayList<>();
        in.open();
        while (!in.accept(Token.CLOSE)) {
            parameters.add(in.symbol());
        }
        Context.Alias alias = terms.sort(parameters);
        in.close();
        Fault.require(context.sorts.get(name) == null, "the sort is already declared");
        context.sorts.put(name, alias, context.global);
    }

    Fault recursiveFunction() {
        return foreign(freshName());
    }

    Fault recursiveFunctions() {
        in.open();
        while (in.accept(Token.OPEN)) {
            remember(in.symbol());
            while (!in.accept(Token.CLOSE)) {
                in.skip();
            }
        }
        return Fault.outside("recursion");
    }

    /** The first argument names the sorts; any other new symbol before the end is taken for a function's name. */
    Fault sortsAndConstructors(int end) {
        int sortsEnd = in.at(in.position()).skip();
        for (; in.position() < end; in.advance()) {
            if (in.token() == Token.SYMBOL && in.position() >= sortsEnd) {
                remember(in.text());
            } else if (in.token() == Token.SYMBOL && context.sorts.get(in.text()) == null) {
                context.sorts.put(in.text(), new Context.Alias(0, Sort.OTHER, -1), context.global);
            }
        }
        return Fault.outside("a new sort");
    }

    private String freshName() {
        String name = in.symbol();
        context.requireFree(name);
        return name;
    }

    private void remember(String name) {
        if (context.isFree(name)) {
            context.define(name, FOREIGN);
        }
    }

    private Fault foreign(String name) {
        remember(name);
        return Fault.outside(Text.quote(name));
    }
}
