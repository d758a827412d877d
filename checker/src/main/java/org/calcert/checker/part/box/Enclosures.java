package org.calcert.checker.part.box;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.certificate.Rational;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.interval.Elementary;
import org.calcert.checker.interval.Range;

/** The enclosures of variables and polynomials over one box, each made when it is first asked for. */
abstract class Enclosures {
    final Elementary arithmetic;
    final Formulas formulas;

    /** A solved variable has its polynomial's. */
    final Map<Integer, Enclosure> variables = new HashMap<>();

    private final Map<Fraction, Enclosure> polynomials = new HashMap<>();

    Enclosures(Elementary arithmetic, Formulas formulas) {
        this.arithmetic = arithmetic;
        this.formulas = formulas;
    }

    /** The enclosure of a variable that has none yet. */
    abstract Enclosure create(int variable, Node node);

    final Enclosure of(int variable) {
        Enclosure known = variables.get(variable);
        if (known == null) {
            known = create(variable, formulas.node(variable));
            variables.put(variable, known);
        }
        return known;
    }

    final Enclosure of(Fraction p) {
        Enclosure known = polynomials.get(p);
        if (known == null) {
            List<Integer> own = List.copyOf(p.numerator().variables());
            List<Enclosure> parts = new ArrayList<>();
            for (int variable : own) {
                parts.add(of(variable));
            }
            known = new PolynomialEnclosure(arithmetic, new Expansion(arithmetic, p, own), parts);
            polynomials.put(p, known);
        }
        return known;
    }

    static boolean isFunction(Node node) {
        return node.kind() == Node.Kind.OPERATION
                && FunctionEnclosure.KINDS.contains(node.operation().kind());
    }

    final Enclosure function(Node node) {
        List<Enclosure> args = new ArrayList<>();
        for (Fraction operand : node.operands()) {
            args.add(of(operand));
        }
        return new FunctionEnclosure(arithmetic, node.operation().kind(), args);
    }

    final Range of(Rational number) {
        return arithmetic.precision.of(number.numerator(), number.denominator());
    }
}
