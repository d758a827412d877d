package org.calcert.solver.core.problem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.work.Work;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/** Clauses over constraints, Bool constants and connectives. Immutable. */
public final class Problem {
    /**
     * A clause that defines a connective has a guard: its literal that says that the connective's literal is false. Such
     * a clause matters only if another one relies on the guard's negation. Guards form no cycle.
     */
    public record Clause(Step step, @Nullable Literal guard) {
        public Literal[] literals() {
            return step.clause();
        }
    }

    private final List<Clause> clauses;
    private final Set<Formula> formulas = new LinkedHashSet<>();
    private final Set<Polynomial> polynomials = new LinkedHashSet<>();
    private final int[] variables;

    public Problem(List<Clause> clauses) {
        this.clauses = clauses;
        IntHashSet found = new IntHashSet();
        for (Clause clause : clauses) {
            Work.spend(6L * clause.literals().length);
            for (Literal literal : clause.literals()) {
                if (formulas.add(literal.formula())
                        && literal.isConstraint()
                        && polynomials.add(literal.polynomial())) {
                    found.addAll(literal.polynomial().variables());
                }
            }
        }
        variables = found.toSortedArray();
    }

    public List<Clause> clauses() {
        return clauses;
    }

    /** The formulas of the clauses' literals. */
    public Set<Formula> formulas() {
        return formulas;
    }

    public Set<Polynomial> polynomials() {
        return polynomials;
    }

    /** Ascending; not copied. */
    public int[] variables() {
        return variables;
    }

    /** The clauses that are a single constraint. */
    public List<Step> units() {
        List<Step> units = new ArrayList<>();
        for (Clause clause : clauses) {
            if (clause.literals().length == 1 && clause.literals()[0].isConstraint()) {
                units.add(clause.step());
            }
        }
        return units;
    }

    public boolean isLinear() {
        for (Polynomial p : polynomials) {
            if (p.totalDegree() > 1) {
                return false;
            }
        }
        return true;
    }

    /** The number of literals and terms, to which the cost of one pass over the problem is proportional. */
    public long size() {
        long size = 0;
        for (Clause clause : clauses) {
            size += clause.literals().length;
        }
        for (Polynomial p : polynomials) {
            size += p.termCount();
        }
        return size;
    }
}
