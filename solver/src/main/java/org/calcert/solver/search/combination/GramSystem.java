package org.calcert.solver.search.combination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The linear equations on the Gram matrices which say that the summands add up to 0 modulo the ideal: one for each
 * monomial of the remainder. The unknowns are the matrices' entries on and below the diagonal.
 */
final class GramSystem {
    /** The entry (i, j) of a summand's matrix, with j ≤ i. */
    record GramEntry(int summand, int i, int j) {}

    private static final int SCALING_PASSES = 12;

    final List<GramSummand> summands;
    final List<GramEntry> unknowns = new ArrayList<>();
    /** Each maps the indices of unknowns to their coefficients. */
    final List<Map<Integer, Rational>> rows;
    /** The matrices are those for the polynomials 2^exponent·b, once {@link #scale} has been called. */
    final int[][] exponents;

    private GramSystem(List<GramSummand> summands, GroebnerBasis ideal, Map<Polynomial, GradedSum> remainders) {
        this.summands = summands;
        this.exponents = new int[summands.size()][];
        Map<Monomial, Map<Integer, Rational>> byMonomial = new LinkedHashMap<>();
        for (int b = 0; b < summands.size(); b++) {
            GramSummand summand = summands.get(b);
            exponents[b] = new int[summand.size()];
            for (int i = 0; i < summand.size(); i++) {
                Polynomial left = summand.product().multiply(summand.basis().get(i));
                for (int j = 0; j <= i; j++) {
                    GradedSum column = remainders.computeIfAbsent(
                            left.multiply(summand.basis().get(j)), p -> {
                                GradedSum remainder = GradedSum.of(p);
                                ideal.reduce(remainder);
                                return remainder;
                            });
                    Work.spend(30 + 15L * column.terms().size());
                    Rational count = Rational.of(i == j ? 1 : 2);
                    column.terms()
                            .forEach((monomial, coefficient) -> byMonomial
                                    .computeIfAbsent(monomial, key -> new LinkedHashMap<>())
                                    .put(unknowns.size(), coefficient.multiply(count)));
                    unknowns.add(new GramEntry(b, i, j));
                }
            }
        }
        this.rows = new ArrayList<>(byMonomial.values());
    }

    /** The system without the basis polynomials that plainly have no part in a solution; null if no strict summand is left. */
    static @Nullable GramSystem of(List<GramSummand> summands, GroebnerBasis ideal) {
        Map<Polynomial, GradedSum> remainders = new HashMap<>();
        List<GramSummand> kept = new GramSystem(summands, ideal, remainders).pruned();
        return kept.stream().anyMatch(GramSummand::strict) ? new GramSystem(kept, ideal, remainders) : null;
    }

    /** Diagonal entries whose sum is 0 are all 0, and so are their rows. This subsumes the Newton polytope's test. */
    private List<GramSummand> pruned() {
        List<BitSet> gone = summands.stream().map(summand -> new BitSet()).toList();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Map<Integer, Rational> row : rows) {
                for (GramEntry zero : forcedToZero(row, gone)) {
                    gone.get(zero.summand()).set(zero.i());
                    changed = true;
                }
            }
        }
        List<GramSummand> kept = new ArrayList<>();
        for (int b = 0; b < summands.size(); b++) {
            GramSummand summand = summands.get(b);
            BitSet left = gone.get(b);
            left.flip(0, summand.size());
            if (!left.isEmpty()) {
                kept.add(summand.with(
                        left.stream().mapToObj(summand.basis()::get).toList()));
            }
        }
        return kept;
    }

    private List<GramEntry> forcedToZero(Map<Integer, Rational> row, List<BitSet> gone) {
        Work.spend(5L + row.size());
        List<GramEntry> diagonal = new ArrayList<>();
        int sign = 0;
        for (Map.Entry<Integer, Rational> entry : row.entrySet()) {
            GramEntry unknown = unknowns.get(entry.getKey());
            BitSet absent = gone.get(unknown.summand());
            if (!absent.get(unknown.i()) && !absent.get(unknown.j())) {
                if (unknown.i() != unknown.j() || entry.getValue().signum() == -sign) {
                    return List.of();
                }
                sign = entry.getValue().signum();
                diagonal.add(unknown);
            }
        }
        return diagonal;
    }

    /**
     * Scales rows and basis polynomials by powers of two that bring the logarithms of the coefficients near 0, in the
     * sense of least squares. So the units in which a problem is stated do not matter to the numerical search.
     */
    void scale() {
        double[][] logs = new double[summands.size()][];
        Arrays.setAll(logs, b -> new double[exponents[b].length]);
        for (int pass = 0; pass < SCALING_PASSES; pass++) {
            balance(logs);
        }
        for (int b = 0; b < logs.length; b++) {
            double[] own = logs[b];
            Arrays.setAll(exponents[b], i -> (int) Math.rint(own[i]));
        }
        for (Map<Integer, Rational> row : rows) {
            Work.spend(20L * row.size());
            int top = row.entrySet().stream()
                    .mapToInt(entry -> log(entry.getValue()) + exponent(entry.getKey()))
                    .max()
                    .orElse(0);
            row.replaceAll((index, value) -> value.multiply(Rational.dyadic(BigInteger.ONE, exponent(index) - top)));
        }
    }

    private void balance(double[][] logs) {
        double[][] errors = new double[logs.length][];
        int[][] counts = new int[logs.length][];
        Arrays.setAll(errors, b -> new double[logs[b].length]);
        Arrays.setAll(counts, b -> new int[logs[b].length]);
        for (Map<Integer, Rational> row : rows) {
            Work.spend(8L * row.size());
            List<GramEntry> places = row.keySet().stream().map(unknowns::get).toList();
            double[] sizes = row.values().stream().mapToDouble(GramSystem::log).toArray();
            for (int k = 0; k < sizes.length; k++) {
                GramEntry at = places.get(k);
                sizes[k] += logs[at.summand()][at.i()] + logs[at.summand()][at.j()] - (at.i() == at.j() ? 0 : 1);
            }
            double mean = Arrays.stream(sizes).average().orElse(0);
            for (int k = 0; k < sizes.length; k++) {
                GramEntry at = places.get(k);
                for (int i : new int[] {at.i(), at.j()}) {
                    errors[at.summand()][i] += sizes[k] - mean;
                    counts[at.summand()][i] += 2;
                }
            }
        }
        for (int b = 0; b < logs.length; b++) {
            for (int i = 0; i < logs[b].length; i++) {
                logs[b][i] -= errors[b][i] / Math.max(1, counts[b][i]);
            }
        }
    }

    private static int log(Rational value) {
        return value.numerator().abs().bitLength() - value.denominator().bitLength();
    }

    /** An unknown times 2 to this power is the entry for the unscaled polynomials. */
    int exponent(int index) {
        GramEntry unknown = unknowns.get(index);
        return exponents[unknown.summand()][unknown.i()] + exponents[unknown.summand()][unknown.j()];
    }
}
