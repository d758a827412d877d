package org.calcert.solver.search.sat;

import java.util.Arrays;

/** A heap of variables, those of recent conflicts first (VSIDS). */
final class Activity {

    private static final double RESCALE = 1e100;

    private double[] score = new double[16];
    private int[] heap = new int[16];
    /** One more than the place in the heap; 0 if absent. */
    private int[] place = new int[16];

    private int size;
    private double increment = 1;

    void growTo(int variables) {
        score = Arrays.copyOf(score, variables);
        heap = Arrays.copyOf(heap, variables);
        place = Arrays.copyOf(place, variables);
    }

    void insert(int variable) {
        if (place[variable] == 0) {
            rise(variable, size++);
        }
    }

    void bump(int variable) {
        score[variable] += increment;
        if (place[variable] != 0) {
            rise(variable, place[variable] - 1);
        }
    }

    double score(int variable) {
        return score[variable];
    }

    void decay(double factor) {
        increment /= factor;
        if (increment > RESCALE) {
            for (int i = 0; i < score.length; i++) {
                score[i] /= RESCALE;
            }
            increment /= RESCALE;
        }
    }

    /** Empties the heap, and keeps the scores. */
    void clear() {
        while (size > 0) {
            place[heap[--size]] = 0;
        }
    }

    /** Removes the most active variable; −1 if there is none. */
    int poll() {
        if (size == 0) {
            return -1;
        }
        int top = heap[0];
        place[top] = 0;
        if (--size > 0) {
            sink(heap[size]);
        }
        assert size == 0 || score[top] >= score[heap[0]] : "the heap is in order";
        return top;
    }

    private boolean before(int a, int b) {
        return score[a] > score[b] || score[a] == score[b] && a < b;
    }

    private void rise(int variable, int from) {
        int at = from;
        while (at > 0 && before(variable, heap[(at - 1) / 2])) {
            put(heap[(at - 1) / 2], at);
            at = (at - 1) / 2;
        }
        put(variable, at);
    }

    private void sink(int variable) {
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && before(heap[child + 1], heap[child])) {
                child++;
            }
            if (!before(heap[child], variable)) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(variable, at);
    }

    private void put(int variable, int at) {
        heap[at] = variable;
        place[variable] = at + 1;
    }
}
