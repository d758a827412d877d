package org.calcert.checker.part.covering;

import java.util.HashMap;
import java.util.Map;
import org.calcert.certificate.Covering;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Sum;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.proof.Definitions;

/** The weak constraints that the leaves under a cell evaluate, and whether they let the cell be closed. */
final class ClosureRule {
    /** Each literal with the level of its polynomial. */
    private final Map<Integer, Integer> weak = new HashMap<>();

    /** Whether a {@code choose} is under the cell. "For all" does not keep a set open, which closure relies on. */
    boolean chosen;

    void evaluated(int literal, Node atom, int level) {
        if ((literal > 0) == (atom.kind() == Node.Kind.ZERO)) {
            weak.put(literal, level);
        }
    }

    /**
     * Joins two sets, the smaller into the larger. Branches may give one literal different levels, but only below the
     * covering at which they part, and from there upward either level compares alike.
     */
    ClosureRule join(ClosureRule other) {
        if (weak.size() < other.weak.size()) {
            return other.join(this);
        }
        weak.putAll(other.weak);
        chosen |= other.chosen;
        return this;
    }

    void verify(Covering.Cell cell, int level, Trail trail, Definitions definitions) {
        if (!cell.closed()) {
            Violation.unless(cell.slack().isEmpty(), "slack", "a cell that is not closed has a direction");
            return;
        }
        Violation.unless(!chosen, "strictness", "the cell is closed over a choose");
        Map<Integer, Fraction> direction = new HashMap<>();
        for (Covering.Component component : cell.slack()) {
            int variable = definitions.variable(component.variable());
            Fraction value = Definitions.constant(component.value());
            Violation.unless(direction.put(variable, value) == null, "slack", "the direction repeats a variable");
            Violation.unless(
                    trail.level(variable) == 0 || value.numerator().isZero(),
                    "slack",
                    "the direction moves the variable of this or an enclosing covering");
        }
        Worker.spend(20L * weak.size());
        for (Map.Entry<Integer, Integer> constraint : weak.entrySet()) {
            if (constraint.getValue() >= level) {
                Violation.unless(!direction.isEmpty(), "strictness", "the cell is closed over a weak constraint");
                slack(definitions.formulas().node(constraint.getKey()), direction);
            }
        }
    }

    /** The constraint is the atom's negation, unless it is an equation. */
    private static void slack(Node atom, Map<Integer, Fraction> direction) {
        Violation.unless(atom.kind() != Node.Kind.ZERO, "slack", "the cell is closed over an equation");
        Sum sum = new Sum();
        for (int variable : atom.polynomial().variables()) {
            Fraction component = direction.get(variable);
            if (component != null) {
                sum.add(Fraction.of(atom.polynomial().derivative(variable)).multiply(component));
            }
        }
        Polynomial derivative = sum.total().numerator();
        Violation.unless(
                derivative.isConstant() && derivative.signum() == (atom.kind() == Node.Kind.NEGATIVE ? 1 : -1),
                "slack",
                "a weak constraint does not grow at a constant rate along the direction");
    }
}
