package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.problem.Problem;
import org.calcert.solver.work.Work;

/** Heuristics for the variable order. A variable that comes first is sampled first and projected last. */
public final class VariableOrders {
    /** The heuristics. All but the last put the variables that are the most costly to project first. */
    public enum Heuristic {
        /** Highest degree, then most polynomials. */
        OCCURRENCES,
        /** Brown's: highest degree, then highest degree of a term, then most terms. */
        BROWN,
        /** Highest sum of the degrees in all polynomials. */
        DEGREE_SUM,
        /** Next the variable that completes the most equations and other constraints. */
        CONSTRAINED,
        DECLARED
    }

    private final int[] variables;
    private final List<Formula> atoms = new ArrayList<>();
    private final long[] degree;
    private final long[] degreeSum;
    private final long[] termDegree;
    private final long[] terms;
    private final long[] occurrences;

    public VariableOrders(Problem problem) {
        this(problem.variables(), problem.formulas());
    }

    /** For some variables of the atoms, ascending; the others count as having their values. */
    VariableOrders(int[] variables, Collection<Formula> formulas) {
        this.variables = variables;
        degree = new long[variables.length];
        degreeSum = new long[variables.length];
        termDegree = new long[variables.length];
        terms = new long[variables.length];
        occurrences = new long[variables.length];
        for (Formula formula : formulas) {
            if (formula.isAtom()) {
                atoms.add(formula);
                count(formula.polynomial());
            }
        }
    }

    private void count(Polynomial p) {
        Work.spend(10L * p.termCount());
        for (int variable : open(p)) {
            int i = index(variable);
            degree[i] = Math.max(degree[i], p.degree(variable));
            degreeSum[i] += p.degree(variable);
            occurrences[i]++;
        }
        for (int term = 0; term < p.termCount(); term++) {
            Monomial monomial = p.monomial(term);
            for (int k = 0; k < monomial.size(); k++) {
                int i = index(monomial.variable(k));
                if (i >= 0) {
                    termDegree[i] = Math.max(termDegree[i], monomial.degree());
                    terms[i]++;
                }
            }
        }
    }

    /** The polynomial's variables that are being ordered. */
    private int[] open(Polynomial p) {
        int[] open = new int[p.variables().length];
        int size = 0;
        for (int variable : p.variables()) {
            if (index(variable) >= 0) {
                open[size++] = variable;
            }
        }
        return Arrays.copyOf(open, size);
    }

    private int index(int variable) {
        return Arrays.binarySearch(variables, variable);
    }

    public int[] by(Heuristic heuristic) {
        double[] score = new double[variables.length];
        for (int i = 0; i < score.length; i++) {
            score[i] = switch (heuristic) {
                case OCCURRENCES, CONSTRAINED -> degree[i] * 1e6 + occurrences[i];
                case BROWN -> degree[i] * 1e11 + termDegree[i] * 1e7 + terms[i];
                case DEGREE_SUM -> degreeSum[i] * 1e7 + terms[i];
                case DECLARED -> 0;
            };
        }
        return heuristic == Heuristic.CONSTRAINED ? constrained(score) : descending(score);
    }

    /** A random order that leans towards the heuristics. */
    public int[] shuffled(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double[] score = new double[variables.length];
        for (int i = 0; i < score.length; i++) {
            score[i] = (seed % 3) * Math.log((double) degreeSum[i]) + random.nextGaussian();
        }
        return seed % 2 == 0 && variables.length < 200 ? constrained(score) : descending(score);
    }

    private int[] descending(double[] score) {
        Integer[] indices = new Integer[score.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = i;
        }
        Arrays.sort(indices, (a, b) -> Double.compare(score[b], score[a]));
        int[] order = new int[indices.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = variables[indices[i]];
        }
        return order;
    }

    /** Each constraint pulls its remaining variables forward, the harder the fewer they are. */
    private int[] constrained(double[] tieBreak) {
        int count = variables.length;
        List<List<Integer>> atomsOf = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            atomsOf.add(new ArrayList<>());
        }
        int[] remaining = new int[atoms.size()];
        int[][] open = new int[atoms.size()][];
        double[] pull = new double[count];
        for (int a = 0; a < remaining.length; a++) {
            open[a] = open(atoms.get(a).polynomial());
            remaining[a] = open[a].length;
            for (int variable : open[a]) {
                atomsOf.get(index(variable)).add(a);
                pull[index(variable)] += pull(a, remaining[a]);
            }
        }
        int[] order = new int[count];
        for (int level = 0; level < count; level++) {
            Work.spend(count / 4);
            int best = 0;
            for (int i = 1; i < count; i++) {
                best = pull[i] > pull[best] || pull[i] == pull[best] && tieBreak[i] > tieBreak[best] ? i : best;
            }
            order[level] = variables[best];
            pull[best] = Double.NEGATIVE_INFINITY;
            for (int a : atomsOf.get(best)) {
                double change = pull(a, remaining[a] - 1) - pull(a, remaining[a]);
                remaining[a]--;
                for (int variable : open[a]) {
                    pull[index(variable)] += change;
                }
            }
        }
        return order;
    }

    /** Powers of two, so that sums are exact and ties are real. A plain bound on a variable does not pull. */
    private double pull(int atom, int remaining) {
        Polynomial p = atoms.get(atom).polynomial();
        if (p.variables().length == 1 && p.totalDegree() == 1) {
            return 0;
        }
        return Math.scalb(atoms.get(atom).sign() == 0 ? 4.0 : 1.0, -2 * Math.min(remaining, 12));
    }
}
