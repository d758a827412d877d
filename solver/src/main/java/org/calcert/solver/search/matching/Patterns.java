package org.calcert.solver.search.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.work.Work;

/**
 * Infers the patterns of a formula that has none: the smallest calls that have all its variables, or else a few sets of
 * calls that have them together. A variable that is in no call stays bound in the instances.
 */
final class Patterns {
    private static final int MOST_SETS = 3;
    private static final int DELAY = 2;

    private final Occurrences occurrences;
    private final Formulas formulas;
    private final Formula exists;
    private final int[] bound;
    /** The calls that have bound variables, each after its parts, with those that a match gives values. */
    private final Map<Integer, Set<Integer>> calls = new LinkedHashMap<>();

    private Patterns(Occurrences occurrences, Formula exists) {
        this.occurrences = occurrences;
        this.formulas = occurrences.formulas();
        this.exists = exists;
        this.bound = Occurrences.sorted(exists.boundVariables());
    }

    static List<Pattern> of(Occurrences occurrences, Formula exists) {
        List<Pattern> given = occurrences.formulas().patterns(exists).stream()
                .map(terms -> new Pattern(Arrays.stream(terms).boxed().toList(), 0))
                .toList();
        return given.isEmpty() ? new Patterns(occurrences, exists).infer() : given;
    }

    private List<Pattern> infer() {
        for (int variable : Subterms.of(occurrences, exists.body())) {
            Set<Integer> covered = new HashSet<>();
            for (int operand : operands(variable)) {
                covered.addAll(
                        Occurrences.contains(bound, operand) ? Set.of(operand) : calls.getOrDefault(operand, Set.of()));
            }
            if (!covered.isEmpty()) {
                calls.put(variable, covered);
            }
        }
        Set<Integer> all = covered(calls.keySet());
        List<Integer> declared = calls.keySet().stream()
                .filter(call -> formulas.variable(call) instanceof Application)
                .toList();
        List<Integer> candidates = covered(declared).equals(all) ? declared : List.copyOf(calls.keySet());
        List<Pattern> patterns = new ArrayList<>();
        for (int call : candidates) {
            if (all.equals(calls.get(call))
                    && Arrays.stream(operands(call))
                            .noneMatch(operand -> candidates.contains(operand) && all.equals(calls.get(operand)))) {
                patterns.add(new Pattern(List.of(call), 0));
            }
        }
        if (patterns.stream().anyMatch(pattern -> !breeds(pattern.terms().get(0)))) {
            patterns.replaceAll(
                    pattern -> breeds(pattern.terms().get(0)) ? new Pattern(pattern.terms(), DELAY) : pattern);
        }
        if (patterns.stream().allMatch(pattern -> isAmbiguous(pattern.terms().get(0)))) {
            addSets(
                    candidates.stream().filter(call -> !isAmbiguous(call)).toList(),
                    all,
                    patterns.isEmpty() ? 0 : 1,
                    patterns);
        }
        if (patterns.isEmpty()) {
            addSets(candidates, all, 0, patterns);
        }
        Arrays.stream(bound)
                .filter(variable -> formulas.sort(variable).isDeclared() && (all.isEmpty() || bound.length == 1))
                .limit(1)
                .forEach(variable -> patterns.add(new Pattern(
                        List.of(variable),
                        all.isEmpty() || !formulas.sort(variable).constructors().isEmpty() ? 0 : DELAY)));
        return patterns;
    }

    /** The variables of a call's arguments; none if it is no call. */
    private int[] operands(int variable) {
        Auxiliary call = Subterms.call(formulas, variable);
        return call == null
                ? new int[0]
                : Occurrences.union(call.arguments().stream()
                        .map(argument -> argument.numerator().variables())
                        .toList());
    }

    private Set<Integer> covered(Collection<Integer> some) {
        Work.spend(10L * some.size());
        Set<Integer> covered = new HashSet<>();
        some.forEach(call -> covered.addAll(calls.getOrDefault(call, Set.of())));
        return covered;
    }

    private Auxiliary meaning(int call) {
        return (Auxiliary) formulas.variable(call);
    }

    /** Whether an argument has several bound variables, as x + y has, so that a match must guess. */
    private boolean isAmbiguous(int call) {
        Work.spend(10);
        for (RationalPolynomial argument : meaning(call).arguments()) {
            int[] open = Arrays.stream(argument.numerator().variables())
                    .filter(this::isOpen)
                    .toArray();
            if (open.length > 1 || open.length == 1 && calls.containsKey(open[0]) && isAmbiguous(open[0])) {
                return true;
            }
        }
        return false;
    }

    private boolean isOpen(int variable) {
        return calls.containsKey(variable) || Occurrences.contains(bound, variable);
    }

    /** Whether each instance has a deeper call that matches it again, as f(g(x)) does f(x). */
    private boolean breeds(int call) {
        List<RationalPolynomial> own = meaning(call).arguments();
        for (int other : calls.keySet()) {
            Work.spend(5);
            boolean matches = other != call
                    && meaning(other).function().equals(meaning(call).function());
            boolean deeper = false;
            for (int i = 0; matches && i < own.size(); i++) {
                RationalPolynomial argument = meaning(other).arguments().get(i);
                boolean same = argument.equals(own.get(i));
                matches = same || Occurrences.contains(bound, own.get(i).asVariable());
                deeper |=
                        !same && Arrays.stream(argument.numerator().variables()).anyMatch(calls::containsKey);
            }
            if (matches && deeper) {
                return true;
            }
        }
        return false;
    }

    /** From each of the calls with the most variables, goes on with the one that adds the most. */
    private void addSets(List<Integer> candidates, Set<Integer> all, int delay, List<Pattern> patterns) {
        List<Integer> starts = new ArrayList<>(candidates);
        starts.sort(Comparator.comparingInt(call -> -covered(List.of(call)).size()));
        Set<Set<Integer>> found = new HashSet<>();
        for (int i = 0; i < Math.min(starts.size(), 2 * MOST_SETS) && found.size() < MOST_SETS; i++) {
            List<Integer> terms = new ArrayList<>(List.of(starts.get(i)));
            for (int next = mostNew(starts, terms); next >= 0; next = mostNew(starts, terms)) {
                terms.add(next);
            }
            if (covered(terms).equals(all) && found.add(Set.copyOf(terms))) {
                patterns.add(new Pattern(terms, delay));
            }
        }
    }

    /** −1 if none adds a variable. */
    private int mostNew(List<Integer> candidates, List<Integer> terms) {
        Set<Integer> have = covered(terms);
        int best = -1;
        long most = 0;
        for (int call : candidates) {
            long added = covered(List.of(call)).stream()
                    .filter(variable -> !have.contains(variable))
                    .count();
            best = added > most ? call : best;
            most = Math.max(most, added);
        }
        return best;
    }
}
