package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Inventory;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Sort;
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
        Dialect dialect;

        /** Whether every numeric argument so far is Int. */
        boolean allInt = true;

        boolean universal;
        List<String> bound = List.of();
        List<WrittenSort> boundSorts = List.of();

        Frame(@Nullable Frame parent, long place, int base) {
            this.parent = parent;
            this.place = place;
            this.base = base;
        }
    }

    private record Local(
            Term term,
            WrittenSort sort,
            @Nullable Object binder,
            @Nullable Local shadowed) {}

    private final Lexer lexer;
    private final Names<Symbol> symbols;
    private final SortReader sorts;
    private final Numerals numerals;
    private final List<Term> operands = new ArrayList<>();
    private final Map<String, Local> locals = new HashMap<>();
    private final Map<String, Symbol.Value> named = new LinkedHashMap<>();
    private boolean hasParameters;
    private int openQuantifiers;
    private boolean dialect;

    /** Whether the term that was last completed is Int, if it is numeric. */
    private boolean isInt;

    private @Nullable Frame top;
    private @Nullable Fault firstFault;

    TermReader(Lexer lexer, Names<Symbol> symbols, SortReader sorts, Numerals numerals) {
        this.lexer = lexer;
        this.symbols = symbols;
        this.sorts = sorts;
        this.numerals = numerals;
    }

    /** What {@code :named} has defined, for the command to keep if it succeeds. */
    Map<String, Symbol.Value> named() {
        return named;
    }

    /** Whether anything that it has read, or a definition that this used, is not written in standard QF_NRA. */
    boolean sawDialect() {
        return dialect;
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
    void addParameter(String name, WrittenSort sort) {
        hasParameters = true;
        dialect |= sort == WrittenSort.INT;
        if (locals.put(name, new Local(Term.parameter(locals.size(), sort.sort()), sort, null, null)) != null) {
            throw lexer.fault("the parameter " + name + " occurs twice");
        }
    }

    /** The term that starts with the current token, which must have this sort. */
    Term read(Sort sort) {
        return read(WrittenSort.of(sort));
    }

    Term read(WrittenSort sort) {
        long place = lexer.place();
        Term term = read();
        dialect |= sort == WrittenSort.INT;
        if (!sort.accepts(sortOf(term))) {
            throw new Fault(place, "expected a term of sort " + sort + ", not " + term.sort(), false);
        }
        return term;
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

    /** For the term that was last completed. */
    private WrittenSort sortOf(Term term) {
        return term.sort() == Sort.BOOL ? WrittenSort.BOOL : isInt ? WrittenSort.INT : WrittenSort.REAL;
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
        dialect |= text.charAt(0) == '-' || Numerals.exponentMark(text) >= 0;
        isInt = Numerals.isWhole(text);
        return numerals.of(text);
    }

    private Term identifier() {
        String name = lexer.text();
        // Version 1 of the certificate format reads every line end in a name as a line feed.
        dialect |= lexer.isQuoted() && name.indexOf('\r') >= 0;
        Local local = locals.get(name);
        if (local != null) {
            isInt = local.sort == WrittenSort.INT;
            return local.term;
        }
        Symbol symbol = supported(name);
        Operator operator = symbol == null ? Operator.named(name) : null;
        if (symbol instanceof Symbol.Value value) {
            isInt = value.sort() == WrittenSort.INT;
            dialect |= value.dialect();
            return value.term();
        } else if (operator == Operator.TRUE || operator == Operator.FALSE) {
            return operator == Operator.TRUE ? Term.TRUE : Term.FALSE;
        } else if (operator == Operator.AND || operator == Operator.OR) {
            dialect = true;
            return Term.apply(operator);
        } else if (symbol != null || operator != null) {
            return faulty(lexer.place(), "the function " + name + " needs arguments");
        } else if (!lexer.isQuoted() && Syntax.isNumber(name)) {
            return number();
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
            cardinality(frame);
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
                frame.boundSorts = new ArrayList<>(1);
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
                    dialect = true;
                    isInt = false;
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
            dialect |= function.dialect() || name.indexOf('\r') >= 0;
        } else if (constant || operator != null || symbol != null) {
            faulty(lexer.place(), name + " is a constant, not a function");
        } else {
            frame.dialect = Dialect.named(name);
            dialect = true;
            if (frame.dialect == null) {
                throw Fault.outside(lexer.place(), "the function " + name);
            }
        }
    }

    /** The only functions that are written in parentheses. */
    private void cardinality(Frame frame) {
        long place = lexer.place();
        lexer.advance();
        if (!lexer.is("_") || lexer.advance() != Token.SYMBOL || !(lexer.is("at-most") || lexer.is("at-least"))) {
            throw Fault.outside(place, "an indexed identifier or a qualified function");
        }
        frame.dialect = lexer.is("at-most") ? Dialect.AT_MOST : Dialect.AT_LEAST;
        dialect = true;
        lexer.advance();
        if (!lexer.isNumeral()) {
            throw lexer.expected("a numeral");
        }
        operands.add(number());
        lexer.expectClose();
    }

    private void quantifier(Frame frame) {
        frame.universal = lexer.is("forall");
        frame.bound = new ArrayList<>();
        frame.boundSorts = new ArrayList<>();
        lexer.expect(Token.OPEN, "the variables of the quantifier");
        while (lexer.advance() == Token.OPEN) {
            String name = lexer.expect(Token.SYMBOL, "a name");
            Sort sort = sorts.read().ofVariable(lexer.place());
            lexer.expectClose();
            frame.bound.add(name);
            frame.boundSorts.add(WrittenSort.of(sort));
            operands.add(Term.variable(name, sort));
        }
        if (lexer.token() != Token.CLOSE || frame.bound.isEmpty()) {
            throw lexer.expected("a variable with its sort");
        }
        bind(frame, Form.QUANTIFIER);
        dialect = true;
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
        WrittenSort sort = sorts.read().ofTerm();
        lexer.expectClose();
        boolean fits = sort.accepts(sortOf(term));
        isInt = sort == WrittenSort.INT;
        dialect |= isInt;
        return fits ? term : faulty(place, "the constant is " + term.sort() + ", not " + sort);
    }

    private Term close(Frame frame) {
        Term[] args = takeOperands(frame);
        top = frame.parent;
        try {
            if (frame.operator != null) {
                isInt = frame.allInt && frame.operator != Operator.DIVIDE;
                return Term.apply(frame.operator, args);
            } else if (frame.dialect != null) {
                isInt = frame.dialect.isInt(frame.allInt);
                return frame.dialect.apply(args);
            }
            isInt = frame.function != null && frame.function.sort() == WrittenSort.INT;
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
            frame.boundSorts.add(sortOf(term));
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
                ? Term.quantified(frame.universal, List.of(bound), term)
                : faulty(frame.place, "the body of a quantifier must be Bool, not " + term.sort());
    }

    private void argument(Frame frame, Term term) {
        if (term.sort() == Sort.REAL && !isInt) {
            frame.allInt = false;
            int index = operands.size() - frame.base;
            List<WrittenSort> parameters = frame.function == null ? List.of() : frame.function.parameters();
            if (index < parameters.size() && parameters.get(index) == WrittenSort.INT) {
                faulty(frame.place, "argument " + (index + 1) + " must be Int, not Real");
            }
        }
        operands.add(term);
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
            locals.put(name, new Local(operands.get(frame.base + i), frame.boundSorts.get(i), frame, shadowed));
        }
        frame.form = body;
    }

    private Term annotate(Term term) {
        lexer.expect(Token.KEYWORD, "an attribute");
        while (lexer.token() == Token.KEYWORD) {
            long depth = lexer.depth();
            if (lexer.text().equals(":named")) {
                name(lexer.expect(Token.SYMBOL, "a name"), term);
                lexer.advance();
            } else if (lexer.advance() != Token.KEYWORD && lexer.token() != Token.CLOSE) {
                lexer.skipTo(depth);
                lexer.advance();
            }
        }
        if (lexer.token() != Token.CLOSE) {
            throw lexer.expected("an attribute");
        }
        return term;
    }

    private void name(String name, Term term) {
        Symbol.Value value = new Symbol.Value(term, Symbol.Origin.NAMED, sortOf(term), dialect);
        if (symbols.get(name) != null || Operator.named(name) != null || named.putIfAbsent(name, value) != null) {
            faulty(lexer.place(), name + " is already declared");
        } else if (hasParameters) {
            faulty(lexer.place(), "no term can be named inside a function with parameters");
        } else if (openQuantifiers > 0 && new Inventory(List.of(term)).hasFreeVariable()) {
            faulty(lexer.place(), "a term with a free bound variable cannot be named");
        }
    }
}
