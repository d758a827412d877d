package org.calcert.solver.derive.eliminate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Connectives;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.derive.simplify.InContext;
import org.jspecify.annotations.Nullable;

/**
 * Finitely many points, of which one satisfies a formula if any value of a variable does. Each has a guard, under which
 * it exists and can be the one.
 */
final class TestSet {
    private final Workspace space;
    private final Connectives connectives;
    private final int variable;
    private final Map<VirtualPoint, Literal> guards = new LinkedHashMap<>();

    private TestSet(Workspace space, int variable) {
        this.space = space;
        this.connectives = space.connectives();
        this.variable = variable;
    }

    /** The roots of an equation of degree 1 or 2 where its leading coefficient is not 0. */
    static TestSet roots(Workspace space, int variable, Polynomial equation) {
        TestSet set = new TestSet(space, variable);
        set.addRoots(equation, 0, 0, space.formulas().truth());
        return set;
    }

    /** For the constraints on the variable, in which the formula is monotone; null if a factor has a degree above 2. */
    static @Nullable TestSet of(Workspace space, int variable, Collection<Literal> constraints) {
        List<Literal> curved = constraints.stream()
                .filter(constraint -> constraint.polynomial().degree(variable) > 1)
                .toList();
        if (curved.size() == 1
                && curved.get(0).polynomial().degree(variable) == 2
                && curved.get(0).direction() != 0) {
            return extremes(space, variable, constraints, curved.get(0));
        }
        TestSet rising = new TestSet(space, variable);
        TestSet falling = new TestSet(space, variable);
        if (!rising.addEnds(constraints, 1) || !falling.addEnds(constraints, -1)) {
            return null;
        }
        return falling.size() < rising.size() ? falling : rising;
    }

    /** A single quadratic is best at its vertex, or at an end of what the others allow. That takes no square root. */
    private static TestSet extremes(Workspace space, int variable, Collection<Literal> constraints, Literal quadratic) {
        TestSet set = new TestSet(space, variable);
        List<Literal> linear = constraints.stream()
                .filter(constraint -> constraint != quadratic)
                .toList();
        set.addEnds(linear, 1);
        set.addEnds(linear, -1);
        set.addRoots(
                quadratic.polynomial().derivative(variable),
                -quadratic.direction(),
                0,
                space.formulas().truth());
        return set;
    }

    /** The points at which a solution can begin, as the variable moves in a direction. False if a degree is too high. */
    private boolean addEnds(Collection<Literal> constraints, int direction) {
        add(null, 0, -direction, space.formulas().truth());
        for (Literal constraint : constraints) {
            Polynomial p = constraint.polynomial();
            List<Factor> factors = p.degree(variable) == 1
                    ? List.of(new Factor(p, 1))
                    : space.algebra().factors(p);
            int slope = factors.size() == 1 && factors.get(0).exponent() == 1 ? constraint.direction() * direction : 0;
            for (Factor factor : factors) {
                if (factor.polynomial().degree(variable) > 2) {
                    return false;
                }
                Literal guard = space.formulas().truth();
                for (Polynomial f = factor.polynomial();
                        f.contains(variable);
                        f = VirtualPoint.withoutLead(f, variable)) {
                    addRoots(f, slope, constraint.isStrict() ? direction : 0, guard);
                    guard = connectives.and(guard, space.formulas().zero(VirtualPoint.lead(f, variable)));
                }
            }
        }
        return true;
    }

    /** The roots of p at which its slope has this sign, or all for 0. A double root counts for either sign. */
    private void addRoots(Polynomial p, int slope, int side, Literal guard) {
        Polynomial lead = VirtualPoint.lead(p, variable);
        if (p.degree(variable) == 1) {
            add(
                    p.primitive(),
                    0,
                    side,
                    connectives.and(guard, connectives.signs(lead, sign -> slope == 0 ? sign != 0 : sign == slope)));
            return;
        }
        Literal real = connectives.and(List.of(
                guard,
                space.formulas().zero(lead).not(),
                space.formulas()
                        .negative(VirtualPoint.discriminant(p, variable))
                        .not()));
        for (int branch : slope == 0 ? new int[] {1, -1} : new int[] {slope}) {
            add(p, branch, side, real);
        }
    }

    private void add(@Nullable Polynomial equation, int branch, int side, Literal guard) {
        if (!guard.isFalse()) {
            guards.merge(new VirtualPoint(connectives, variable, equation, branch, side), guard, connectives::or);
        }
    }

    /** The number of its points, of which a quadratic's root counts several times. */
    int size() {
        return guards.keySet().stream()
                .mapToInt(point -> point.branch() == 0 ? 1 : 6)
                .sum();
    }

    /** For each point whose guard can hold, that it exists and satisfies the formula. */
    List<Literal> cases(Literal formula, InContext rules) {
        List<Literal> cases = new ArrayList<>();
        guards.forEach((point, guard) -> {
            if (!rules.simplify(guard).isFalse()) {
                cases.add(connectives.and(guard, point.substitute(formula)));
            }
        });
        return cases;
    }
}
