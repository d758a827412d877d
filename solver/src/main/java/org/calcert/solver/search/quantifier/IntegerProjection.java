package org.calcert.solver.search.quantifier;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates Int variables from constraints that hold in a model. Each gets an integral term in the other variables,
 * which may be Real, and what is left still holds in the model. Linear constraints have finitely many outcomes.
 *
 * <p>Equations are solved by Euclid's algorithm. Any other variable goes to its tightest bound, rounded. That can put
 * the next one under a floor. As in Cooper's method it is then split into a multiple of the floor's period and the
 * model's remainder, which takes it out again. A variable that is not linear gets its value.
 */
public final class IntegerProjection {
    /** A constraint, and the whole number at which it starts or ends to hold. */
    private record Limit(Literal constraint, Polynomial term, Rational value, boolean roundsUp) {}

    private final Formulas formulas;
    private final Unknowns unknowns;
    private final boolean witnesses;
    private final Map<Integer, RationalPolynomial> terms = new TreeMap<>();
    private Set<Literal> constraints;

    private IntegerProjection(
            Interpretation model, Collection<Literal> constraints, Collection<Integer> variables, boolean witnesses) {
        this.formulas = model.formulas();
        this.unknowns = new Unknowns(model, variables);
        this.witnesses = witnesses;
        this.constraints = new LinkedHashSet<>(constraints);
        for (int variable : witnesses ? variables : List.<Integer>of()) {
            terms.put(variable, RationalPolynomial.of(Polynomial.variable(variable)));
        }
        while (!unknowns.open().isEmpty()) {
            step();
        }
    }

    /**
     * Constraints that hold in the model, and under which the variables have values that satisfy the given ones. An
     * auxiliary variable counts as a bare name, so one that depends on the variables must be among them.
     */
    public static List<Literal> conditions(
            Interpretation model, Collection<Literal> constraints, Collection<Integer> variables) {
        return new IntegerProjection(model, constraints, variables, false).constraints();
    }

    /** Likewise, with {@link #terms} for those values. */
    static IntegerProjection withTerms(
            Interpretation model, Collection<Literal> constraints, Collection<Integer> variables) {
        return new IntegerProjection(model, constraints, variables, true);
    }

    Map<Integer, RationalPolynomial> terms() {
        return terms;
    }

    List<Literal> constraints() {
        return List.copyOf(constraints);
    }

    private void step() {
        for (int unknown : unknowns.open()) {
            if (!isLinear(unknown)) {
                put(
                        unknown,
                        Polynomial.constant(
                                unknowns.value(Polynomial.variable(unknown)).numerator()));
                return;
            } else if (!witnesses && isUnbounded(unknown)) {
                constraints.removeIf(constraint -> constraint.polynomial().contains(unknown));
                unknowns.open().remove(unknown);
                return;
            }
        }
        Optional<Literal> equation = constraints.stream()
                .filter(constraint -> constraint.isEquation() && pivot(constraint.polynomial()) >= 0)
                .min(Comparator.comparing(each ->
                        slope(each.polynomial(), pivot(each.polynomial())).abs()));
        if (equation.isPresent()) {
            solve(equation.get().polynomial());
        } else {
            Map<Integer, Integer> costs = new LinkedHashMap<>();
            unknowns.open().forEach(unknown -> costs.put(unknown, cost(unknown)));
            bound(Collections.min(costs.entrySet(), Map.Entry.comparingByValue())
                    .getKey());
        }
    }

    private List<RationalPolynomial> floorsOver(int unknown) {
        List<RationalPolynomial> arguments = new ArrayList<>();
        constraints.forEach(constraint -> arguments.addAll(unknowns.floorsOver(unknown, constraint.polynomial())));
        return arguments;
    }

    /** Unknowns that are not linear go first, so those under floors always are. */
    private boolean isLinear(int unknown) {
        Work.spend(3L * constraints.size());
        return constraints.stream()
                .allMatch(constraint ->
                        !constraint.polynomial().contains(unknown) || LinearBound.of(constraint, unknown) != null);
    }

    private boolean isUnbounded(int unknown) {
        Set<Integer> sides = new HashSet<>();
        for (Literal constraint : constraints) {
            if (constraint.polynomial().contains(unknown) && !constraint.isDisequation()) {
                sides.add(constraint.direction()
                        * slope(constraint.polynomial(), unknown).signum());
            }
        }
        return sides.size() < 2 && !sides.contains(0) && floorsOver(unknown).isEmpty();
    }

    private static BigInteger slope(Polynomial p, int unknown) {
        return p.coefficients(unknown)[1].constantTerm();
    }

    /** The term at which p is 0. */
    private static RationalPolynomial root(Polynomial p, int unknown) {
        return RationalPolynomial.of(p.coefficients(unknown)[0])
                .scale(Rational.of(slope(p, unknown)).inverse().negate());
    }

    /** Of the unknowns that are in p and under none of its floors, that with the least coefficient; else −1. */
    private int pivot(Polynomial p) {
        return Arrays.stream(p.variables())
                .boxed()
                .filter(variable -> unknowns.open().contains(variable)
                        && unknowns.floorsOver(variable, p).isEmpty())
                .min(Comparator.comparing(variable -> slope(p, variable).abs()))
                .orElse(-1);
    }

    /** Each change of variables leaves the other unknowns their remainders by the least coefficient. */
    private void solve(Polynomial equation) {
        Polynomial p = equation;
        int unknown = pivot(p);
        while (true) {
            Unknowns.Split split = unknowns.split(root(p, unknown));
            if (pivot(split.fraction().numerator()) < 0 || unknowns.hasPendingFloor(p)) {
                put(unknown, unknowns.floor(root(p, unknown)));
                return;
            }
            int rest =
                    unknowns.fresh(unknowns.value(Polynomial.variable(unknown).subtract(split.whole())));
            p = put(unknown, split.whole().add(Polynomial.variable(rest)))
                    .apply(RationalPolynomial.of(p))
                    .numerator();
            unknown = pivot(p);
        }
    }

    /** Remainders multiply the number of outcomes, so what needs none, now or later, goes first. */
    private int cost(int unknown) {
        Limit limit = limit(unknown);
        return (floorsOver(unknown).isEmpty() ? 0 : 6) + (limit == null ? 0 : cost(limit));
    }

    private int cost(Limit limit) {
        Polynomial term = limit.term;
        boolean rounded = Arrays.stream(term.variables())
                .anyMatch(variable -> !limit.constraint.polynomial().contains(variable));
        return unknowns.hasPendingFloor(term) ? 3 : !rounded ? 0 : limit.roundsUp ? 2 : 1;
    }

    private void bound(int unknown) {
        List<RationalPolynomial> floors = floorsOver(unknown);
        Limit limit = limit(unknown);
        Polynomial term = limit == null ? Polynomial.ZERO : limit.term;
        if (floors.isEmpty() || limit != null && fits(unknown, term)) {
            if (limit != null && !limit.constraint.isDisequation()) {
                constraints.remove(limit.constraint);
            }
            put(unknown, term);
            return;
        }
        BigInteger period = BigInteger.ONE;
        for (RationalPolynomial argument : floors) {
            BigInteger own = Rational.of(slope(argument.numerator(), unknown), argument.denominator())
                    .denominator();
            period = period.multiply(own.divide(own.gcd(period)));
        }
        BigInteger value = unknowns.value(Polynomial.variable(unknown)).numerator();
        BigInteger remainder = value.mod(period);
        int multiple = unknowns.fresh(Rational.of(value.subtract(remainder).divide(period)));
        put(unknown, Polynomial.variable(multiple).scale(period).add(Polynomial.constant(remainder)));
    }

    /** The tightest lower or upper bound, whichever is simpler, among those that have the unknown under no floor. */
    private @Nullable Limit limit(int unknown) {
        List<Limit> lower = new ArrayList<>();
        List<Limit> upper = new ArrayList<>();
        for (Literal constraint : constraints) {
            Polynomial p = constraint.polynomial();
            if (p.contains(unknown) && unknowns.floorsOver(unknown, p).isEmpty()) {
                int direction = constraint.isDisequation() ? unknowns.sign(p) : constraint.direction();
                boolean isLower = direction * slope(p, unknown).signum() > 0;
                RationalPolynomial root = root(p, unknown);
                boolean roundsUp = isLower != constraint.isStrict();
                Polynomial term = roundsUp ? unknowns.floor(root.negate()).negate() : unknowns.floor(root);
                term = constraint.isStrict() ? term.add(Polynomial.constant(isLower ? 1 : -1)) : term;
                (isLower ? lower : upper).add(new Limit(constraint, term, unknowns.value(term), roundsUp));
            }
        }
        Comparator<Limit> byValue = Comparator.comparing(Limit::value);
        Limit greatest =
                lower.stream().min(byValue.reversed().thenComparing(this::cost)).orElse(null);
        Limit least = upper.stream().min(byValue.thenComparing(this::cost)).orElse(null);
        if (greatest == null || least == null) {
            return greatest == null ? least : greatest;
        }
        int order = Integer.compare(cost(greatest), cost(least));
        return order < 0 || order == 0 && lower.size() <= upper.size() ? greatest : least;
    }

    private boolean fits(int unknown, Polynomial term) {
        UnaryOperator<RationalPolynomial> substitution = unknowns.substitution(unknown, term);
        return constraints.stream()
                .allMatch(constraint -> constraint.allows(unknowns.sign(substitution
                        .apply(RationalPolynomial.of(constraint.polynomial()))
                        .numerator())));
    }

    private UnaryOperator<RationalPolynomial> put(int unknown, Polynomial term) {
        UnaryOperator<RationalPolynomial> substitution = unknowns.substitution(unknown, term);
        Set<Literal> rest = new LinkedHashSet<>();
        for (Literal constraint : constraints) {
            rest.add(formulas.alike(
                    constraint,
                    substitution
                            .apply(RationalPolynomial.of(constraint.polynomial()))
                            .numerator()));
        }
        rest.remove(formulas.truth());
        constraints = rest;
        terms.replaceAll((variable, earlier) -> substitution.apply(earlier));
        unknowns.open().remove(unknown);
        return substitution;
    }
}
