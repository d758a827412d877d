package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Macro;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Sort;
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

        @Nullable
        Macro macro;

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
    private final Map<String, Term> named = new LinkedHashMap<>();
    private boolean hasParameters;
    private @Nullable Frame top;
    private @Nullable Fault firstFault;

    TermReader(Lexer lexer, Names<Symbol> symbols, SortReader sorts, Numerals numerals) {
        this.lexer = lexer;
        this.symbols = symbols;
        this.sorts = sorts;
        this.numerals = numerals;
    }

    /** What {@code :named} has defined, for the command to keep if it succeeds. */
    Map<String, Term> named() {
        return named;
    }

    /** The first name that was given to the whole of this term, if any. */
    @Nullable
    String nameOf(Term term) {
        for (Map.Entry<String, Term> entry : named.entrySet()) {
            if (entry.getValue() == term) {
                return entry.getKey();
            }
        }
        return null;
    }

    /** Binds the next parameter of a definition. */
    void addParameter(String name, Sort sort) {
        hasParameters = true;
        if (locals.put(name, new Local(Term.parameter(locals.size(), sort), null, null)) != null) {
            throw lexer.fault("the parameter " + name + " occurs twice");
        }
    }

    /** The term that starts with the current token, which must have this sort. */
    Term read(Sort sort) {
        long place = lexer.place();
        Term term = read();
        if (term.sort() != sort) {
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
            return numerals.of(lexer.text());
        } else if (token == Token.STRING || token == Token.BITS) {
            throw Fault.outside(lexer.place(), token == Token.STRING ? "a string literal" : "a bit-vector literal");
        }
        throw lexer.expected("a term");
    }

    private Term identifier() {
        String name = lexer.text();
        Term term = localOrNamed(name);
        if (term != null) {
            return term;
        }
        Symbol symbol = supported(name);
        Operator operator = symbol == null ? Operator.named(name) : null;
        if (symbol instanceof Symbol.Value value) {
            return value.term();
        } else if (operator == Operator.TRUE || operator == Operator.FALSE) {
            return operator == Operator.TRUE ? Term.TRUE : Term.FALSE;
        } else if (symbol != null || operator != null) {
            return faulty(lexer.place(), "the function " + name + " needs arguments");
        }
        boolean negative = name.length() > 1 && name.charAt(0) == '-' && Character.isDigit(name.charAt(1));
        String hint = negative ? "; a negative number is written (- " + name.substring(1) + ")" : "";
        return faulty(lexer.place(), "undeclared constant " + lexer.spelling() + hint);
    }

    private @Nullable Term localOrNamed(String name) {
        Local local = locals.get(name);
        return local != null ? local.term : named.get(name);
    }

    private @Nullable Symbol supported(String name) {
        Symbol symbol = symbols.get(name);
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
            throw Fault.outside(lexer.place(), "an indexed identifier or a qualified function");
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
            case "forall", "exists" -> throw Fault.outside(lexer.place(), "the quantifier " + lexer.text());
            case "match", "lambda" -> throw Fault.outside(lexer.place(), "the binder " + lexer.text());
            case "_" -> throw Fault.outside(lexer.place(), "an indexed identifier");
            default -> function(frame, lexer.text());
        }
        top = frame;
        return null;
    }

    private void function(Frame frame, String name) {
        boolean constant = localOrNamed(name) != null;
        Operator operator = constant ? null : Operator.named(name);
        if (operator != null && operator != Operator.TRUE && operator != Operator.FALSE) {
            frame.operator = operator;
            return;
        }
        Symbol symbol = constant ? null : supported(name);
        if (symbol instanceof Symbol.Function function) {
            frame.macro = function.macro();
        } else if (constant || operator != null || symbol != null) {
            faulty(lexer.place(), name + " is a constant, not a function");
        } else {
            throw Fault.outside(lexer.place(), "the function " + name);
        }
    }

    private Term qualified() {
        if (lexer.advance() == Token.OPEN) {
            throw Fault.outside(lexer.place(), "an indexed identifier");
        } else if (lexer.token() != Token.SYMBOL) {
            throw lexer.expected("a name");
        }
        long place = lexer.place();
        Term term = identifier();
        Sort sort = sorts.read();
        lexer.expectClose();
        return term.sort() == sort ? term : faulty(place, "the constant is " + term.sort() + ", not " + sort);
    }

    private Term close(Frame frame) {
        Term[] args = new Term[operands.size() - frame.base];
        for (int i = args.length - 1; i >= 0; i--) {
            args[i] = operands.remove(frame.base + i);
        }
        top = frame.parent;
        try {
            if (frame.operator != null) {
                return Term.apply(frame.operator, args);
            }
            return frame.macro == null ? Term.TRUE : Term.call(frame.macro, args);
        } catch (IllegalArgumentException mismatch) {
            return faulty(frame.place, String.valueOf(mismatch.getMessage()));
        }
    }

    /** Hands a finished term to the innermost frame, and returns the term that this completes in turn, if any. */
    private @Nullable Term deliver(Frame frame, Term term) {
        if (frame.form == Form.APPLICATION) {
            operands.add(term);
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
        return term;
    }

    private void nextBinding(Frame frame) {
        lexer.expectClose();
        if (lexer.advance() == Token.OPEN) {
            frame.bound.add(lexer.expect(Token.SYMBOL, "a name"));
            return;
        } else if (lexer.token() != Token.CLOSE) {
            throw lexer.expected("a binding");
        }
        for (int i = frame.bound.size() - 1; i >= 0; i--) {
            String name = frame.bound.get(i);
            Local shadowed = locals.get(name);
            if (shadowed != null && shadowed.binder == frame) {
                faulty(frame.place, "let binds " + name + " twice");
            }
            locals.put(name, new Local(operands.remove(frame.base + i), frame, shadowed));
        }
        frame.form = Form.LET_BODY;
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
        if (symbols.get(name) != null || Operator.named(name) != null || named.putIfAbsent(name, term) != null) {
            faulty(lexer.place(), name + " is already declared");
        } else if (hasParameters) {
            faulty(lexer.place(), "no term can be named inside a function with parameters");
        }
    }
}
