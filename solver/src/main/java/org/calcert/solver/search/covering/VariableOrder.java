package org.calcert.solver.search.covering;

import org.calcert.solver.algebra.poly.Polynomial;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/** The order in which variables get their samples. Levels count from 0 here. */
final class VariableOrder {
    private final int[] variables;
    private final IntIntHashMap levels = new IntIntHashMap();

    VariableOrder(int[] variables) {
        this.variables = variables;
        for (int level = 0; level < variables.length; level++) {
            levels.put(variables[level], level);
        }
    }

    int size() {
        return variables.length;
    }

    int variable(int level) {
        return variables[level];
    }

    /** A variable of another problem lies above all. */
    int level(int variable) {
        return levels.getIfAbsent(variable, Integer.MAX_VALUE);
    }

    int level(Polynomial p) {
        int level = -1;
        for (int variable : p.variables()) {
            level = Math.max(level, level(variable));
        }
        return level;
    }
}
