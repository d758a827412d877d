package org.calcert.checker.part.covering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Worker;

/** The way from a step to the present cell: the variables, their samples, and what each cell on the way owes. */
final class Trail {
    final Reals reals;
    private final Map<Integer, Integer> levels = new HashMap<>();
    private final Map<Integer, Fraction> sample = new HashMap<>();
    private final List<Map<Primitive, Duty>> duties = new ArrayList<>();

    /** How many cells, from the first on, are sections. They are points, and owe nothing. */
    private int sections;

    Trail(Reals reals) {
        this.reals = reals;
    }

    /** Starts a covering and returns its level. */
    int enterCovering(int x) {
        Violation.unless(!levels.containsKey(x), "level", "an enclosing covering has the same variable");
        levels.put(x, levels.size() + 1);
        return levels.size();
    }

    void leaveCovering(int x) {
        levels.remove(x);
        sample.remove(x);
    }

    /** Whether a covering of this level stands over a single point. */
    boolean isOverPoint(int level) {
        return sections >= level - 1;
    }

    void enterCell(int x, Fraction value, boolean section) {
        sample.put(x, value);
        sections += section && sections == duties.size() ? 1 : 0;
        duties.add(new LinkedHashMap<>());
    }

    /** What the innermost cell owes so far. */
    Map<Primitive, Duty> duties() {
        return duties.get(duties.size() - 1);
    }

    void leaveCell() {
        duties.remove(duties.size() - 1);
        sections = Math.min(sections, duties.size());
    }

    Set<Integer> variables() {
        return levels.keySet();
    }

    /** The level of a variable, or 0 if it is not on the way. */
    int level(int variable) {
        return levels.getOrDefault(variable, 0);
    }

    int level(Primitive p) {
        int highest = 0;
        for (int variable : p.variables) {
            if (level(variable) == 0) {
                throw new Violation("level", p + " has a variable that no enclosing covering has");
            }
            highest = Math.max(highest, level(variable));
        }
        return highest;
    }

    /** The rule "lower", all the way at once: a duty goes to the cell at its polynomial's level. */
    void owe(Primitive p, Duty duty) {
        Worker.spend(50L + 20L * p.variables.size());
        int level = level(p);
        if (level > sections && duties.get(level - 1).get(p) != Duty.ORDER) {
            duties.get(level - 1).put(p, duty);
        }
    }

    /** A positive multiple of p with the samples put in. All its variables but the top one must have a sample. */
    Polynomial atSample(Polynomial p) {
        return Fraction.substitute(p, sample).numerator();
    }

    int sign(Polynomial p) {
        return reals.sign(atSample(p));
    }
}
