package org.calcert.checker;

import java.util.List;

/**
 * Where and why a certificate is rejected.
 *
 * @param query the query's position, from 1
 * @param step the step's id, or 0 if the fault is in a definition, a model or the answer itself
 * @param cells the position, from 1, of the cell in each covering, and the case in each split, on the way to the fault
 * @param rule the name of the broken rule
 * @param message what is wrong
 */
public record Rejection(int query, int step, List<Integer> cells, String rule, String message) {
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("query " + query + (step == 0 ? "" : ", step " + step));
        for (int i = 0; i < cells.size(); i++) {
            text.append(i == 0 ? ", cell " : ".").append(cells.get(i));
        }
        return text + ", rule " + rule + ": " + message;
    }
}
