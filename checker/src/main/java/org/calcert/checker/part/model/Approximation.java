package org.calcert.checker.part.model;

import java.util.Set;
import org.calcert.certificate.Inexact;
import org.calcert.checker.formula.Node;
import org.calcert.checker.proof.Definitions;

/** What is known of the variables that have no exact value in a model, beside what its claims say. */
public interface Approximation {
    /** A part that reads the key {@code inexact}. */
    interface Source {
        /** Returns only if the values that are described exist. */
        Approximation approximate(Inexact written, Definitions definitions, Assignment assignment);
    }

    /** Whether a variable or formula has such a variable as a part at any depth, or is one. */
    boolean isInexact(int id);

    /** 1, -1, or 0 for unknown. It holds if the values of the atom's exact parts fit them. */
    int truth(Node atom);

    /** The variables that count as reached. */
    Set<Integer> reached();
}
