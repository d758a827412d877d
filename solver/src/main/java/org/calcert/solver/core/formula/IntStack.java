package org.calcert.solver.core.formula;

import java.util.Arrays;

/**
 * A stack of integers for the search's inner loops. Unlike the library's list it is cut back in constant time, and its
 * methods are small enough for the JVM's first compiler to inline.
 */
public final class IntStack {
    private int[] items = new int[8];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public void add(int item) {
        makeRoom();
        items[size++] = item;
    }

    private void makeRoom() {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
    }

    public int pop() {
        return items[--size];
    }

    /** Keeps only so many of the oldest. */
    public void truncate(int kept) {
        size = kept;
    }

    public void sort() {
        Arrays.sort(items, 0, size);
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
