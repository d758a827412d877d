package org.calcert.solver.frontend.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Sort;

/** What some terms are made of, the bodies of their macros included. */
public final class Inventory {
    private record Visit(Term term, boolean leaving) {}

    private final Map<String, Term> constants = new LinkedHashMap<>();
    private final Map<String, FunctionSymbol> functions = new LinkedHashMap<>();
    private final Set<Sort> sorts = new LinkedHashSet<>();
    private final Map<Object, Integer> uses = new HashMap<>();
    private final List<Term> parts = new ArrayList<>();
    private final Set<Term> bound = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private boolean freeVariable;

    /** Throws {@link IllegalArgumentException} if a name occurs with two sorts. */
    public Inventory(List<Term> terms) {
        this(terms, true);
    }

    /** With {@code whole} false, only the parts that have a parameter, and no macro's body. */
    Inventory(List<Term> terms, boolean whole) {
        Deque<Visit> open = new ArrayDeque<>();
        for (Term term : terms) {
            open.addLast(new Visit(term, false));
        }
        while (!open.isEmpty()) {
            Visit visit = open.pop();
            Term term = visit.term;
            if (visit.leaving) {
                parts.add(term);
            } else if (whole || term.isOpen()) {
                enter(term, whole, open);
            }
        }
    }

    private void enter(Term term, boolean whole, Deque<Visit> open) {
        noteSymbols(term);
        if (term.isConstant()) {
            Term other = constants.putIfAbsent(term.name(), term);
            if (other != null && !other.sort().equals(term.sort())) {
                throw new IllegalArgumentException(term.name() + " is used both as "
                        + (other.sort() == Sort.BOOL
                                ? term.sort() + " and as Bool"
                                : other.sort() + " and as " + term.sort()));
            }
        } else if (term.kind() == Term.Kind.QUANTIFIER) {
            bound.addAll(term.quantifier().variables());
        } else if (term.kind() == Term.Kind.VARIABLE) {
            freeVariable |= !bound.contains(term);
        } else if (term.kind() == Term.Kind.SHARED) {
            if (!isFirstUse(term)) {
                return;
            }
            open.push(new Visit(term, true));
        }
        for (int i = term.args().length - 1; i >= 0; i--) {
            open.push(new Visit(term.args()[i], false));
        }
        // The body comes before the arguments, which may call the same macro and must then find it complete.
        if (whole && term.kind() == Term.Kind.CALL && isFirstUse(term.macro())) {
            open.push(new Visit(term, true));
            open.push(new Visit(term.macro().body(), false));
        }
    }

    private void noteSymbols(Term term) {
        noteSort(term.sort());
        if (term.kind() == Term.Kind.QUANTIFIER) {
            term.quantifier().variables().forEach(variable -> noteSort(variable.sort()));
        } else if (term.kind() == Term.Kind.FUNCTION) {
            FunctionSymbol other = functions.putIfAbsent(term.function().name(), term.function());
            if (other != null && !other.equals(term.function())) {
                throw new IllegalArgumentException(other.name() + " is used with two signatures");
            }
        }
    }

    private void noteSort(Sort sort) {
        if (sort.isDeclared() && sorts.add(sort)) {
            sort.arguments().forEach(this::noteSort);
        }
    }

    private boolean isFirstUse(Object part) {
        int count = uses.getOrDefault(part, 0);
        uses.put(part, count + 1);
        return count == 0;
    }

    /** In the order of first occurrence. */
    public Collection<Term> constants() {
        return constants.values();
    }

    /** The declared functions, likewise. */
    public Collection<FunctionSymbol> functions() {
        return functions.values();
    }

    /** The declared sorts, likewise. */
    public Collection<Sort> sorts() {
        return sorts;
    }

    /** The names of the constants, the functions, and all constructors of the sorts. */
    public List<String> names() {
        List<String> names = new ArrayList<>(constants.keySet());
        names.addAll(functions.keySet());
        sorts.forEach(sort -> names.addAll(sort.constructors()));
        return names;
    }

    /** Whether a variable occurs without its quantifier. */
    public boolean hasFreeVariable() {
        return freeVariable;
    }

    /** The shared terms and one call of each macro, each after those that its definition uses. */
    List<Term> parts() {
        return parts;
    }

    boolean isRepeated(Term shared) {
        return uses.getOrDefault(shared, 0) > 1;
    }
}
