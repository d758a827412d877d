package org.calcert.solver.frontend.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Finds for each shared term with a free variable the innermost quantifier that it cannot be moved out of. */
final class Placement {
    private static final int[] NONE = {};

    /** A term whose arguments are being visited, with the ascending numbers of the quantifiers free in them. */
    private static final class Visit {
        final Term term;
        int next;
        int[] free = NONE;

        Visit(Term term) {
            this.term = term;
        }
    }

    /** In the order in which they are entered, so of those free in one term the last is the innermost. */
    private final List<Term> quantifiers = new ArrayList<>();

    private final IdentityHashMap<Term, int[]> free = new IdentityHashMap<>();
    private final IdentityHashMap<Term, List<Term>> placed = new IdentityHashMap<>();

    /** Takes in a term without free variables, but not the bodies of its macros. */
    void add(Term root) {
        Deque<Visit> open = new ArrayDeque<>();
        if (root.quantifierDepth() > 0) {
            open.push(enter(root));
        }
        while (!open.isEmpty()) {
            Visit visit = open.peek();
            int[] known = free.get(visit.term);
            if (known == null && visit.next < visit.term.args().length) {
                open.push(enter(visit.term.args()[visit.next++]));
                continue;
            }
            open.pop();
            int[] result = known != null ? known : leave(visit);
            if (!open.isEmpty()) {
                open.peek().free = union(open.peek().free, result);
            }
        }
    }

    private Visit enter(Term term) {
        if (term.kind() == Term.Kind.QUANTIFIER && !free.containsKey(term)) {
            for (Term variable : term.quantifier().variables()) {
                free.put(variable, new int[] {quantifiers.size()});
            }
            quantifiers.add(term);
        }
        return new Visit(term);
    }

    private int[] leave(Visit visit) {
        int[] result = visit.free;
        Term innermost = result.length == 0 ? null : quantifiers.get(result[result.length - 1]);
        if (innermost == visit.term) {
            result = Arrays.copyOf(result, result.length - 1);
        } else if (innermost != null && visit.term.kind() == Term.Kind.SHARED) {
            placed.computeIfAbsent(innermost, unused -> new ArrayList<>()).add(visit.term);
        }
        if (visit.term.kind() == Term.Kind.SHARED || visit.term.kind() == Term.Kind.QUANTIFIER) {
            free.put(visit.term, result);
        }
        return result;
    }

    private static int[] union(int[] a, int[] b) {
        if (a.length == 0 || b.length == 0 || Arrays.equals(a, b)) {
            return a.length == 0 ? b : a;
        }
        return IntStream.concat(Arrays.stream(a), Arrays.stream(b))
                .sorted()
                .distinct()
                .toArray();
    }

    boolean hasFreeVariable(Term shared) {
        return free.getOrDefault(shared, NONE).length > 0;
    }

    /** The shared terms that belong just inside a quantifier, each after those that it uses. */
    List<Term> inside(Term quantified) {
        return placed.getOrDefault(quantified, List.of());
    }
}
