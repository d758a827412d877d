package org.calcert.solver.search.combination;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;

/** A homogeneous linear system in row echelon form, which makes an approximate solution exact. */
final class Echelon {
    /** A pivot is at least this part of its row's greatest entry, so that it does not magnify errors much. */
    private static final double PIVOT_THRESHOLD = 0.01;

    /** The rows, as they were given, that do not depend on earlier ones. */
    final List<Map<Integer, Rational>> independent = new ArrayList<>();

    /** No reduced row has the pivot of an earlier one. */
    private final List<Map<Integer, Rational>> reduced = new ArrayList<>();

    private final List<Integer> pivots = new ArrayList<>();
    private final int[] occurrences;

    Echelon(List<Map<Integer, Rational>> rows, int unknownCount) {
        occurrences = new int[unknownCount];
        rows.forEach(row -> row.keySet().forEach(unknown -> occurrences[unknown]++));
        // A row with an unknown of its own causes no fill, and most rows have one.
        Map<Integer, List<Map<Integer, Rational>>> byFill = new TreeMap<>();
        for (Map<Integer, Rational> row : rows) {
            byFill.computeIfAbsent(occurrences[pivot(row)], key -> new ArrayList<>())
                    .add(row);
        }
        byFill.values().forEach(group -> group.forEach(this::add));
    }

    private void add(Map<Integer, Rational> given) {
        Work.spend(2L * pivots.size() + 5L * given.size());
        Map<Integer, Rational> row = new LinkedHashMap<>(given);
        for (int k = 0; k < pivots.size(); k++) {
            Rational entry = row.get(pivots.get(k));
            if (entry != null) {
                Map<Integer, Rational> earlier = reduced.get(k);
                Rational factor = entry.divide(Objects.requireNonNull(earlier.get(pivots.get(k))))
                        .negate();
                Work.spend(row.size() + earlier.size() * (12L + factor.bitLength()));
                earlier.forEach((unknown, value) -> row.merge(unknown, value.multiply(factor), Rational::add));
                row.values().removeIf(Rational::isZero);
            }
        }
        if (!row.isEmpty()) {
            independent.add(given);
            reduced.add(row);
            pivots.add(pivot(row));
        }
    }

    private int pivot(Map<Integer, Rational> row) {
        Work.spend(8L * row.size());
        Map<Integer, Double> sizes = new LinkedHashMap<>();
        row.forEach((unknown, value) -> sizes.put(unknown, Math.abs(value.doubleValue())));
        double least = PIVOT_THRESHOLD * Collections.max(sizes.values());
        return sizes.entrySet().stream()
                .filter(entry -> entry.getValue() >= least)
                .min(Comparator.comparingInt((Map.Entry<Integer, Double> entry) -> occurrences[entry.getKey()])
                        .thenComparingDouble(entry -> -entry.getValue()))
                .orElseThrow()
                .getKey();
    }

    /** Changes the values of the pivots so that every row holds. */
    void correct(Rational[] values) {
        for (int k = pivots.size() - 1; k >= 0; k--) {
            Map<Integer, Rational> row = reduced.get(k);
            Rational sum = Rational.ZERO;
            for (Map.Entry<Integer, Rational> entry : row.entrySet()) {
                Work.spend(10L + sum.bitLength() / 2);
                sum = sum.add(entry.getValue().multiply(values[entry.getKey()]));
            }
            int pivot = pivots.get(k);
            values[pivot] = values[pivot].subtract(sum.divide(Objects.requireNonNull(row.get(pivot))));
        }
    }
}
