package org.calcert.checker.part.interpretation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Choice;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Worker;

/**
 * A term that a function equals. It is made of its parameters, of constants and of choices, so it has one value for all
 * arguments, whatever the functions are.
 */
final class Body {
    /** The constants of the script that it has, other than Bool ones. */
    final List<Integer> constants = new ArrayList<>();

    private final int[] parameters;
    private final Fraction term;
    private final Formulas formulas;

    Body(int[] parameters, Fraction term, Formulas formulas) {
        this.parameters = parameters;
        this.term = term;
        this.formulas = formulas;
        Set<Integer> seen = new HashSet<>();
        for (int parameter : parameters) {
            Violation.unless(seen.add(parameter), Interpretation.RULE, "a parameter is repeated");
        }
        Deque<Integer> open = new ArrayDeque<>(term.numerator().variables());
        while (!open.isEmpty()) {
            Worker.spend(30);
            int id = open.pop();
            if (seen.add(id)) {
                Node node = formulas.node(id);
                Violation.unless(
                        isPlain(node), Interpretation.RULE, "a body has more than parameters, constants and choices");
                Arrays.stream(node.parts()).forEach(open::push);
                if (node.kind() == Node.Kind.CONSTANT) {
                    constants.add(id);
                }
            }
        }
    }

    private static boolean isPlain(Node node) {
        return switch (node.kind()) {
            case CONSTANT, BOOL, TRUE, AND, XOR, ITE, POSITIVE, NEGATIVE, ZERO -> true;
            case OPERATION ->
                node.operation() == Choice.CHOICE || node.operands().isEmpty();
            case BOUND, CANONICAL, EXISTS -> false;
        };
    }

    /** Throws unless the variable and its parts have values that fit them. */
    static void requireExact(int variable, Valuation model) {
        Violation.unless(model.truth(variable) > 0, Interpretation.RULE, "a value that a body needs is not exact");
    }

    /** A polynomial whose variables have values, and which is then the body's value at these arguments. */
    Fraction at(List<Fraction> arguments, Valuation model) {
        Call call = new Call(model);
        for (int i = 0; i < parameters.length; i++) {
            call.values.put(parameters[i], arguments.get(i));
        }
        return call.value(term);
    }

    /** One evaluation, in which each shared part is visited once. */
    private final class Call {
        final Valuation model;
        final Map<Integer, Fraction> values = new HashMap<>();
        final Map<Integer, Boolean> truths = new HashMap<>();

        Call(Valuation model) {
            this.model = model;
        }

        Fraction value(Fraction p) {
            Worker.spend(200);
            for (int variable : p.numerator().variables()) {
                if (!values.containsKey(variable)) {
                    values.put(variable, value(variable));
                }
            }
            return p.substitute(values);
        }

        private Fraction value(int variable) {
            Node node = formulas.node(variable);
            if (node.label() == Choice.CHOICE) {
                return value(node.operand(holds(node.args()[0]) ? 0 : 1));
            }
            requireExact(variable, model);
            return Fraction.variable(variable);
        }

        private boolean holds(int literal) {
            Worker.spend(30);
            int formula = Math.abs(literal);
            Boolean truth = truths.get(formula);
            if (truth == null) {
                truth = evaluate(formula);
                truths.put(formula, truth);
            }
            return truth == (literal > 0);
        }

        private boolean evaluate(int formula) {
            Node node = formulas.node(formula);
            int[] a = node.args();
            return switch (node.kind()) {
                case BOOL -> model.truth(formula) > 0;
                case TRUE, AND -> Arrays.stream(a).allMatch(this::holds);
                case XOR -> holds(a[0]) != holds(a[1]);
                case ITE -> holds(holds(a[0]) ? a[1] : a[2]);
                case POSITIVE, NEGATIVE, ZERO -> model.sign(value(node.operand(0))) == node.sign();
                case CONSTANT, OPERATION, BOUND, CANONICAL, EXISTS ->
                    throw new IllegalStateException("not a plain formula");
            };
        }
    }
}
