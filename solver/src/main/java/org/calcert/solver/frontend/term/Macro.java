package org.calcert.solver.frontend.term;

import java.util.List;
import org.calcert.solver.core.formula.Sort;

/**
 * A function that {@code define-fun} gives parameters, compared by identity. Calls are expanded only when they are
 * lowered, once for each tuple of values, since expanding them as terms can take exponential space.
 */
public final class Macro {
    private final String name;
    private final List<Sort> parameters;
    private final Term body;

    public Macro(String name, List<Sort> parameters, Term body) {
        this.name = name;
        this.parameters = List.copyOf(parameters);
        this.body = body;
    }

    public String name() {
        return name;
    }

    public List<Sort> parameters() {
        return parameters;
    }

    Term body() {
        return body;
    }
}
