package org.calcert.solver.derive.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Underivable;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.search.covering.Duties;
import org.calcert.solver.search.covering.SingleCell;
import org.calcert.solver.search.quantifier.Grounds;
import org.calcert.solver.search.quantifier.IntegerProjection;
import org.calcert.solver.work.Work;

/**
 * Finds conditions on the kept symbols that a model satisfies, and under which the other symbols have values that make
 * a formula true. One formula has only finitely many projections, so enumerating them ends, unless an Int variable is not linear. Real variables go first.
 */
public final class ModelProjection {
    private final Workspace space;
    private final Interpretation model;
    private final IntPredicate kept;
    private final Residue residue;

    private ModelProjection(Workspace space, Interpretation model, IntPredicate kept) {
        this.space = space;
        this.model = model;
        this.kept = kept;
        this.residue = new Residue(space, model);
    }

    /** The formula has no quantifier and is true in the model. A rounding of kept variables is kept too. */
    public static List<Literal> of(
            Workspace space,
            Literal formula,
            Interpretation model,
            IntPredicate keptNumber,
            Predicate<Formula> keptBool) {
        IntPredicate kept = variable -> space.isRounding(variable)
                ? Arrays.stream(space.occurrences().free(variable)).allMatch(keptNumber)
                : keptNumber.test(variable);
        List<Literal> implicant = Grounds.of(model, formula, kept.negate());
        if (implicant == null) {
            throw Underivable.undefined("the formula's truth in this model depends");
        }
        ModelProjection projection = new ModelProjection(space, model, kept.or(space.formulas()::isIntegerUnknown));
        List<Literal> conditions = new ArrayList<>();
        for (Literal literal : implicant) {
            if (literal.isConstraint()) {
                projection.residue.constraints().add(literal);
            } else if (keptBool.test(literal.formula())) {
                conditions.add(literal);
            }
        }
        projection.eliminate();
        Collection<Literal> rest = projection.residue.constraints();
        Set<Integer> whole = new TreeSet<>();
        rest.forEach(constraint -> Arrays.stream(constraint.polynomial().variables())
                .filter(kept.negate())
                .forEach(whole::add));
        conditions.addAll(IntegerProjection.conditions(model, rest, whole));
        return conditions;
    }

    private void eliminate() {
        Map<Integer, List<Literal>> uses = uses();
        while (!uses.isEmpty()) {
            if (!dropSatisfiable(uses)
                    && !solve(uses, 1)
                    && !compareBounds(uses)
                    && !split(uses)
                    && !solve(uses, 2)
                    && !satisfyQuadratic(uses)) {
                projectCell(uses);
            }
            uses = uses();
        }
    }

    /** The constraints of each variable that is still to be eliminated. */
    private Map<Integer, List<Literal>> uses() {
        Map<Integer, List<Literal>> uses = new TreeMap<>();
        for (Literal constraint : residue.constraints()) {
            Work.spend(5L * constraint.polynomial().variables().length);
            for (int variable : constraint.polynomial().variables()) {
                if (!kept.test(variable)) {
                    uses.computeIfAbsent(variable, unused -> new ArrayList<>()).add(constraint);
                }
            }
        }
        return uses;
    }

    /** A polynomial of odd degree with a constant leading coefficient takes every sign, so alone it constrains nothing. */
    private boolean dropSatisfiable(Map<Integer, List<Literal>> uses) {
        boolean dropped = false;
        for (Map.Entry<Integer, List<Literal>> use : uses.entrySet()) {
            if (use.getValue().size() == 1) {
                Polynomial[] coefficients = use.getValue().get(0).polynomial().coefficients(use.getKey());
                if (coefficients.length % 2 == 0 && coefficients[coefficients.length - 1].isConstant()) {
                    dropped |= residue.constraints().remove(use.getValue().get(0));
                }
            }
        }
        return dropped;
    }

    /** Uses the equation of this degree that lets the other constraints grow the least. */
    private boolean solve(Map<Integer, List<Literal>> uses, int degree) {
        Literal best = null;
        int bestVariable = -1;
        long least = Long.MAX_VALUE;
        for (Map.Entry<Integer, List<Literal>> use : uses.entrySet()) {
            for (Literal constraint : use.getValue()) {
                Polynomial p = constraint.polynomial();
                if (constraint.isEquation() && p.degree(use.getKey()) == degree) {
                    long lead = p.totalDegree() == 1 ? 0 : p.coefficients(use.getKey())[degree].totalDegree();
                    long cost = (lead << 40) + (use.getValue().size() - 1L) * p.totalDegree() * p.termCount();
                    if (cost < least) {
                        best = constraint;
                        bestVariable = use.getKey();
                        least = cost;
                    }
                }
            }
        }
        if (best != null) {
            new VirtualSubstitution(residue, bestVariable).solve(best);
        }
        return best != null;
    }

    private boolean compareBounds(Map<Integer, List<Literal>> uses) {
        Optional<Integer> linear = uses.keySet().stream()
                .filter(variable -> degree(uses, variable) == 1)
                .min(Comparator.comparingInt(
                        variable -> constraints(uses, variable).size()));
        linear.ifPresent(variable -> new VirtualSubstitution(residue, variable).compareBounds());
        return linear.isPresent();
    }

    private boolean satisfyQuadratic(Map<Integer, List<Literal>> uses) {
        for (int variable : uses.keySet()) {
            if (constraints(uses, variable).size() == 1 && degree(uses, variable) == 2) {
                new VirtualSubstitution(residue, variable).satisfyQuadratic();
                return true;
            }
        }
        return false;
    }

    private boolean split(Map<Integer, List<Literal>> uses) {
        boolean changed = false;
        for (Literal constraint : all(uses)) {
            changed |= residue.split(constraint);
        }
        return changed;
    }

    /** Eliminates all the remaining variables by one cell, whose lower levels are the kept variables. */
    private void projectCell(Map<Integer, List<Literal>> uses) {
        Set<Literal> constraints = all(uses);
        residue.constraints().removeAll(constraints);
        Duties duties = new Duties();
        Map<Integer, Integer> degrees = new TreeMap<>();
        for (Literal constraint : constraints) {
            Polynomial p = constraint.polynomial();
            duties.keepSign(space.algebra(), p);
            for (int variable : p.variables()) {
                degrees.merge(variable, p.degree(variable), Math::max);
            }
        }
        int[] order = degrees.keySet().stream()
                .sorted(Comparator.<Integer, Boolean>comparing(uses::containsKey)
                        .thenComparing(degrees::get, Comparator.reverseOrder()))
                .mapToInt(Integer::intValue)
                .toArray();
        Point point = new Point();
        for (int variable : order) {
            point.set(variable, model.value(variable));
        }
        SingleCell cell = new SingleCell(space.algebra(), order, point);
        int keptCount = order.length - uses.size();
        for (int level = order.length - 1; level >= keptCount && keptCount > 0; level--) {
            duties = cell.project(level, duties);
        }
        cell.describe(keptCount, duties).forEach(residue::keepSign);
    }

    private static Set<Literal> all(Map<Integer, List<Literal>> uses) {
        Set<Literal> all = new LinkedHashSet<>();
        uses.values().forEach(all::addAll);
        return all;
    }

    private static List<Literal> constraints(Map<Integer, List<Literal>> uses, int variable) {
        return uses.getOrDefault(variable, List.of());
    }

    private static int degree(Map<Integer, List<Literal>> uses, int variable) {
        int degree = 0;
        for (Literal constraint : constraints(uses, variable)) {
            degree = Math.max(degree, constraint.polynomial().degree(variable));
        }
        return degree;
    }
}
