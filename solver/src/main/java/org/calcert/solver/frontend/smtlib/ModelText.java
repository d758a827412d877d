package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.calcert.solver.algebra.enclosure.Elementary;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.FunctionDefinition;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.IntegerDivision;
import org.calcert.solver.core.formula.Modulus;
import org.calcert.solver.core.formula.Piecewise;
import org.calcert.solver.core.formula.Quotient;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.SquareRoot;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Approximation;
import org.calcert.solver.frontend.session.ExactValue;
import org.calcert.solver.frontend.term.Infix;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/** Writes the values of one model, and its definitions. */
final class ModelText {
    private final Answer answer;
    private final Environment environment;
    private final Settings settings;
    /** The names of the elements of declared sorts, which are given as they are first written. */
    private final Map<Sort, Map<ExactValue, String>> elements = new LinkedHashMap<>();

    ModelText(Answer answer, Environment environment, Settings settings) {
        this.answer = answer;
        this.environment = environment;
        this.settings = settings;
    }

    /** The reply to {@code get-model}. As in Z3, each element of a declared sort is a constant that it declares. */
    String definitions() {
        Map<Object, Map<List<ExactValue>, ExactValue>> tables = answer.openValues();
        StringBuilder out = new StringBuilder();
        for (Symbol symbol : environment.symbols.all().values()) {
            if (symbol instanceof Symbol.Value declared && declared.origin() == Symbol.Origin.DECLARED) {
                Term constant = declared.term();
                if (isInfix()) {
                    out.append(equation(constant)).append('\n');
                    continue;
                }
                out.append("  (define-fun ").append(Syntax.symbol(constant.name()));
                out.append(" () ").append(Syntax.sort(constant.sort())).append(settings.asZ3() ? "\n    " : " ");
                out.append(value(constant)).append(")\n");
            } else if (symbol instanceof Symbol.Uninterpreted declared) {
                FunctionSymbol function = declared.function();
                define(
                        Syntax.symbol(function.name()) + " " + parameters(function),
                        function.result(),
                        body(function, tables),
                        out);
            }
        }
        definePartial("/0 ((x Real) (y Real))", Sort.REAL, tables.get(Quotient.class), out);
        definePartial("sqrt0 ((x Real))", Sort.REAL, tables.get(SquareRoot.class), out);
        definePartial("div0 ((x Int) (y Int))", Sort.INT, tables.get(IntegerDivision.class), out);
        definePartial("mod0 ((x Int) (y Int))", Sort.INT, tables.get(Modulus.class), out);
        for (Elementary function : List.of(Elementary.LOG, Elementary.ARCSIN, Elementary.ARCCOS)) {
            definePartial(function.key() + "0 ((x Real))", Sort.REAL, tables.get(function.key()), out);
        }
        definePartial("arctan20 ((x Real) (y Real))", Sort.REAL, tables.get(Elementary.ARCTAN2.key()), out);
        if (isInfix()) {
            return out.toString().stripTrailing();
        }
        StringBuilder head = new StringBuilder("(\n");
        elements.forEach((sort, names) -> names.values()
                .forEach(element -> head.append("  (declare-fun " + element + " () " + Syntax.sort(sort) + ")\n")));
        return head.append(out).append(')').toString();
    }

    /** A function's value, which Z3's {@code get-value} gives for its name. */
    String lambda(FunctionSymbol function) {
        return "(lambda " + parameters(function) + " " + body(function, answer.openValues()) + ")";
    }

    private String parameter(int place) {
        return unused("x!" + place);
    }

    private String parameters(FunctionSymbol function) {
        StringJoiner list = new StringJoiner(" ", "(", ")");
        for (int i = 0; i < function.parameters().size(); i++) {
            list.add(
                    "(" + parameter(i) + " " + Syntax.sort(function.parameters().get(i)) + ")");
        }
        return list.toString();
    }

    private String body(FunctionSymbol function, Map<Object, Map<List<ExactValue>, ExactValue>> tables) {
        List<Sort> sorts = function.parameters();
        List<String> parameters =
                IntStream.range(0, sorts.size()).mapToObj(this::parameter).toList();
        FunctionDefinition definition = answer.definition(function);
        if (definition != null) {
            StringBuilder out = new StringBuilder();
            append(definition, definition.pieces(), parameters, out);
            return out.toString();
        }
        Map<String, ExactValue> cases = new LinkedHashMap<>();
        tables.getOrDefault(function, Map.of()).forEach((arguments, result) -> {
            List<String> all = new ArrayList<>();
            for (int i = 0; i < sorts.size(); i++) {
                all.add("(= " + parameters.get(i) + " " + text(arguments.get(i), sorts.get(i)) + ")");
            }
            cases.put(applied("and", all), result);
        });
        return chain(cases, function.result());
    }

    private void append(FunctionDefinition definition, Piecewise pieces, List<String> parameters, StringBuilder out) {
        int open = 0;
        Piecewise rest = pieces;
        for (; rest instanceof Piecewise.Split split; rest = split.otherwise(), open++) {
            String number = text(
                    ExactValue.of(split.number()),
                    definition.function().parameters().get(split.place()));
            out.append("(ite (" + (split.isEquation() ? "= " : "< ") + parameters.get(split.place()) + " " + number
                    + ") ");
            append(definition, split.then(), parameters, out);
            out.append(' ');
        }
        RationalPolynomial value = ((Piecewise.Piece) rest).value();
        Polynomial p = value.numerator();
        List<String> summands = new ArrayList<>();
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            List<String> factors = new ArrayList<>(List.of(text(
                    ExactValue.of(Rational.of(p.coefficient(term), value.denominator())),
                    definition.function().result())));
            for (int i = 0; i < monomial.size(); i++) {
                factors.addAll(Collections.nCopies(
                        monomial.exponent(i),
                        parameters.get(definition.parameters().indexOf(monomial.variable(i)))));
            }
            summands.add(applied("*", factors));
        }
        out.append(
                p.isZero()
                        ? text(
                                ExactValue.of(Rational.ZERO),
                                definition.function().result())
                        : applied("+", summands));
        out.append(")".repeat(open));
    }

    private static String applied(String operator, List<String> operands) {
        return operands.size() == 1 ? operands.get(0) : "(" + operator + " " + String.join(" ", operands) + ")";
    }

    /** A built-in function of x where it is open, if the model relies on that. */
    private void definePartial(
            String head, Sort sort, @Nullable Map<List<ExactValue>, ExactValue> table, StringBuilder out) {
        if (table != null) {
            Map<String, ExactValue> cases = new LinkedHashMap<>();
            table.forEach((arguments, result) -> cases.put("(= x " + text(arguments.get(0), sort) + ")", result));
            define(head, sort, chain(cases, sort), out);
        }
    }

    private static void define(String head, Sort sort, String body, StringBuilder out) {
        out.append("  (define-fun " + head + " " + Syntax.sort(sort) + " " + body + ")\n");
    }

    private String chain(Map<String, ExactValue> cases, Sort sort) {
        StringBuilder out = new StringBuilder();
        cases.forEach((condition, result) -> out.append("(ite " + condition + " " + text(result, sort) + " "));
        out.append(text(ExactValue.of(Rational.ZERO), sort));
        return out.append(")".repeat(cases.size())).toString();
    }

    String value(Term term) {
        if (term.sort() == Sort.BOOL) {
            return Boolean.toString(answer.holds(term));
        }
        // Numerals are Real where nothing else is Int.
        boolean real = term.sort() == Sort.INT
                && !term.hasIntegers()
                && !answer.formulas().has(Feature.INTEGERS);
        Approximation near = answer.approximation(term, places());
        if (near != null && term.sort() == Sort.REAL) {
            return ValueFormat.text(near, places());
        }

        ExactValue value = near == null ? answer.value(term) : near.whole();
        return text(value, real ? Sort.REAL : term.sort());
    }

    boolean isInfix() {
        return settings.isOn(Settings.INFIX);
    }

    /** A term and its value in infix form. */
    String equation(Term term) {
        String value = value(term);
        if (term.sort() == Sort.BOOL) {
            value = answer.holds(term) ? "True" : "False";
        } else if (term.sort().isNumeric()
                && answer.approximation(term, places()) == null
                && settings.valueFormat() != ValueFormat.DECIMAL) {
            ExactValue exact = answer.value(term);
            value = Infix.number(exact.coefficients(), exact.index());
        }
        return Infix.text(term) + " = " + value.replaceFirst("^\\(- (.*)\\)$", "-$1");
    }

    private int places() {
        return (int) Math.min(settings.number(Settings.DECIMAL_PRECISION), Limits.DIGITS);
    }

    String text(ExactValue value, Sort sort) {
        Rational rational = value.rational();
        if (sort == Sort.BOOL) {
            return Boolean.toString(value.signum() > 0);
        } else if (sort == Sort.INT && rational != null && rational.isInteger()) {
            return Syntax.integer(rational.numerator());
        } else if (!sort.constructors().isEmpty() && rational != null) {
            return Syntax.symbol(sort.constructors().get(rational.numerator().intValueExact()));
        } else if (sort.isDeclared()) {
            Map<ExactValue, String> names = elements.computeIfAbsent(sort, key -> new LinkedHashMap<>());
            return names.computeIfAbsent(value, key -> unused(sort + "!val!" + names.size()));
        }
        return settings.valueFormat().text(value, places());
    }

    private String unused(String wanted) {
        String name = wanted;
        while (environment.isTaken(name)) {
            name += "!";
        }
        return Syntax.symbol(name);
    }
}
