package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Term;

/**
 * The arguments of {@code get-value}.
 *
 * @param pairs each gives one term's text and its value in a model
 * @param objective the objective whose best model is meant, from 0; or −1
 */
record ValueRequest(List<Function<ModelText, String>> pairs, int objective) {
    /** Reads the rest of the command. As in Z3, the name of a declared function stands for its whole table. */
    static ValueRequest read(Lexer lexer, Environment environment) {
        TermReader reader = environment.termReader(lexer);
        lexer.expect(Token.OPEN, "a list of terms");
        List<Function<ModelText, String>> pairs = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        lexer.transcribe(text);
        try {
            while (lexer.advance() != Token.CLOSE) {
                pairs.add(pair(lexer, environment, reader, text));
                text.setLength(0);
            }
        } finally {
            lexer.transcribe(null);
        }
        if (pairs.isEmpty()) {
            throw lexer.expected("a term");
        }
        return new ValueRequest(pairs, objective(lexer));
    }

    /** The builder gets the text of what is read. */
    private static Function<ModelText, String> pair(
            Lexer lexer, Environment environment, TermReader reader, StringBuilder text) {
        if (lexer.token() == Token.SYMBOL
                && environment.symbols.get(lexer.text()) instanceof Symbol.Uninterpreted declared) {
            String name = text.toString();
            return model -> "(" + name + " " + model.lambda(declared.function()) + ")";
        }
        Term term = reader.read();
        String written = text.toString();
        return model -> model.isInfix() ? model.equation(term) : "(" + written + " " + model.value(term) + ")";
    }

    private static int objective(Lexer lexer) {
        if (lexer.advance() == Token.CLOSE) {
            return -1;
        } else if (lexer.token() != Token.KEYWORD || !lexer.text().equals(":model_index")) {
            throw lexer.expected(")");
        } else if (lexer.advance() != Token.NUMBER
                || !lexer.isNumeral()
                || lexer.text().length() > 9) {
            throw lexer.expected("the number of an objective");
        }
        int index = Integer.parseInt(lexer.text());
        lexer.expectClose();
        return index;
    }
}
