package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;

/**
 * The arguments of a query.
 *
 * @param texts each assumption as the script wrote it
 * @param nanos the time that it allows itself
 */
record CheckCommand(Form form, List<Term> assumptions, Map<Term, String> texts, long nanos) {
    enum Form {
        STANDARD,
        /** Z3's {@code (check-sat a b)}, after which a core lists the assumptions too. */
        LITERALS,
        /** Z3's {@code check-sat-using}. */
        TACTIC,
        /** Yices' {@code check-sat-assuming-model}. */
        MODEL;

        /** The first version of the certificate format that reads it. */
        int version() {
            return this == STANDARD ? 1 : this == MODEL ? 3 : 2;
        }
    }

    /** Reads the rest of a command of this name. */
    static CheckCommand read(String command, Lexer lexer, TermReader reader) {
        if (command.equals("check-sat-using")) {
            return new CheckCommand(Form.TACTIC, List.of(), Map.of(), tactic(lexer));
        } else if (command.equals("check-sat-assuming-model")) {
            return model(lexer, reader);
        }
        boolean listed = command.equals("check-sat-assuming");
        if (listed) {
            lexer.expect(Token.OPEN, "a list of assumptions");
        }
        List<Term> assumptions = new ArrayList<>();
        IdentityHashMap<Term, String> texts = new IdentityHashMap<>(2);
        for (Quoted next = Quoted.read(lexer, reader, Sort.BOOL);
                next != null;
                next = Quoted.read(lexer, reader, Sort.BOOL)) {
            assumptions.add(next.term());
            texts.putIfAbsent(next.term(), next.text());
        }
        if (listed) {
            lexer.expectClose();
        }
        Form form = listed || assumptions.isEmpty() ? Form.STANDARD : Form.LITERALS;
        return new CheckCommand(form, assumptions, texts, Long.MAX_VALUE);
    }

    /** A list of terms and one of their values, which stand for the equations between them. */
    private static CheckCommand model(Lexer lexer, TermReader reader) {
        lexer.expect(Token.OPEN, "a list of constants");
        List<Quoted> constants = new ArrayList<>();
        for (Quoted next = Quoted.read(lexer, reader, null); next != null; next = Quoted.read(lexer, reader, null)) {
            constants.add(next);
        }
        lexer.expect(Token.OPEN, "a list of values");
        List<Term> equations = new ArrayList<>();
        IdentityHashMap<Term, String> texts = new IdentityHashMap<>(2);
        for (Quoted constant : constants) {
            Quoted value = Quoted.read(lexer, reader, constant.term().sort());
            if (value == null) {
                throw lexer.expected("a value for " + constant.text());
            }
            Term equation = Term.apply(Operator.EQUAL, constant.term(), value.term());
            equations.add(equation);
            texts.put(equation, "(= " + constant.text() + " " + value.text() + ")");
        }
        lexer.expect(Token.CLOSE, "no more values than constants");
        lexer.expectClose();
        return new CheckCommand(Form.MODEL, equations, texts, Long.MAX_VALUE);
    }

    /** Of a tactic only an outermost {@code (try-for t milliseconds)} counts. */
    private static long tactic(Lexer lexer) {
        long nanos = Long.MAX_VALUE;
        if (lexer.advance() == Token.CLOSE) {
            throw lexer.expected("a tactic");
        } else if (lexer.token() == Token.OPEN && lexer.advance() == Token.SYMBOL && lexer.is("try-for")) {
            lexer.advance();
            if (lexer.skipTo(2) && lexer.depth() == 2 && lexer.advance() == Token.NUMBER && lexer.isNumeral()) {
                double milliseconds = Double.parseDouble(lexer.text());
                nanos = milliseconds == 0 ? nanos : (long) (milliseconds * 1e6);
            }
        }
        while (lexer.skipTo(1) && lexer.advance() == Token.KEYWORD) {
            if (lexer.advance() == Token.CLOSE) {
                throw lexer.expected("a parameter's value");
            }
        }
        // Passing over a term here would answer without what the author may have meant as an assumption.
        if (lexer.token() != Token.CLOSE) {
            throw lexer.expected("a keyword or )");
        }
        return nanos;
    }
}
