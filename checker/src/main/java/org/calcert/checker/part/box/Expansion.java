package org.calcert.checker.part.box;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.interval.Elementary;
import org.calcert.checker.interval.Range;
import org.calcert.checker.limit.Worker;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial that is evaluated at ranges for its variables, which are numbered from 0. Terms with the same power of a
 * variable share that factor. Since a·(b + c) lies within a·b + a·c, the result is no wider than term by term.
 */
final class Expansion {
    /** A constant, if it has one, plus some products. */
    private record Sum(@Nullable Range constant, Product[] products) {}

    /** One of the powers times a sum of other variables. */
    private static final class Product {
        final int power;
        final Sum cofactor;

        /** The cofactor at the ranges that were evaluated last. */
        Range value;

        Product(int power, Sum cofactor, Range value) {
            this.power = power;
            this.cofactor = cofactor;
            this.value = value;
        }
    }

    private record Power(int variable, int exponent) {}

    private final Elementary arithmetic;
    private final List<Power> powers = new ArrayList<>();
    private final Sum whole;

    /** The powers at the ranges that were evaluated last. */
    private final Range[] values;

    private long work;

    /** The sum of the i-th weight times the i-th variable. */
    Expansion(Elementary arithmetic, List<Range> weights) {
        this.arithmetic = arithmetic;
        Product[] products = new Product[weights.size()];
        for (int i = 0; i < products.length; i++) {
            powers.add(new Power(i, 1));
            products[i] = product(i, new Sum(weights.get(i), new Product[0]));
        }
        this.whole = new Sum(null, products);
        this.values = new Range[powers.size()];
    }

    /** The variables of p are listed in ascending order, and get their positions for numbers. */
    Expansion(Elementary arithmetic, Fraction p, List<Integer> variables) {
        this.arithmetic = arithmetic;
        this.whole = sum(p.numerator(), p.denominator(), variables, new HashMap<>());
        this.values = new Range[powers.size()];
    }

    private Sum sum(Polynomial p, BigInteger denominator, List<Integer> variables, Map<Power, Integer> numbers) {
        List<Product> products = new ArrayList<>();
        Polynomial rest = p;
        while (!rest.isConstant()) {
            int x = rest.highestVariable();
            Worker.spend(100L + rest.degree(x));
            for (int k = 1; k <= rest.degree(x); k++) {
                if (!rest.coefficient(x, k).isZero()) {
                    Power power = new Power(Collections.binarySearch(variables, x), k);
                    if (numbers.putIfAbsent(power, powers.size()) == null) {
                        powers.add(power);
                    }
                    int number = Objects.requireNonNull(numbers.get(power));
                    products.add(product(number, sum(rest.coefficient(x, k), denominator, variables, numbers)));
                }
            }
            rest = rest.coefficient(x, 0);
        }
        Range constant = rest.isZero() ? null : arithmetic.precision.of(rest.constant(), denominator);
        return new Sum(constant, products.toArray(new Product[0]));
    }

    private Product product(int power, Sum cofactor) {
        work += 40;
        return new Product(power, cofactor, arithmetic.zero);
    }

    Range value(Range[] at) {
        Worker.spend(work);
        for (int i = 0; i < values.length; i++) {
            values[i] = at[powers.get(i).variable].power(powers.get(i).exponent);
        }
        return value(whole);
    }

    private Range value(Sum sum) {
        Range total = sum.constant;
        for (Product product : sum.products) {
            product.value = value(product.cofactor);
            Range term = values[product.power].multiply(product.value);
            total = total == null ? term : total.add(term);
        }
        return total == null ? arithmetic.zero : total;
    }

    /** The partial derivative by each variable, at the ranges that were evaluated last, which are given again. */
    Range[] derivatives(Range[] at) {
        Worker.spend(2 * work);
        Range[] byPower = new Range[values.length];
        Arrays.fill(byPower, arithmetic.zero);
        differentiate(whole, null, byPower);
        Range[] byVariable = new Range[at.length];
        Arrays.fill(byVariable, arithmetic.zero);
        for (int i = 0; i < byPower.length; i++) {
            int x = powers.get(i).variable;
            int k = powers.get(i).exponent;
            Range term = k == 1
                    ? byPower[i]
                    : byPower[i].multiply(at[x].power(k - 1)).multiply(arithmetic.precision.of(k, 1));
            byVariable[x] = byVariable[x].add(term);
        }
        return byVariable;
    }

    /** Adds the derivatives by the powers of a sum, which stands in the whole with a factor, or if that is null with none. */
    private void differentiate(Sum sum, @Nullable Range factor, Range[] byPower) {
        for (Product product : sum.products) {
            Range power = values[product.power];
            byPower[product.power] =
                    byPower[product.power].add(factor == null ? product.value : factor.multiply(product.value));
            if (product.cofactor.products.length > 0) {
                differentiate(product.cofactor, factor == null ? power : factor.multiply(power), byPower);
            }
        }
    }
}
