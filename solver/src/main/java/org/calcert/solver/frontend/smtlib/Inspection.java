package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.IntegerDivision;
import org.calcert.solver.core.formula.Modulus;
import org.calcert.solver.core.formula.Quotient;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.SquareRoot;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Assertion;
import org.calcert.solver.frontend.session.Candidates;
import org.calcert.solver.frontend.session.ExactValue;
import org.calcert.solver.frontend.session.Reason;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.search.engine.Outcome;

/** The replies to the commands that ask about the last answer. */
record Inspection(Answer answer, CheckCommand query, ResourceLimit limit, Environment environment, Settings settings) {
    String reason() {
        String word = Reason.of((Outcome.Unknown) answer.outcome()).word();
        return settings.asZ3() ? Syntax.string(word) : word;
    }

    String values(List<Quoted> terms) {
        List<String> pairs = new ArrayList<>();
        for (Quoted quoted : terms) {
            pairs.add("(" + quoted.text() + " " + value(quoted.term()) + ")");
        }
        return settings.asZ3() ? "(" + String.join("\n ", pairs) + ")" : list(pairs);
    }

    String objectives() {
        return Objectives.text(answer.ranges(), this::text);
    }

    String assignment() {
        List<String> pairs = new ArrayList<>();
        for (Map.Entry<String, Symbol> entry : environment.symbols.all().entrySet()) {
            if (entry.getValue() instanceof Symbol.Value named
                    && named.origin() == Symbol.Origin.NAMED
                    && named.term().sort() == Sort.BOOL) {
                pairs.add("(" + Syntax.symbol(entry.getKey()) + " " + value(named.term()) + ")");
            }
        }
        return list(pairs);
    }

    String model() {
        StringBuilder out = new StringBuilder("(\n");
        for (Symbol symbol : environment.symbols.all().values()) {
            if (symbol instanceof Symbol.Value declared && declared.origin() == Symbol.Origin.DECLARED) {
                Term constant = declared.term();
                out.append("  (define-fun ").append(Syntax.symbol(constant.name()));
                out.append(" () ").append(constant.sort()).append(settings.asZ3() ? "\n    " : " ");
                out.append(value(constant)).append(")\n");
            }
        }
        define("/0 ((x Real) (y Real))", Sort.REAL, answer.openValues(Quotient.class), out);
        define("sqrt0 ((x Real))", Sort.REAL, answer.openValues(SquareRoot.class), out);
        define("div0 ((x Int) (y Int))", Sort.INT, answer.openValues(IntegerDivision.class), out);
        define("mod0 ((x Int) (y Int))", Sort.INT, answer.openValues(Modulus.class), out);
        return out.append(')').toString();
    }

    /** A function of x by its table, if the model relies on it. */
    private void define(String head, Sort sort, Map<ExactValue, ExactValue> table, StringBuilder out) {
        if (!table.isEmpty()) {
            out.append("  (define-fun ").append(head).append(' ').append(sort).append(' ');
            for (Map.Entry<ExactValue, ExactValue> row : table.entrySet()) {
                out.append("(ite (= x ").append(text(row.getKey(), sort)).append(") ");
                out.append(text(row.getValue(), sort)).append(' ');
            }
            out.append(sort == Sort.INT ? "0" : "0.0")
                    .append(")".repeat(table.size()))
                    .append(")\n");
        }
    }

    /** The named assertions, or else the assumptions, that are unsatisfiable together with all the rest. */
    String core(boolean names) {
        Candidates named = query.form() == CheckCommand.Form.LITERALS || settings.asZ3()
                ? Candidates.NAMED_AND_ASSUMED
                : Candidates.NAMED;
        Candidates wanted = names ? named : Candidates.ASSUMED;
        List<String> texts = new ArrayList<>();
        for (Assertion assertion : settings.isOn(Settings.MINIMAL_CORES)
                ? environment.session().minimalCore(answer, wanted, limit)
                : answer.core()) {
            if (wanted.includes(assertion)) {
                String name = assertion.name();
                texts.add(name != null ? Syntax.symbol(name) : query.texts().get(assertion.term()));
            }
        }
        return list(texts);
    }

    String proof() {
        return proof(answer.script(), answer.certificate());
    }

    static String proof(String script, String certificate) {
        return "(proof\n :script " + Syntax.string(script) + "\n :certificate " + Syntax.string(certificate) + ")";
    }

    String value(Term term) {
        if (term.sort() == Sort.BOOL) {
            return Boolean.toString(answer.holds(term));
        }
        // Numerals are Real where nothing else is Int.
        boolean integers = term.hasIntegers() || answer.formulas().has(Feature.INTEGERS);
        return text(answer.value(term), integers ? term.sort() : Sort.REAL);
    }

    private String text(ExactValue value, Sort sort) {
        Rational rational = value.rational();
        if (sort == Sort.INT && rational != null && rational.isInteger()) {
            return Syntax.integer(rational.numerator());
        }
        return settings.valueFormat()
                .text(value, (int) Math.min(settings.number(Settings.DECIMAL_PRECISION), Limits.DIGITS));
    }

    private static String list(List<String> elements) {
        return "(" + String.join(" ", elements) + ")";
    }
}
