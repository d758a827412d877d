package org.calcert.solver.core.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formula.Kind;
import org.calcert.solver.work.Work;

/**
 * Which variables occur in a formula, and how. A set of variables is an ascending array that must not be changed.
 * Results are remembered, so an instance serves one thread. Recurses with the depth of a formula.
 */
public final class Occurrences {
    private static final int[] NONE = {};

    /**
     * What a formula or variable speaks of.
     *
     * @param free the constants and bound variables that are free in it, also through auxiliary ones
     * @param binders the variables that a quantifier anywhere in it binds
     */
    private record Usage(int[] free, int[] binders) {}

    private final Formulas formulas;

    /** Keyed by a formula or the index of a variable. */
    private final Map<Object, Usage> usages = new HashMap<>();

    private final Map<Formula, int[]> parameters = new HashMap<>();
    private final Map<Formula, Boolean> quantified = new HashMap<>();

    public Occurrences(Formulas formulas) {
        this.formulas = formulas;
    }

    public Formulas formulas() {
        return formulas;
    }

    /** The constants and bound variables that are free in the literal, also through an auxiliary variable. */
    public int[] free(Literal literal) {
        return usage(literal.formula()).free;
    }

    /** Those that an auxiliary variable depends on; for any other variable, itself. */
    public int[] free(int variable) {
        return usage(variable).free;
    }

    /** The variables that a quantifier anywhere in the literal binds, also in the condition of a choice. */
    public int[] binders(Literal literal) {
        return usage(literal.formula()).binders;
    }

    /** Whether connectives alone lead from the literal to a quantifier. */
    public boolean isQuantified(Literal literal) {
        Formula formula = literal.formula();
        if (formula.args().length == 0) {
            return formula.kind() == Kind.EXISTS;
        }
        Boolean known = quantified.get(formula);
        if (known == null) {
            Work.spend(10 + formula.args().length);
            known = false;
            for (Literal arg : formula.args()) {
                known = known || isQuantified(arg);
            }
            quantified.put(formula, known);
        }
        return known;
    }

    private Usage usage(Formula formula) {
        Usage known = usages.get(formula);
        if (known == null) {
            if (formula.kind() == Kind.EXISTS) {
                Usage body = usage(formula.body().formula());
                int[] bound = sorted(formula.boundVariables());
                known = new Usage(minus(body.free, bound), union(List.of(body.binders, bound)));
            } else {
                known = join(formula.isAtom() ? formula.polynomial().variables() : NONE, formula.args());
            }
            usages.put(formula, known);
        }
        return known;
    }

    private Usage usage(int variable) {
        Usage known = usages.get(variable);
        if (known == null) {
            Variable meaning = formulas.variable(variable);
            known = meaning.isAuxiliary()
                    ? join(operands(meaning), conditions(meaning))
                    : new Usage(new int[] {variable}, NONE);
            usages.put(variable, known);
        }
        return known;
    }

    private Usage join(int[] variables, Literal[] literals) {
        List<Usage> parts = new ArrayList<>();
        for (int variable : variables) {
            parts.add(usage(variable));
        }
        for (Literal literal : literals) {
            parts.add(usage(literal.formula()));
        }
        List<int[]> free = new ArrayList<>();
        List<int[]> binders = new ArrayList<>();
        for (Usage part : parts) {
            free.add(part.free);
            binders.add(part.binders);
        }
        return new Usage(union(free), union(binders));
    }

    /** The variables of the polynomials that an auxiliary variable is made of. */
    private static int[] operands(Variable meaning) {
        List<int[]> all = new ArrayList<>(2);
        for (RationalPolynomial part : meaning.parts()) {
            all.add(part.numerator().variables());
        }
        return all.size() < 2 ? all.isEmpty() ? NONE : all.get(0) : union(all);
    }

    private static Literal[] conditions(Variable meaning) {
        return meaning.conditions().toArray(new Literal[0]);
    }

    /** The variables whose values settle the literal. An auxiliary one counts as such, unless it depends on a binder. */
    public int[] parameters(Literal literal) {
        Formula formula = literal.formula();
        if (formula.isAtom()) {
            return formula.polynomial().variables();
        }
        int[] known = parameters.get(formula);
        if (known == null) {
            if (formula.kind() == Kind.EXISTS) {
                int[] local = union(List.of(sorted(formula.boundVariables()), localAuxiliaries(formula)));
                List<int[]> all = new ArrayList<>(List.of(parameters(formula.body())));
                for (int variable : local) {
                    all.add(parts(variable));
                }
                known = minus(union(all), local);
            } else {
                known = parametersOf(NONE, formula.args());
            }
            parameters.put(formula, known);
        }
        return known;
    }

    private int[] parametersOf(int[] variables, Literal[] literals) {
        List<int[]> all = new ArrayList<>(List.of(variables));
        for (Literal literal : literals) {
            all.add(parameters(literal));
        }
        return union(all);
    }

    /** The variables whose values settle an auxiliary one's, where that is defined. */
    private int[] parts(int variable) {
        Variable meaning = formulas.variable(variable);
        return parametersOf(operands(meaning), conditions(meaning));
    }

    /** The auxiliary variables that depend on this quantifier's variables, and on none of a quantifier inside it. */
    public int[] localAuxiliaries(Formula exists) {
        int[] bound = sorted(exists.boundVariables());
        return Arrays.stream(withParts(parameters(exists.body())))
                .filter(variable -> formulas.variable(variable).isAuxiliary() && intersect(free(variable), bound))
                .toArray();
    }

    /** The variables, and all that the auxiliary ones among them are made of. */
    public int[] withParts(int[] variables) {
        SortedSet<Integer> found = new TreeSet<>();
        Deque<int[]> open = new ArrayDeque<>(List.of(variables));
        while (!open.isEmpty()) {
            Work.spend(5 + 10L * open.peek().length);
            for (int variable : open.pop()) {
                if (found.add(variable) && formulas.variable(variable).isAuxiliary()) {
                    open.push(parts(variable));
                }
            }
        }
        return found.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The atoms and Bool constants in the literals, also under quantifiers and in the conditions of choices. */
    public Set<Formula> leaves(Collection<Literal> literals) {
        Set<Formula> seen = new LinkedHashSet<>();
        Set<Integer> seenVariables = new TreeSet<>();
        Deque<Literal> open = new ArrayDeque<>(literals);
        Deque<int[]> variables = new ArrayDeque<>();
        while (!open.isEmpty()) {
            Formula formula = open.poll().formula();
            Work.spend(10);
            if (seen.add(formula)) {
                open.addAll(formula.kind() == Kind.EXISTS ? List.of(formula.body()) : List.of(formula.args()));
                variables.push(formula.isAtom() ? formula.polynomial().variables() : NONE);
            }
            while (!variables.isEmpty()) {
                for (int variable : variables.pop()) {
                    if (seenVariables.add(variable)) {
                        variables.push(operands(formulas.variable(variable)));
                        open.addAll(List.of(conditions(formulas.variable(variable))));
                    }
                }
            }
        }
        seen.removeIf(formula -> !formula.isAtom() && formula.kind() != Kind.BOOL);
        return seen;
    }

    public static int[] sorted(int[] variables) {
        int[] copy = variables.clone();
        Arrays.sort(copy);
        return copy;
    }

    public static boolean contains(int[] set, int variable) {
        return Arrays.binarySearch(set, variable) >= 0;
    }

    /** Whether one of the variables, which may be in any order, is in the set. */
    public static boolean intersect(int[] set, int[] variables) {
        Work.spend(1 + variables.length);
        for (int variable : variables) {
            if (contains(set, variable)) {
                return true;
            }
        }
        return false;
    }

    /** The variables that are not in the set, in their order. */
    public static int[] minus(int[] variables, int[] set) {
        int[] rest = new int[variables.length];
        int size = 0;
        Work.spend(1 + variables.length);
        for (int variable : variables) {
            if (!contains(set, variable)) {
                rest[size++] = variable;
            }
        }
        return size == variables.length ? variables : Arrays.copyOf(rest, size);
    }

    /** Returns one of the sets itself if that has all, so that a deep formula's nodes share their arrays. */
    public static int[] union(List<int[]> sets) {
        int[] largest = NONE;
        int total = 0;
        for (int[] set : sets) {
            largest = set.length > largest.length ? set : largest;
            total += set.length;
        }
        Work.spend(5 + sets.size());
        if (total == largest.length) {
            return largest;
        }
        Work.spend(2L * total);
        int[] all = new int[total];
        int size = 0;
        for (int[] set : sets) {
            System.arraycopy(set, 0, all, size, set.length);
            size += set.length;
        }
        Arrays.sort(all);
        size = 0;
        for (int variable : all) {
            if (size == 0 || all[size - 1] != variable) {
                all[size++] = variable;
            }
        }
        return size == largest.length ? largest : Arrays.copyOf(all, size);
    }
}
