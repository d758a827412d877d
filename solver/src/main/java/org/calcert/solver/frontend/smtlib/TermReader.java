package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Inventory;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Reads the terms of one command, without recursion. After an undeclared name or a wrong sort it reads on to the end of
 * the term: if the rest is outside the logic, that is what counts, since it forbids a later {@code sat}.
 */
final class TermReader {
    private enum Form {
        APPLICATION,
        BINDING,
        LET_BODY,
        QUANTIFIER,
        ANNOTATION
    }

    /** An open parenthesis. The terms that it has so far lie on {@link #operands}, from {@code base} on. */
    private static final class Frame {
        final @Nullable Frame parent;
        final long place;
        final int base;
        Form form = Form.APPLICATION;

        @Nullable
        Operator operator;

        Symbol.@Nullable Function function;

        @Nullable
        FunctionSymbol declared;

        /** What a tester tests for. */
        @Nullable
        Term constructor;

        @Nullable
        Dialect dialect;

        /** How many of the operands are the indices of its function. */
        int indices;

        /** Those of a quantifier. */
        List<List<Term>> patterns = List.of();

        boolean universal;
        List<String> bound = List.of();

        Frame(@Nullable Frame parent, long place, int base) {
            this.parent = parent;
            this.place = place;
            this.base = base;
        }
    }

    private record Local(
            Term term, @Nullable Object binder, @Nullable Local shadowed) {}

    private final Lexer lexer;
    private final Names<Symbol> symbols;
    private final SortReader sorts;
    private final Numerals numerals;
    private final List<Term> operands = new ArrayList<>();
    private final Map<String, Local> locals = new HashMap<>();
    private final Map<String, Symbol.Value> named = new LinkedHashMap<>();
    /** If this reads a pattern, the reader of the term that has it, whose local names it sees. */
    private @Nullable TermReader outer;

    private boolean hasParameters;
    private int openQuantifiers;
    private int version = 1;
    private boolean naming = true;

    private @Nullable Frame top;
    private @Nullable Fault firstFault;

    TermReader(Lexer lexer, Names<Symbol> symbols, SortReader sorts, Numerals numerals) {
        this.lexer = lexer;
        this.symbols = symbols;
        this.sorts = sorts;
        this.numerals = numerals;
    }

    /** From now on {@code :named} is an attribute like any other. */
    void ignoreNames() {
        naming = false;
    }

    /** What {@code :named} has defined, for the command to keep if it succeeds. */
    Map<String, Symbol.Value> named() {
        return named;
    }

    /**
     * The first version of the certificate format that reads all that this has read, and the definitions that it used:
     * 1 for standard QF_NRA.
     */
    int version() {
        return version;
    }

    /** The first that has constants and bound variables of this sort. */
    static int versionOf(Sort sort) {
        return sort == Sort.REAL || sort == Sort.BOOL ? 1 : 3;
    }

    private void needs(int least) {
        version = Math.max(version, least);
    }

    /** The first name that was given to the whole of this term, if any. */
    @Nullable
    String nameOf(Term term) {
        for (Map.Entry<String, Symbol.Value> entry : named.entrySet()) {
            if (entry.getValue().term() == term) {
                return entry.getKey();
            }
        }
        return null;
    }

    /** Binds the next parameter of a definition. */
    void addParameter(String name, Sort sort) {
        hasParameters = true;
        needs(sort == Sort.INT ? 2 : versionOf(sort));
        if (locals.put(name, new Local(Term.parameter(locals.size(), sort), null, null)) != null) {
            throw lexer.fault("the parameter " + name + " occurs twice");
        }
    }

    /** The term that starts with the current token, which must have this sort. */
    Term read(Sort sort) {

        long place = lexer.place();
        Term term = read();
        needs(sort == Sort.INT ? 2 : 1);
        if (!sort.accepts(term.sort())) {
            throw new Fault(place, "expected a term of sort " + sort + ", not " + term.sort(), false);
        }
        return term.as(sort);
    }

    /** The term that starts with the current token. */
    Term read() {
        try {
            while (true) {
                Term term = step();
                while (term != null && top != null) {
                    term = deliver(top, term);
                }
                if (term != null) {
                    if (firstFault != null) {
                        throw firstFault;
                    }
                    return term;
                }
                lexer.advance();
            }
        } catch (Limits.Exceeded limit) {
            throw Fault.past(lexer.place(), limit);
        } catch (OutOfMemoryError full) {
            operands.clear();
            locals.clear();
            top = null;
            throw Fault.past(lexer.place(), new Limits.Exceeded("the term does not fit in memory"));
        } catch (Fault fault) {
            throw firstFault == null || fault.isUnsupported() ? fault : firstFault;
        }
    }

    /** Takes the current token, and returns the term that it completes, if any. */
    private @Nullable Term step() {
        Token token = lexer.token();
        if (token == Token.SYMBOL) {
            return identifier();
        } else if (token == Token.OPEN) {
            return open();
        } else if (token == Token.CLOSE && top != null && top.form == Form.APPLICATION) {
            return close(top);
        } else if (token == Token.NUMBER) {
            return number();
        } else if (token == Token.STRING || token == Token.BITS) {
            throw Fault.outside(lexer.place(), token == Token.STRING ? "a string literal" : "a bit-vector literal");
        }
        throw lexer.expected("a term");
    }

    private Term number() {
        String text = lexer.text();
        needs(text.charAt(0) == '-' || Numerals.exponentMark(text) >= 0 ? 2 : 1);
        return numerals.of(text);
    }

    private Term identifier() {
        String name = lexer.text();
        // Version 1 of the certificate format reads every line end in a name as a line feed.
        needs(lexer.isQuoted() && name.indexOf('\r') >= 0 ? 2 : 1);
        Local local = locals.get(name);
        local = local == null && outer != null ? outer.locals.get(name) : local;
        if (local != null) {
            return local.term;
        }
        Symbol symbol = supported(name);
        Operator operator = symbol == null ? Operator.named(name) : null;
        if (symbol instanceof Symbol.Value value) {
            needs(value.version());
            return value.term();
        } else if (operator == Operator.TRUE || operator == Operator.FALSE) {
            return operator == Operator.TRUE ? Term.TRUE : Term.FALSE;
        } else if (operator == Operator.AND || operator == Operator.OR) {
            needs(2);
            return Term.apply(operator);
        } else if (symbol != null || operator != null) {
            return faulty(lexer.place(), "the function " + name + " needs arguments");
        } else if (!lexer.isQuoted() && Syntax.isNumber(name)) {
            return number();
        } else if (Operator.transcendental(name) == Operator.PI || name.equals("euler")) {
            needs(3);
            return name.equals("euler") ? Term.apply(Operator.EXP, Term.number(Rational.ONE)) : Term.apply(Operator.PI);
        }
        return faulty(lexer.place(), "undeclared constant " + lexer.spelling());
    }

    private @Nullable Symbol supported(String name) {
        Symbol symbol = named.containsKey(name) ? named.get(name) : symbols.get(name);
        if (symbol instanceof Symbol.Unsupported unsupported) {
            throw new Fault(lexer.place(), unsupported.cause(), true).about(name);
        }
        return symbol;
    }

    /** Notes the fault, and gives a stand-in for the term. */
    private Term faulty(long place, String cause) {
        if (firstFault == null) {
            firstFault = new Fault(place, cause, false);
        }
        return Term.TRUE;
    }

    private @Nullable Term open() {
        if (lexer.depth() > Limits.DEPTH) {
            throw new Limits.Exceeded("nesting deeper than " + Limits.DEPTH);
        }
        Frame frame = new Frame(top, lexer.place(), operands.size());
        if (lexer.advance() == Token.OPEN) {
            indexed(frame);
            top = frame;
            return null;
        } else if (lexer.token() != Token.SYMBOL) {
            throw lexer.expected("a function");
        }
        switch (lexer.isQuoted() ? "" : lexer.text()) {
            case "let" -> {
                lexer.expect(Token.OPEN, "the bindings of let");
                lexer.expect(Token.OPEN, "a binding");
                frame.form = Form.BINDING;
                frame.bound = new ArrayList<>(1);

                frame.bound.add(lexer.expect(Token.SYMBOL, "a name"));
            }
            case "!" -> frame.form = Form.ANNOTATION;
            case "as" -> {
                return qualified();
            }
            case "forall", "exists" -> quantifier(frame);
            case "match", "lambda" -> throw Fault.outside(lexer.place(), "the binder " + lexer.text());
            case "_" -> throw Fault.outside(lexer.place(), "an indexed identifier");
            default -> {
                String name = lexer.text();
                if (RootReader.reads(name) && !locals.containsKey(name) && supported(name) == null) {
                    needs(2);

                    return new RootReader(lexer, numerals).read();
                }
                function(frame, name);
            }
        }
        top = frame;
        return null;
    }

    private void function(Frame frame, String name) {
        boolean constant = locals.containsKey(name);
        Operator operator = constant ? null : Operator.named(name);
        if (operator != null && operator != Operator.TRUE && operator != Operator.FALSE) {
            frame.operator = operator;
            return;
        }
        Symbol symbol = constant ? null : supported(name);
        if (symbol instanceof Symbol.Function function) {
            frame.function = function;
            needs(Math.max(function.version(), name.indexOf('\r') >= 0 ? 2 : 1));
        } else if (symbol instanceof Symbol.Uninterpreted declared) {
            frame.declared = declared.function();
            needs(3);
        } else if (constant || operator != null || symbol != null) {
            faulty(lexer.place(), name + " is a constant, not a function");
        } else if (Operator.transcendental(name) != null && Operator.transcendental(name) != Operator.PI) {
            frame.operator = Operator.transcendental(name);
            needs(3);
        } else if (!name.startsWith("is-") || !tester(frame, name.substring("is-".length()))) {
            frame.dialect = Dialect.named(name);
            if (frame.dialect == null) {
                throw Fault.outside(lexer.place(), "the function " + name);
            }
            needs(frame.dialect.version());
        }
    }

    /** Starts the test whether a term is a constructor, as an equation; false if the name is none. */
    private boolean tester(Frame frame, String name) {
        if (!(supported(name) instanceof Symbol.Value value) || value.origin() != Symbol.Origin.CONSTRUCTOR) {
            return false;
        }
        needs(3);
        frame.constructor = value.term();
        return true;
    }

    /** The only functions that are written in parentheses. */
    private void indexed(Frame frame) {
        long place = lexer.place();
        lexer.advance();
        boolean named = lexer.is("_") && lexer.advance() == Token.SYMBOL && !lexer.isQuoted();
        if (named && lexer.is("is")) {
            if (lexer.advance() != Token.SYMBOL || !tester(frame, lexer.text())) {
                throw Fault.outside(place, "a tester of anything but an enumeration");
            }
            lexer.expectClose();
            return;
        }
        frame.dialect = named ? Dialect.indexed(lexer.text()) : null;
        if (frame.dialect == null) {
            throw Fault.outside(place, "an indexed identifier or a qualified function");
        }
        needs(frame.dialect.version());
        lexer.advance();
        do {
            if (!lexer.isNumeral()) {
                throw lexer.expected("a numeral");
            }
            operands.add(number());
            frame.indices++;
        } while (lexer.advance() != Token.CLOSE && frame.dialect.isWeighted());
        if (lexer.token() != Token.CLOSE) {
            throw lexer.expected(")");
        }
    }

    private void quantifier(Frame frame) {
        frame.universal = lexer.is("forall");
        frame.bound = new ArrayList<>();

        lexer.expect(Token.OPEN, "the variables of the quantifier");
        while (lexer.advance() == Token.OPEN) {
            String name = lexer.expect(Token.SYMBOL, "a name");
            Sort sort = sorts.read().ofTerm();
            lexer.expectClose();
            frame.bound.add(name);
            needs(versionOf(sort));
            operands.add(Term.variable(name, sort));
        }
        if (lexer.token() != Token.CLOSE || frame.bound.isEmpty()) {
            throw lexer.expected("a variable with its sort");
        }
        bind(frame, Form.QUANTIFIER);
        needs(2);
        openQuantifiers++;
    }

    private Term qualified() {
        if (lexer.advance() == Token.OPEN) {
            throw Fault.outside(lexer.place(), "an indexed identifier");
        } else if (lexer.token() != Token.SYMBOL) {
            throw lexer.expected("a name");
        }
        long place = lexer.place();
        Term term = identifier();
        Sort sort = sorts.read().ofTerm();
        lexer.expectClose();
        needs(sort == Sort.INT ? 2 : 1);
        return sort.accepts(term.sort())
                ? term.as(sort)
                : faulty(place, "the constant is " + term.sort() + ", not " + sort);
    }

    private Term close(Frame frame) {
        Term[] args = takeOperands(frame);
        top = frame.parent;
        try {
            if (frame.operator != null) {

                return Term.apply(frame.operator, args);
            } else if (frame.dialect != null) {
                if (frame.dialect.isWeighted() && args.length != 2 * frame.indices - 1) {
                    throw new IllegalArgumentException(
                            "a pseudo-Boolean constraint needs one weight for each of its arguments");
                }

                return frame.dialect.apply(args);
            } else if (frame.declared != null) {
                return Term.apply(frame.declared, args);
            } else if (frame.constructor != null) {
                return args.length == 1
                        ? Term.apply(Operator.EQUAL, args[0], frame.constructor)
                        : faulty(frame.place, "a tester takes 1 argument, not " + args.length);
            }

            return frame.function == null ? Term.TRUE : Term.call(frame.function.macro(), args);
        } catch (IllegalArgumentException mismatch) {
            return faulty(frame.place, String.valueOf(mismatch.getMessage()));
        }
    }

    private Term[] takeOperands(Frame frame) {
        Term[] taken = new Term[operands.size() - frame.base];
        for (int i = taken.length - 1; i >= 0; i--) {
            taken[i] = operands.remove(frame.base + i);
        }
        return taken;
    }

    /** Hands a finished term to the innermost frame, and returns the term that this completes in turn, if any. */
    private @Nullable Term deliver(Frame frame, Term term) {
        if (frame.form == Form.APPLICATION) {
            argument(frame, term);
            return null;
        } else if (frame.form == Form.BINDING) {
            operands.add(term.shared());

            nextBinding(frame);
            return null;
        }
        top = frame.parent;
        if (frame.form == Form.ANNOTATION) {
            return annotate(term.shared());
        }
        lexer.expectClose();
        for (String name : frame.bound) {
            Local local = locals.remove(name);
            if (local != null && local.shadowed != null) {
                locals.put(name, local.shadowed);
            }
        }
        Term[] bound = takeOperands(frame);
        if (frame.form == Form.LET_BODY) {
            return term;
        }
        openQuantifiers--;
        return term.sort() == Sort.BOOL
                ? Term.quantified(frame.universal, List.of(bound), term, frame.patterns)
                : faulty(frame.place, "the body of a quantifier must be Bool, not " + term.sort());
    }

    private void argument(Frame frame, Term term) {
        List<Sort> parameters = frame.function != null
                ? frame.function.macro().parameters()
                : frame.declared != null ? frame.declared.parameters() : List.of();
        int index = operands.size() - frame.base;
        // Like Z3, round down a Real that is given for an Int.
        boolean rounded = term.sort() == Sort.REAL && index < parameters.size() && parameters.get(index) == Sort.INT;
        needs(rounded ? 3 : 1);
        operands.add(rounded ? term.as(Sort.INT) : term);
    }

    private void nextBinding(Frame frame) {
        lexer.expectClose();
        if (lexer.advance() == Token.OPEN) {
            frame.bound.add(lexer.expect(Token.SYMBOL, "a name"));
        } else if (lexer.token() == Token.CLOSE) {
            bind(frame, Form.LET_BODY);
        } else {
            throw lexer.expected("a binding");
        }
    }

    /** Gives the frame's names the meaning of its operands, for the body that follows. */
    private void bind(Frame frame, Form body) {
        for (int i = 0; i < frame.bound.size(); i++) {
            String name = frame.bound.get(i);
            Local shadowed = locals.get(name);
            if (shadowed != null && shadowed.binder == frame) {
                faulty(frame.place, (body == Form.LET_BODY ? "let" : "the quantifier") + " binds " + name + " twice");
            }
            locals.put(name, new Local(operands.get(frame.base + i), frame, shadowed));
        }
        frame.form = body;
    }

    private Term annotate(Term term) {
        lexer.expect(Token.KEYWORD, "an attribute");
        while (lexer.token() == Token.KEYWORD) {
            long depth = lexer.depth();
            if (naming && lexer.text().equals(":named")) {
                name(lexer.expect(Token.SYMBOL, "a name"), term);
                lexer.advance();
                continue;
            }
            boolean isPattern = lexer.text().equals(":pattern");
            if (lexer.advance() != Token.KEYWORD && lexer.token() != Token.CLOSE) {
                if (isPattern && lexer.token() == Token.OPEN) {
                    pattern();
                }
                lexer.skipTo(depth);
                lexer.advance();
            }
        }
        if (lexer.token() != Token.CLOSE) {
            throw lexer.expected("an attribute");
        }
        return term;
    }

    /** Gives the enclosing quantifier a pattern. That is only a hint, so one that cannot be read is passed over. */
    private void pattern() {
        Frame quantifier = top;
        while (quantifier != null && (quantifier.form == Form.LET_BODY || quantifier.form == Form.ANNOTATION)) {
            quantifier = quantifier.parent;
        }
        if (quantifier == null || quantifier.form != Form.QUANTIFIER || outer != null) {
            return;
        }
        TermReader reader = new TermReader(lexer, symbols, sorts, numerals);
        reader.outer = this;
        List<Term> terms = new ArrayList<>();
        try {
            while (lexer.advance() != Token.CLOSE) {
                terms.add(reader.read());
            }
        } catch (Fault unreadable) {
            return;
        }
        if (!terms.isEmpty()
                && terms.stream()
                        .allMatch(
                                term -> term.unshared().kind() == Term.Kind.FUNCTION && term.quantifierDepth() == 0)) {
            quantifier.patterns = new ArrayList<>(quantifier.patterns);
            quantifier.patterns.add(terms);
        }
    }

    private void name(String name, Term term) {
        Symbol.Value value = new Symbol.Value(term, Symbol.Origin.NAMED, version);
        if (symbols.get(name) != null || Operator.named(name) != null || named.putIfAbsent(name, value) != null) {
            faulty(lexer.place(), name + " is already declared");
        } else if (hasParameters) {
            faulty(lexer.place(), "no term can be named inside a function with parameters");
        } else if (openQuantifiers > 0 && new Inventory(List.of(term)).hasFreeVariable()) {
            faulty(lexer.place(), "a term with a free bound variable cannot be named");
        }
    }
}
