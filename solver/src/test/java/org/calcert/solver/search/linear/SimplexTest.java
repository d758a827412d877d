package org.calcert.solver.search.linear;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.fuzz.Generators;
import org.calcert.solver.search.linear.Column.Bound;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/** The simplex alone, against elimination by Fourier and Motzkin. */
class SimplexTest {
    private static final int VARIABLES = 3;

    /** Σ coefficient·variable ≤ limit, or less than it. */
    record Inequality(List<BigInteger> coefficients, BigInteger limit, boolean strict) {
        Inequality without(int variable, Inequality other) {
            BigInteger mine = other.coefficients.get(variable).abs();
            BigInteger theirs = coefficients.get(variable).abs();
            List<BigInteger> sum = new ArrayList<>();
            for (int i = 0; i < VARIABLES; i++) {
                sum.add(coefficients
                        .get(i)
                        .multiply(mine)
                        .add(other.coefficients.get(i).multiply(theirs)));
            }
            return new Inequality(sum, limit.multiply(mine).add(other.limit.multiply(theirs)), strict || other.strict);
        }
    }

    private static boolean isFeasible(List<Inequality> system, int variable) {
        if (variable == VARIABLES) {
            return system.stream().allMatch(each -> each.limit.signum() >= (each.strict ? 1 : 0));
        }
        List<Inequality> rest = new ArrayList<>();
        for (Inequality upper : system) {
            int sign = upper.coefficients.get(variable).signum();
            if (sign == 0) {
                rest.add(upper);
            }
            system.stream()
                    .filter(lower ->
                            sign > 0 && lower.coefficients.get(variable).signum() < 0)
                    .forEach(lower -> rest.add(upper.without(variable, lower)));
        }
        return isFeasible(rest, variable + 1);
    }

    /** Tiny numbers make degenerate vertices, and long ones overflow the machine words. */
    @Provide
    Arbitrary<List<Inequality>> systems() {
        Arbitrary<BigInteger> numbers =
                Arbitraries.frequencyOf(Tuple.of(9, Generators.integers(1)), Tuple.of(1, Generators.integers(65)));
        return Combinators.combine(
                        numbers.list()
                                .ofSize(VARIABLES)
                                .filter(list -> list.stream().anyMatch(each -> each.signum() != 0)),
                        numbers,
                        Arbitraries.of(false, true))
                .as(Inequality::new)
                .list()
                .ofMaxSize(14)
                .withSizeDistribution(RandomDistribution.uniform())
                .withoutEdgeCases();
    }

    /** Inequalities arrive one by one. After a conflict, one of those that it blames is taken back. */
    @Property(tries = 400, seed = "1")
    void solutionsSatisfyTheSystemAndConflictsHaveNone(
            @ForAll("systems") List<Inequality> system, @ForAll boolean pausing) {
        Simplex simplex = new Simplex();
        for (int i = 0; i < VARIABLES; i++) {
            simplex.newColumn(null);
        }
        Map<Column, Inequality> active = new LinkedHashMap<>();
        for (Inequality next : system) {
            active.put(bounded(simplex, next), next);
            for (Simplex.Conflict conflict = check(simplex, pausing);
                    conflict != null;
                    conflict = check(simplex, pausing)) {
                List<Column> blamed = Arrays.stream(conflict.row().columns)
                        .mapToObj(simplex::column)
                        .toList();
                assertFalse(isFeasible(blamed.stream().map(active::get).toList(), 0));
                blamed.get(0).setBound(1, null);
                active.remove(blamed.get(0));
            }
            for (Inequality each : active.values()) {
                Delta sum = Delta.ZERO;
                for (int i = 0; i < VARIABLES; i++) {
                    sum = sum.plus(Rational.of(each.coefficients.get(i)), simplex.value(simplex.column(i)));
                }
                assertTrue(sum.compare(limit(each)) <= 0, each::toString);
            }
        }
    }

    private static Simplex.@Nullable Conflict check(Simplex simplex, boolean pausing) {
        Simplex.Conflict early = pausing ? simplex.check(Work.spent()) : null;
        return early != null ? early : simplex.check(Long.MAX_VALUE);
    }

    private static Delta limit(Inequality inequality) {
        return Delta.of(Rational.of(inequality.limit), Rational.of(inequality.strict ? -1 : 0));
    }

    private static Column bounded(Simplex simplex, Inequality inequality) {
        Polynomial.Builder builder = new Polynomial.Builder();
        for (int i = 0; i < VARIABLES; i++) {
            builder.add(inequality.coefficients.get(i), Monomial.of(i));
        }
        Polynomial form = builder.build();
        int[] columns = new int[form.termCount()];
        Arrays.setAll(columns, term -> form.monomial(term).variable(0));
        Column slack = simplex.newColumn(Row.defining(form, columns, simplex.size()));
        simplex.tighten(new Bound(slack, 1, limit(inequality), 0, null, 0, 0));
        return slack;
    }
}
