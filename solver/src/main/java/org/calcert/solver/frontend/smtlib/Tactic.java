package org.calcert.solver.frontend.smtlib;

import java.util.List;
import java.util.Set;
import org.calcert.solver.frontend.smtlib.Lexer.Token;

/**
 * What {@code apply} takes from one of Z3's tactics. Only those are known that keep the goal equivalent.
 *
 * @param eliminates whether the goal is to have no quantifiers
 * @param depth how many tactics it applies
 */
record Tactic(boolean eliminates, int depth) {
    private static final Set<String> ELIMINATING = Set.of("qe", "qe2", "qe_rec");
    private static final Set<String> SIMPLIFYING = Set.of(
            "skip",
            "simplify",
            "qe-light",
            "ctx-simplify",
            "ctx-solver-simplify",
            "propagate-values",
            "propagate-ineqs");
    private static final Set<String> SEQUENCES = Set.of("then", "and-then", "repeat", "try-for");
    private static final Set<String> WITH_PARAMETERS = Set.of("using-params", "with", "!");

    /** Reads the rest of {@code apply}. However the tactics nest, the strongest of them decides. */
    static Tactic read(Lexer lexer) {
        boolean eliminates = false;
        int depth = 0;
        do {
            Token token = lexer.advance();
            if (token == Token.OPEN) {
                if (lexer.advance() != Token.SYMBOL
                        || !(SEQUENCES.contains(lexer.text()) || WITH_PARAMETERS.contains(lexer.text()))) {
                    throw lexer.expected("then, repeat, try-for or using-params");
                }
            } else if (token == Token.SYMBOL
                    && (ELIMINATING.contains(lexer.text()) || SIMPLIFYING.contains(lexer.text()))) {
                eliminates |= ELIMINATING.contains(lexer.text());
                depth++;
            } else if (token == Token.KEYWORD && depth > 0) {
                skipValue(lexer);
            } else if (depth == 0 || !(token == Token.CLOSE || token == Token.NUMBER)) {
                throw lexer.expected("one of the tactics qe, qe2, qe-light, simplify and ctx-solver-simplify");
            }
        } while (lexer.depth() > 1);
        skipParameters(lexer);
        return new Tactic(eliminates, depth);
    }

    /** Passes over the keywords and values that end a command. */
    static void skipParameters(Lexer lexer) {
        while (lexer.advance() == Token.KEYWORD) {
            skipValue(lexer);
        }
        if (lexer.token() != Token.CLOSE) {
            throw lexer.expected("a keyword or )");
        }
    }

    private static void skipValue(Lexer lexer) {
        Token token = lexer.advance();
        if (token != Token.SYMBOL && token != Token.NUMBER && token != Token.STRING) {
            throw lexer.expected("a parameter's value");
        }
    }

    String goals(List<String> formulas) {
        StringBuilder out = new StringBuilder("(goals\n(goal\n");
        formulas.forEach(formula -> out.append("  ").append(formula).append('\n'));
        return out.append("  :precision precise :depth ")
                .append(depth)
                .append(")\n)")
                .toString();
    }
}
