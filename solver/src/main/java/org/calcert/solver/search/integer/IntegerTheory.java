package org.calcert.solver.search.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Feature;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.proof.IntegerLemmas;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.programs.batch.Verdict;
import org.calcert.solver.search.linear.LinearTheory;
import org.calcert.solver.search.linear.Tableau;
import org.calcert.solver.search.linear.Tableau.Form;
import org.calcert.solver.search.sat.FinalCheck;
import org.calcert.solver.search.sat.Theory;
import org.jspecify.annotations.Nullable;

/**
 * Makes the values of Int variables whole. The simplex has rounded their bounds already. Where a value is still a fraction,
 * this either moves the simplex to a whole point or adds a lemma, so that the SAT solver does the branching and learns from it.
 * Every lemma but a Gomory cut is a branch on some integral form: the steps differ only in how they choose that form.
 */
public final class IntegerTheory implements Theory {
    /** Most fractions go away after a few plain branches, which leave the tableau as it is. */
    private static final int PLAIN_BRANCHES = 3;

    private static final int BRANCHES_PER_CUT = 4;
    private static final int BRANCHES_BEFORE_REDUCTION = 12;
    /** The reduction's cost grows with the fourth power of the dimension. */
    private static final int MOST_DIMENSIONS = 120;

    private static final int OBSTACLE_BITS = 10;
    private static final double LARGEST_RADIUS = 1e6;

    private final Formulas formulas;
    private final LinearTheory linear;
    private final Allowance equations = new Allowance();
    private final Allowance cubes = new Allowance();
    private final Allowance reductions = new Allowance();
    private final Allowance proofs = new Allowance();
    private final Allowance cuts = new Allowance();
    private final SplittableRandom random = new SplittableRandom(1);
    /** The final checks that have met a fraction since the last that met none. */
    private int failures;

    private double radius = 16;

    public IntegerTheory(Formulas formulas, LinearTheory linear) {
        this.formulas = formulas;
        this.linear = linear;
    }

    @Override
    public Concern load(Literal constraint) {
        if (formulas.has(Feature.INTEGERS)) {
            for (int variable : constraint.polynomial().variables()) {
                if (formulas.sort(variable) == Sort.INT) {
                    return Concern.SHARED;
                }
            }
        }
        return Concern.NONE;
    }

    @Override
    public Verdict finalCheck(FinalCheck check) {
        List<Form> fractional = linear.tableau().fractional(check.needed());
        if (fractional.isEmpty()) {
            failures = 0;
            return Verdict.DONE;
        }
        failures++;
        Lattice lattice = failures > 1 && failures <= PLAIN_BRANCHES
                ? null
                : equations.run(() -> new Lattice(formulas, linear.tableau().around(fractional), fractional));
        if (lattice != null && settles(lattice, check)) {
            return Verdict.DONE;
        }
        Polynomial across = failures % BRANCHES_PER_CUT == 2 && failures > PLAIN_BRANCHES
                ? proofs.run(() -> shortObstacle(fractional))
                : null;
        if (across != null && branchIfFractional(across, check)) {
            return Verdict.DONE;
        }
        Form chosen = choose(fractional);
        Step cut = failures % BRANCHES_PER_CUT == 0 ? cuts.runWhole(() -> cut(fractional)) : null;
        if (cut != null) {
            check.add(cut);
        }
        branch(chosen.polynomial(), check);
        return Verdict.DONE;
    }

    /** Whether the lattice gives a whole point, or a branch against the present one. */
    private boolean settles(Lattice lattice, FinalCheck check) {
        Polynomial obstacle = lattice.obstacle();
        if (obstacle != null) {
            return branchIfFractional(obstacle, check);
        }
        WholePoints points = new WholePoints(lattice, linear.tableau());
        Map<Monomial, Rational> point = points.completing(Map.of());
        if (point == null && tightens(lattice, points, check)) {
            return true;
        }
        point = point != null ? point : cubes.run(points::byCube);
        ReducedBasis basis = point != null || failures < BRANCHES_BEFORE_REDUCTION
                ? null
                : reductions.run(() -> reduce(lattice, points));
        if (basis != null) {
            Map<Integer, Rational> proposal = basis.nearCentre(points::present);
            point = proposal == null ? null : points.completing(proposal);
        }
        if (point != null) {
            linear.tableau().moveTo(point);
            linear.settleOn(check.needed());
            failures = 0;
            return true;
        }
        return basis != null && branchesAlong(basis.directions(), lattice, check);
    }

    /** Where the equations make a bounded form a multiple of another, its bound rounds further: one side of that branch fails. */
    private boolean tightens(Lattice lattice, WholePoints points, FinalCheck check) {
        for (Lattice.Inequality inequality : lattice.inequalities()) {
            Polynomial p = inequality.p();
            Polynomial multiple = p.withoutConstant();
            BigInteger divisor = multiple.content().abs();
            BigInteger excess = p.constantTerm()
                    .subtract(inequality.strict() ? BigInteger.ONE : BigInteger.ZERO)
                    .mod(divisor);
            if (excess.signum() != 0
                    && lattice.isIntegral(p)
                    && p.evaluate(points::present).compareTo(Rational.of(excess)) < 0
                    && branchIfFractional(lattice.meaning(multiple.primitive()), check)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable ReducedBasis reduce(Lattice lattice, WholePoints points) {
        int[] used = lattice.inequalities().stream()
                .flatMapToInt(inequality -> Arrays.stream(inequality.p().variables()))
                .distinct()
                .toArray();
        if (used.length > MOST_DIMENSIONS) {
            return null;
        }
        // Small values first, since people read them.
        radius = Math.min(4 * radius, LARGEST_RADIUS);
        return new ReducedBasis(new Ellipsoid(lattice, used, points::present, radius));
    }

    /** If the thinnest direction has a whole value already, it is fenced in, so that it can become an equation. */
    private boolean branchesAlong(List<Polynomial> directions, Lattice lattice, FinalCheck check) {
        for (Polynomial direction : directions) {
            Polynomial form = lattice.meaning(direction).primitive();
            if (branchIfFractional(form, check)) {
                return true;
            } else if (direction == directions.get(0)) {
                Rational value = linear.tableau().value(form);
                check.add(IntegerLemmas.branch(formulas, form, value));
                check.add(IntegerLemmas.branch(formulas, form, value.subtract(Rational.ONE)));
            }
        }
        return false;
    }

    /** Each such branch adds a row, and long coefficients would breed longer ones. */
    private @Nullable Polynomial shortObstacle(List<Form> fractional) {
        Polynomial obstacle =
                Lattice.obstacleAtVertex(formulas, linear.tableau().around(fractional));
        return obstacle != null && obstacle.coefficientBits() <= OBSTACLE_BITS ? obstacle : null;
    }

    private @Nullable Step cut(List<Form> fractional) {
        Step best = null;
        int start = random.nextInt(fractional.size());
        for (int i = 0; i < Math.min(fractional.size(), 8); i++) {
            Form form = fractional.get((start + i) % fractional.size());
            List<Tableau.Entry> row = linear.tableau().row(form.polynomial().monomial(0));
            Step cut = row == null ? null : GomoryCut.of(formulas, form, row);
            best = cut != null && (best == null || cut.clause().length < best.clause().length) ? cut : best;
        }
        return best;
    }

    /** Mostly the narrowest range, as a branch there decides most; by chance any, so that none waits for ever. */
    private Form choose(List<Form> fractional) {
        int start = random.nextInt(fractional.size());
        Form best = fractional.get(start);
        if (random.nextInt(8) > 0) {
            for (int i = 1; i < fractional.size(); i++) {
                Form form = fractional.get((start + i) % fractional.size());
                best = width(form) < width(best) ? form : best;
            }
        }
        return best;
    }

    private static double width(Form form) {
        if (form.polynomial().totalDegree() > 1) {
            return Double.POSITIVE_INFINITY;
        }
        return form.lower() == null || form.upper() == null
                ? Double.MAX_VALUE
                : form.upper().value().subtract(form.lower().value()).doubleValue();
    }

    private boolean branchIfFractional(Polynomial form, FinalCheck check) {
        boolean isFractional = !linear.tableau().value(form).isInteger();
        if (isFractional) {
            branch(form, check);
        }
        return isFractional;
    }

    /** The side towards zero comes first: the other may lead away for ever. */
    private void branch(Polynomial form, FinalCheck check) {
        Rational floor = linear.tableau().floor(form);
        Step lemma = IntegerLemmas.branch(formulas, form, floor);
        check.add(lemma);
        check.prefer(lemma.clause()[floor.signum() >= 0 ? 0 : 1]);
    }

    /** No needed constraint has a variable whose value is still a fraction. */
    @Override
    public @Nullable Rational value(int variable) {
        Rational value = formulas.sort(variable) == Sort.INT ? linear.value(variable) : null;
        return value == null ? null : value.floor();
    }
}
