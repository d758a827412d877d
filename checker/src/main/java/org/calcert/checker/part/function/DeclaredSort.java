package org.calcert.checker.part.function;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Choice;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.limit.Worker;

/**
 * A sort that a script declares. An enumeration of n constructors is the numbers from 0 to n - 1. Any other is some
 * nonempty set of reals, of which a proof knows no member but the variables of that sort.
 */
public final class DeclaredSort implements Sort {
    /** The number of constructors, or 0 if this is no enumeration. */
    private final int size;

    private final String name;

    DeclaredSort(String name, int size) {
        this.name = name;
        this.size = size;
    }

    /** No symbol has a bar, so a name that has one is already the spelling of a sort with arguments. */
    @Override
    public String spelling() {
        return name.contains("|") ? name : "|" + name + "|";
    }

    public boolean isEnumeration() {
        return size > 0;
    }

    @Override
    public boolean admits(Fraction p, Formulas formulas) {
        return admits(p, size, formulas);
    }

    /**
     * The same if the sort is known to hold the first so many numbers from 0. A choice between such numbers has the sort
     * Int, so its branches are looked into.
     */
    public boolean admits(Fraction p, int count, Formulas formulas) {
        Set<Fraction> seen = new HashSet<>();
        Deque<Fraction> open = new ArrayDeque<>(List.of(p));
        while (!open.isEmpty()) {
            Worker.spend(50);
            Fraction term = open.pop();
            if (term.numerator().isConstant()) {
                BigInteger number = term.numerator().constant();
                if (!term.isIntegral() || number.signum() < 0 || number.compareTo(BigInteger.valueOf(count)) >= 0) {
                    return false;
                }
            } else if (formulas.sortOf(term) != this && seen.add(term)) {
                int variable = term.numerator().highestVariable();
                if (!term.equals(Fraction.variable(variable))
                        || formulas.node(variable).label() != Choice.CHOICE) {
                    return false;
                }
                open.addAll(formulas.node(variable).operands());
            }
        }
        return true;
    }

    /** A model's values are what makes up a sort that is no enumeration. */
    @Override
    public boolean contains(int variable, Valuation model) {
        return size == 0 || isAmongFirst(size, variable, model);
    }

    /** Whether a variable's value is one of the first so many numbers from 0. */
    public static boolean isAmongFirst(int count, int variable, Valuation model) {
        Fraction v = Fraction.variable(variable);
        return model.isMultiple(v, Fraction.ONE) && model.isWithin(v, Fraction.of(BigInteger.valueOf(count)));
    }

    @Override
    public boolean defines(int variable, Clause clause, Formulas formulas) {
        for (int i = 0; i < size; i++) {
            if (!clause.contains(formulas.equal(Fraction.variable(variable), Fraction.of(BigInteger.valueOf(i))))) {
                return false;
            }
        }
        return size > 0;
    }
}
