package org.calcert.solver.frontend.session;

import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.term.Lowering;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/** The active declarations and assertions, lowered into one table of formulas. */
final class AssertionStack {
    private record Declaration(String name, int level) {}

    private static final int NONE = Integer.MAX_VALUE;

    private final List<Declaration> reals = new ArrayList<>();
    private AssertionList assertions = AssertionList.EMPTY;
    private Preferences preferences = new Preferences();
    private Lowering lowering = new Lowering(new Formulas());
    private int level;

    /** The level of the oldest active assertion that was skipped. */
    private int skippedLevel = NONE;

    Lowering lowering() {
        return lowering;
    }

    AssertionList assertions() {
        return assertions;
    }

    int level() {
        return level;
    }

    void push() {
        level++;
    }

    /** Drops all that was made above this level; with −1, everything. */
    void popTo(int kept) {
        assertions = assertions.upTo(kept);
        preferences.dropAbove(kept);
        while (!reals.isEmpty() && reals.get(reals.size() - 1).level > kept) {
            reals.remove(reals.size() - 1);
        }
        skippedLevel = skippedLevel > kept ? NONE : skippedLevel;
        level = Math.max(kept, 0);
    }

    void declare(Term constant) {
        if (constant.sort() == Sort.REAL) {
            reals.add(new Declaration(constant.name(), level));
            lowering.formulas().real(constant.name());
        }
    }

    void add(Term term, @Nullable String name) {
        assertions = extended(assertions, lowering, term, name, level);
    }

    void add(Preference preference) {
        preferences.add(preference, level, lowering);
    }

    List<Criterion> criteria() {
        return preferences.criteria(lowering.formulas());
    }

    private static AssertionList extended(
            AssertionList list, Lowering lowering, Term term, @Nullable String name, int level) {
        int before = lowering.formulas().size();
        Assertion assertion = new Assertion(term, name, level, lowering.literal(term), false);
        return list.and(assertion, lowering.formulas().size() - before);
    }

    /** At least so much of the table is in use. */
    int leastSize() {
        return reals.size() + assertions.growth();
    }

    void skip() {
        skippedLevel = Math.min(skippedLevel, level);
    }

    boolean hasSkipped() {
        return skippedLevel != NONE;
    }

    /** Moves to a new table that holds only what is active. If that is cut short, the old one stays. */
    void rebuild() {
        Lowering fresh = new Lowering(new Formulas());
        for (Declaration declaration : reals) {
            fresh.formulas().real(declaration.name);
        }
        AssertionList again = AssertionList.EMPTY;
        for (Assertion old : assertions.toList()) {
            again = extended(again, fresh, old.term(), old.name(), old.level());
        }
        preferences = preferences.loweredBy(fresh);
        lowering = fresh;
        assertions = again;
    }
}
