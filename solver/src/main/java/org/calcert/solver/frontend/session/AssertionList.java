package org.calcert.solver.frontend.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.calcert.solver.core.formula.Conjunction;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.PersistentIntMap;
import org.jspecify.annotations.Nullable;

/** An immutable list of assertions that shares its beginning with others, so that an answer keeps its query for free. */
final class AssertionList {
    static final AssertionList EMPTY = new AssertionList(null, null, Conjunction.EMPTY, Conjunction.EMPTY, 0);

    private final @Nullable AssertionList rest;
    private final @Nullable Assertion last;
    private final Conjunction literals;
    /** Those of the assertions without a name, and of the assumptions. */
    private final Conjunction unnamed;

    /** By how much the table of formulas grew when these were lowered into it. */
    private final int growth;

    /** By literal, the shortest beginning that has it. Made when a core is asked for, from the nearest earlier one. */
    private volatile @Nullable PersistentIntMap<AssertionList> firstUses;

    private AssertionList(
            @Nullable AssertionList rest,
            @Nullable Assertion last,
            Conjunction literals,
            Conjunction unnamed,
            int growth) {
        this.rest = rest;
        this.last = last;
        this.literals = literals;
        this.unnamed = unnamed;
        this.growth = growth;
    }

    AssertionList and(Assertion assertion) {
        return and(assertion, 0);
    }

    /** For an assertion that made the table grow by so much. */
    AssertionList and(Assertion assertion, int grown) {
        Conjunction all = literals.and(assertion.literal(), scope(assertion));
        Conjunction nameless = assertion.name() != null
                ? unnamed
                : unnamed == literals ? all : unnamed.and(assertion.literal(), scope(assertion));
        return new AssertionList(this, assertion, all, nameless, growth + grown);
    }

    int growth() {
        return growth;
    }

    /** The literals of all but the candidates. */
    Conjunction without(Candidates candidates) {
        AssertionList asserted = this;
        while (asserted.last != null && asserted.last.assumed()) {
            asserted = Objects.requireNonNull(asserted.rest);
        }
        return switch (candidates) {
            case ALL -> Conjunction.EMPTY;
            case NAMED -> unnamed;
            case ASSUMED -> asserted.literals;
            case NAMED_AND_ASSUMED -> asserted.unnamed;
        };
    }

    private static int scope(Assertion assertion) {
        return assertion.assumed() ? -1 : assertion.level();
    }

    /** Without the assertions that were made above this level. */
    AssertionList upTo(int level) {
        AssertionList kept = this;
        while (kept.last != null && kept.last.level() > level) {
            kept = Objects.requireNonNull(kept.rest);
        }
        return kept;
    }

    Conjunction literals() {
        return literals;
    }

    List<Assertion> toList() {
        List<Assertion> all = new ArrayList<>(literals.size());
        for (AssertionList at = this; at.last != null; at = Objects.requireNonNull(at.rest)) {
            all.add(at.last);
        }
        Collections.reverse(all);
        return all;
    }

    /** In their order, the first assertion of each of the literals. */
    List<Assertion> asserting(List<Literal> wanted) {
        PersistentIntMap<AssertionList> uses = firstUses();
        List<AssertionList> found = new ArrayList<>();
        for (Literal literal : wanted) {
            found.add(Objects.requireNonNull(uses.get(literal.index())));
        }
        found.sort(Comparator.comparingInt(use -> use.literals.size()));
        List<Assertion> assertions = new ArrayList<>();
        for (AssertionList use : found) {
            assertions.add(use.assertion());
        }
        return assertions;
    }

    private Assertion assertion() {
        return Objects.requireNonNull(last);
    }

    /** The map is kept at the end of each scope, since that is where later lists branch off. */
    private PersistentIntMap<AssertionList> firstUses() {
        Deque<AssertionList> unindexed = new ArrayDeque<>();
        AssertionList at = this;
        for (; at.firstUses == null && at.rest != null; at = at.rest) {
            unindexed.push(at);
        }
        PersistentIntMap<AssertionList> uses = Objects.requireNonNullElseGet(at.firstUses, PersistentIntMap::new);
        while (!unindexed.isEmpty()) {
            at = unindexed.pop();
            int key = at.assertion().literal().index();
            uses = uses.get(key) == null ? uses.with(key, at) : uses;
            if (unindexed.isEmpty() || scope(unindexed.getFirst().assertion()) != scope(at.assertion())) {
                at.firstUses = uses;
            }
        }
        return uses;
    }
}
