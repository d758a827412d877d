package org.calcert.javasmt;

import com.google.common.base.Preconditions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.calcert.solver.api.Optimum;
import org.calcert.solver.api.RealTerm;
import org.calcert.solver.api.Result;
import org.calcert.solver.api.Value;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment.OptStatus;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/** A prover with objectives, which count for {@link #check} alone: {@code isUnsat} does not wait for optima. */
final class CalcertOptimizationProver extends CalcertTheoremProver implements OptimizationProverEnvironment {
    private record Goal(RealTerm term, boolean maximize) {}

    /** A handle is a place in this list. */
    private final List<Goal> goals = new ArrayList<>();

    /** For each open scope, the number of goals outside it. */
    private final Deque<Integer> outer = new ArrayDeque<>();

    CalcertOptimizationProver(CalcertFormulaCreator creator, Backend backend, Set<ProverOptions> options) {
        super(creator, backend, options);
    }

    @Override
    public int maximize(Formula objective) {
        return aim(objective, true);
    }

    @Override
    public int minimize(Formula objective) {
        return aim(objective, false);
    }

    private int aim(Formula objective, boolean maximize) {
        checkOpen();
        if (!(creator.extractInfo(objective) instanceof RealTerm term)) {
            throw new IllegalArgumentException("the objective " + objective + " is not a number");
        }
        goals.add(new Goal(term, maximize));
        return goals.size() - 1;
    }

    @Override
    protected void pushImpl() {
        super.pushImpl();
        outer.push(goals.size());
    }

    @Override
    protected void popImpl() {
        super.popImpl();
        goals.subList(outer.pop(), goals.size()).clear();
    }

    @Override
    public OptStatus check() throws InterruptedException, SolverException {
        Result result = optimize(solver -> goals.forEach(goal -> {
            if (goal.maximize) {
                solver.maximize(goal.term);
            } else {
                solver.minimize(goal.term);
            }
        }));
        return result instanceof Result.Sat
                ? OptStatus.OPT
                : result instanceof Result.Unsat ? OptStatus.UNSAT : OptStatus.UNDEF;
    }

    @Override
    public Optional<Rational> upper(int handle, Rational epsilon) {
        Optimum optimum = optimum(handle);
        return optimum.upper().map(end -> rational(end, 1, epsilon).plus(shortfall(handle, optimum, epsilon)));
    }

    @Override
    public Optional<Rational> lower(int handle, Rational epsilon) {
        Optimum optimum = optimum(handle);
        return optimum.lower().map(end -> rational(end, -1, epsilon).plus(shortfall(handle, optimum, epsilon)));
    }

    private Optimum optimum(int handle) {
        List<Optimum> optima = optima();
        Preconditions.checkState(
                handle >= 0 && handle < optima.size(), "the latest check has no optimum for the handle %s", handle);
        return optima.get(handle);
    }

    /** An optimum that is only approached is given as ε short of it. */
    private Rational shortfall(int handle, Optimum optimum, Rational epsilon) {
        return optimum.kind() != Optimum.Kind.APPROACHED
                ? Rational.ZERO
                : goals.get(handle).maximize ? epsilon.negate() : epsilon;
    }

    /** The number, or if it is irrational one that is at most ε away on the given side. */
    private static Rational rational(Value value, int side, Rational epsilon) {
        Optional<Rational> exact = value.toRational()
                .map(number -> Rational.of(
                        number.numerator().toBigInteger(), number.denominator().toBigInteger()));
        if (exact.isPresent()) {
            return exact.orElseThrow();
        } else if (epsilon.signum() <= 0) {
            throw new ArithmeticException(
                    "the optimum " + value + " is irrational, so its bounds need a positive epsilon");
        }
        // The last digits of an approximation may be off, so it has some to spare, and is moved outwards by ε/2.
        long digits = 5
                + epsilon.getDen().toString().length()
                + Math.max(0, value.toApfloat(1).scale());
        BigDecimal decimal = new BigDecimal(value.toApfloat(digits).toString(true));
        Rational near = Rational.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
        return near.plus(epsilon.times(Rational.ofLongs(side, 2)));
    }
}
