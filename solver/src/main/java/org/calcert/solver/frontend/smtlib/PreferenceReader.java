package org.calcert.solver.frontend.smtlib;

import java.util.Objects;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.session.Preference;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Syntax;
import org.jspecify.annotations.Nullable;

/** Reads the rest of a {@code minimize}, {@code maximize} or {@code assert-soft}. */
final class PreferenceReader {
    private final Lexer lexer;
    private final Environment environment;
    private final TermReader terms;
    private @Nullable String id;
    private @Nullable Rational weight;

    private PreferenceReader(Lexer lexer, Environment environment) {
        this.lexer = lexer;
        this.environment = environment;
        this.terms = environment.termReader(lexer);
        terms.ignoreNames();
    }

    /** The kind of preference that a command of this name states, or null. */
    static Preference.@Nullable Kind kindOf(String command) {
        return switch (command) {
            case "minimize" -> Preference.Kind.MINIMIZE;
            case "maximize" -> Preference.Kind.MAXIMIZE;
            case "assert-soft" -> Preference.Kind.SOFT;
            default -> null;
        };
    }

    /** Adds the preference to the session. Like an assertion, one that is outside the logic blocks every later sat. */
    static void execute(Preference.Kind kind, long place, Lexer lexer, Environment environment) {
        try {
            environment.session().add(new PreferenceReader(lexer, environment).read(kind));
        } catch (Limits.Exceeded limit) {
            environment.session().skip();
            throw Fault.past(place, limit);
        } catch (Fault fault) {
            if (fault.isUnsupported()) {
                environment.session().skip();
            }
            throw fault;
        }
    }

    private Preference read(Preference.Kind kind) {
        boolean soft = kind == Preference.Kind.SOFT;
        Quoted quoted = Quoted.read(lexer, terms, soft ? Sort.BOOL : null);
        if (quoted == null) {
            throw lexer.expected("a term");
        } else if (!soft && !quoted.term().sort().isNumeric()) {
            throw lexer.fault(
                    "an objective must be Real or Int, not " + quoted.term().sort());
        }
        while (lexer.advance() != Token.CLOSE) {
            attribute(soft);
        }
        String label = id != null ? id : soft ? "" : quoted.text();
        return new Preference(kind, quoted.term(), Objects.requireNonNullElse(weight, Rational.ONE), label);
    }

    private void attribute(boolean soft) {
        if (lexer.token() != Token.KEYWORD) {
            throw lexer.expected("an attribute or )");
        }
        String keyword = lexer.text();
        boolean weighs = soft && (keyword.equals(":weight") || keyword.equals(":dweight"));
        if (!weighs && !keyword.equals(":id")) {
            throw Fault.outside(lexer.place(), "the attribute " + keyword);
        } else if (weighs ? weight != null : id != null) {
            throw lexer.fault(keyword + " is given twice");
        } else if (weighs) {
            lexer.advance();
            long place = lexer.place();
            weight = environment.session().constantValue(terms.read(Sort.REAL));
            if (weight == null) {
                throw new Fault(place, "a weight must be a constant", false);
            }
        } else {
            String name = lexer.expect(Token.SYMBOL, "a name");
            id = name.isEmpty() ? "" : Syntax.symbol(name);
        }
    }
}
