package org.calcert.certificate;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The clause that a combination need not spell out in version 2: the negations of its factors and equations. */
final class ImpliedClause {
    private ImpliedClause() {}

    static int[] of(List<Step.Summand> summands, List<Step.Equation> equations) {
        Set<Integer> literals = new LinkedHashSet<>();
        for (Step.Summand summand : summands) {
            for (int factor : summand.factors()) {
                literals.add(-factor);
            }
        }
        for (Step.Equation equation : equations) {
            literals.add(-equation.literal());
        }
        int[] clause = new int[literals.size()];
        int size = 0;
        for (int literal : literals) {
            clause[size++] = literal;
        }
        return clause;
    }

    static boolean fits(Step step) {
        if (step instanceof Step.Combination sum) {
            return same(of(sum.summands(), sum.equations()), sum.clause().clone());
        }
        return step instanceof Step.Rounded sum
                && same(of(sum.summands(), sum.equations()), sum.clause().clone());
    }

    private static boolean same(int[] implied, int[] clause) {
        Arrays.sort(implied);
        Arrays.sort(clause);
        return Arrays.equals(implied, clause);
    }
}
