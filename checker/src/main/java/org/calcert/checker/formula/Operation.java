package org.calcert.checker.formula;

import java.util.List;
import org.calcert.checker.algebra.Fraction;

/**
 * A kind of variable that stands for a term, such as a quotient. Two such variables are the same if their operations are
 * equal, and their literals and operands too. No method has a default, so that a new kind inherits no licence.
 */
public interface Operation {
    /** The {@code kind} that a certificate writes. */
    String kind();

    /** The sort that the variable with these operands is sure to have. Throws if it has no meaning. */
    Sort sort(List<Fraction> operands, Formulas formulas);

    /** Whether equal operands give equal values, as the rule {@code congruence} needs. */
    boolean isFunction();

    /** Whether the clause contains a defining clause of the variable, whose node is given too. */
    boolean defines(int variable, Node node, Clause clause, Formulas formulas);

    /** If not, no model gives a value to the variable or to one that has it as a part, and their atoms need claims. */
    boolean hasValue();

    /** Throws unless the variable's value is right. It has one, and the values of its parts fit them. */
    void requireFit(int variable, Node node, Valuation model);
}
