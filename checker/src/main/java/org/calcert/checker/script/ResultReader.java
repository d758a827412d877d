package org.calcert.checker.script;

import java.util.function.Predicate;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.script.Lexer.Token;
import org.jspecify.annotations.Nullable;

/** Reads the results in a certificate with the names that the script has at their command. */
public final class ResultReader {
    /**
     * A result that was read.
     *
     * @param text its tokens with single spaces, so that no comment can pose as a part of it
     */
    public record Term(Value value, String text, boolean quantified) {}

    private final Scopes scopes;
    private final Formulas formulas;
    private final Vocabulary vocabulary;

    ResultReader(Scopes scopes, Formulas formulas, Vocabulary vocabulary) {
        this.scopes = scopes;
        this.formulas = formulas;
        this.vocabulary = vocabulary;
    }

    /**
     * Reads one term. Throws a {@link Violation} if it is none, and a {@link Fault} if its meaning is in doubt.
     *
     * @param permitted if given, the term may name only these constants, by their numbers, and functions, by their
     *     operations. It is the text that counts, so a symbol that cancels out is refused too, and so is a defined name.
     */
    public Term read(String result, Sort sort, @Nullable Predicate<Object> permitted) {
        Text text = new Text(result);
        Lexer in = new Lexer(text);
        Terms terms = new Terms(in, scopes, new Operators(formulas, vocabulary));
        Value value;
        try {
            // An Int term stands for a Real one, and the reverse if they are proved equal.
            value = terms.read(sort == Sort.INT ? Sort.REAL : sort);
            Fault.require(in.start == result.length(), "it goes on after a term");
        } catch (Fault fault) {
            if (fault.doubtful) {
                throw fault;
            }
            throw new Violation("result", "the result is no term of the script: " + fault.why);
        }
        String ambiguity = text.ambiguityBefore(Integer.MAX_VALUE);
        if (ambiguity != null) {
            throw Fault.doubtful("in the result, " + ambiguity);
        }
        if (permitted != null) {
            terms.names.captured.forEach((name, meaning) -> Violation.unless(
                    isPermitted(name, meaning, permitted),
                    "result",
                    "the result may not have the symbol " + Text.quote(name)));
        }
        return spelled(value, in);
    }

    private boolean isPermitted(String name, Meaning meaning, Predicate<Object> permitted) {
        if (meaning instanceof Meaning.Declared declared) {
            return permitted.test(declared.function());
        } else if (meaning instanceof Value.Element element && name.equals(element.constructor())) {
            return true;
        } else if (meaning instanceof Value value && !name.equals("true") && !name.equals("false")) {
            int constant = formulas.constant(name, value.sort());
            Object key = value.sort() == Sort.BOOL ? Integer.valueOf(constant) : Fraction.variable(constant);
            return value.key().equals(key) && permitted.test(constant);
        }
        return meaning instanceof Value || meaning instanceof Meaning.Alias;
    }

    /** Other characters than plain ASCII could make a bound name look like one of the script's, or the reverse. */
    private Term spelled(Value value, Lexer in) {
        StringBuilder text = new StringBuilder();
        boolean quantified = false;
        boolean opened = true;
        for (in.seek(0); in.token != Token.END; in.advance()) {
            Violation.unless(in.token != Token.KEYWORD, "result", "the result has an annotation");
            Violation.unless(
                    in.text().chars().allMatch(c -> c >= ' ' && c <= '~')
                            || scopes.names.containsKey(in.text())
                            || scopes.names.containsKey(Scopes.SORT + in.text()),
                    "result",
                    "a name that the result binds is not plain ASCII");
            quantified |= in.is("exists") || in.is("forall");
            text.append(opened || in.token == Token.CLOSE ? "" : " ").append(in.spelling());
            opened = in.token == Token.OPEN;
        }
        return new Term(value, text.toString(), quantified);
    }
}
