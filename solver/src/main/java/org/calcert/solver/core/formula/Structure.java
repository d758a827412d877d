package org.calcert.solver.core.formula;

import java.util.Map;

/**
 * The part of a model that speaks of all arguments and all elements. Only quantifiers need it.
 *
 * @param sizes for some declared sorts, the number n of their elements, which are 0, …, n − 1
 */
public record Structure(Map<FunctionSymbol, FunctionDefinition> functions, Map<Sort, Integer> sizes) {
    public static final Structure NONE = new Structure(Map.of(), Map.of());

    public boolean isEmpty() {
        return functions.isEmpty() && sizes.isEmpty();
    }
}
