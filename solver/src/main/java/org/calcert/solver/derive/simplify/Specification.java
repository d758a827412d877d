package org.calcert.solver.derive.simplify;

import java.util.Collection;
import java.util.List;
import org.calcert.solver.core.formula.Literal;

/** Says what a wanted formula must be true and false on, through examples. */
public interface Specification {
    /** Examples that cost no query. */
    default List<Example> samples() {
        return List.of();
    }

    /** Conditions that may well be of use. */
    default List<Literal> suggestions() {
        return List.of();
    }

    /** Examples that the candidate gets wrong; none if it will do. */
    List<Example> counterexamples(Literal candidate);

    /** Atoms or Bool constants of which one has different signs or values at the two, from a finite supply. */
    Collection<Literal> distinctions(Example inside, Example outside);
}
