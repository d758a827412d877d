package org.calcert.solver.frontend.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.calcert.solver.core.formula.Sort;

/**
 * Whether two terms are written alike, apart from their sharing, the names of bound variables and macros, and
 * whether a whole number is Int or Real.
 *
 * <p>As in Hopcroft and Karp's comparison of automata, two nodes are merged into one class before their arguments are
 * compared, so the time is nearly linear in the two graphs. The variables of merged quantifiers are merged too. That
 * cannot confuse two variables in scope: their quantifiers differ in height, and the nodes of one class do not.
 */
public final class TermEquality {
    private final IdentityHashMap<Term, Term> parents = new IdentityHashMap<>();
    private final Deque<Term> pairs = new ArrayDeque<>();

    private TermEquality() {}

    /** Terms for which this holds have the same {@link Term#structuralHash}. */
    public static boolean holds(Term a, Term b) {
        return a.unshared() == b.unshared()
                || (a.structuralHash() == b.structuralHash() && new TermEquality().compare(a, b));
    }

    private boolean compare(Term first, Term second) {
        expect(first, second);
        while (!pairs.isEmpty()) {
            Term a = pairs.pop();
            Term b = pairs.pop();
            if (a.structuralHash() != b.structuralHash()
                    || a.kind() != b.kind()
                    || (a.sort() == Sort.BOOL) != (b.sort() == Sort.BOOL)
                    || a.args().length != b.args().length) {
                return false;
            } else if (a.args().length > 0 && !merge(a, b)) {
                continue;
            } else if (!matchHeads(a, b)) {
                return false;
            }
            for (int i = 0; i < a.args().length; i++) {
                expect(a.args()[i], b.args()[i]);
            }
        }
        return true;
    }

    private void expect(Term a, Term b) {
        if (a.unshared() != b.unshared()) {
            pairs.push(b.unshared());
            pairs.push(a.unshared());
        }
    }

    private boolean matchHeads(Term a, Term b) {
        return switch (a.kind()) {
            case FUNCTION -> a.function().equals(b.function());
            case CONSTANT, CONSTRUCTOR -> a.name().equals(b.name()) && a.sort().equals(b.sort());
            case NUMBER -> a.value().equals(b.value());
            case ALGEBRAIC -> a.root().equals(b.root());
            case PARAMETER -> a.index() == b.index();
            case VARIABLE -> find(a) == find(b);
            case APPLICATION -> a.operator() == b.operator();
            case CALL -> matchMacros(a.macro(), b.macro());
            case QUANTIFIER -> matchQuantifiers(a.quantifier(), b.quantifier());
            case SHARED -> throw new AssertionError("sharing is not compared");
        };
    }

    private boolean matchMacros(Macro a, Macro b) {
        expect(a.body(), b.body());
        return Abbreviations.includes(a)
                ? Abbreviations.includes(b) && a.name().equals(b.name())
                : !Abbreviations.includes(b);
    }

    private boolean matchQuantifiers(Term.Quantifier a, Term.Quantifier b) {
        List<Term> left = a.variables();
        List<Term> right = b.variables();
        boolean alike = a.universal() == b.universal() && left.size() == right.size();
        for (int i = 0; alike && i < left.size(); i++) {
            alike = left.get(i).sort().equals(right.get(i).sort());
            merge(left.get(i), right.get(i));
        }
        return alike;
    }

    /** False if they were in one class already. */
    private boolean merge(Term a, Term b) {
        Term left = find(a);
        Term right = find(b);
        if (left != right) {
            parents.put(left, right);
        }
        return left != right;
    }

    private Term find(Term term) {
        Term at = term;
        for (Term parent = parents.get(at); parent != null; parent = parents.get(at)) {
            Term next = parents.getOrDefault(parent, parent);
            parents.put(at, next);
            at = next;
        }
        return at;
    }
}
