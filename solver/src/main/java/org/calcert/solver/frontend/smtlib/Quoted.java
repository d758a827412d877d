package org.calcert.solver.frontend.smtlib;

import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/** A term with the script's own text for it, which a reply repeats. */
record Quoted(Term term, String text) {
    /** The next term of a list, of the given sort if there is one; null at the list's end. */
    static @Nullable Quoted read(Lexer lexer, TermReader reader, @Nullable Sort sort) {
        StringBuilder text = new StringBuilder();
        lexer.transcribe(text);
        try {
            if (lexer.advance() == Token.CLOSE) {
                return null;
            }
            Term term = sort == null ? reader.read() : reader.read(sort);
            return new Quoted(term, text.toString());
        } finally {
            lexer.transcribe(null);
        }
    }
}
