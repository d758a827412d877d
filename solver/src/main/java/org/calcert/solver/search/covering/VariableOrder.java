package org.calcert.solver.search.covering;

import java.util.Arrays;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.work.Work;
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

    /** This order, and then the other variables. */
    VariableOrder then(int[] more) {
        Work.spend(10 + 3L * (variables.length + more.length));
        int[] all = Arrays.copyOf(variables, variables.length + more.length);
        System.arraycopy(more, 0, all, variables.length, more.length);
        return new VariableOrder(all);
    }

    boolean contains(int variable) {
        return levels.containsKey(variable);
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
