package org.calcert.solver.fuzz;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;

/** Inputs for properties. They are put together from parts, so jqwik can shrink one that fails. */
public final class Generators {
    /** The declarations of the symbols in {@link #formulas}. */
    public static final String DECLARATIONS =
            "(declare-const x Real)\n(declare-const y Real)\n(declare-const z Real)\n(declare-const p Bool)\n";

    private Generators() {}

    /** Of up to so many bits, and often next to a power of two at which a word or a limb overflows. */
    public static Arbitrary<BigInteger> integers(int bits) {
        Arbitrary<Integer> sizes =
                Arbitraries.of(IntStream.of(1, 2, 4, 8, 30, 31, 32, 47, 48, 49, 62, 63, 64, 65, 96, 200, 500)
                        .map(size -> Math.min(size, bits))
                        .distinct()
                        .boxed()
                        .toList());
        Arbitrary<BigInteger> even = sizes.flatMap(size -> Arbitraries.bigIntegers()
                .between(BigInteger.ONE.shiftLeft(size).negate(), BigInteger.ONE.shiftLeft(size))
                .withDistribution(RandomDistribution.uniform()));
        Arbitrary<BigInteger> edges = Combinators.combine(sizes, Arbitraries.of(0, 1), Arbitraries.of(1, -1))
                .as((size, less, sign) -> BigInteger.ONE
                        .shiftLeft(size)
                        .subtract(BigInteger.valueOf(less))
                        .multiply(BigInteger.valueOf(sign)));
        return Arbitraries.frequencyOf(Tuple.of(7, even), Tuple.of(1, edges)).withoutEdgeCases();
    }

    public static Arbitrary<Rational> rationals(int bits) {
        return Combinators.combine(integers(bits), integers(bits))
                .as((top, bottom) -> Rational.of(top, bottom.abs().max(BigInteger.ONE)));
    }

    /** In the variables below the given one, with at most the given degree in each and so many terms. */
    public static Arbitrary<Polynomial> polynomials(int variables, int degree, int terms, int bits) {
        Arbitrary<Monomial> monomials = Arbitraries.integers()
                .between(0, degree)
                .withDistribution(RandomDistribution.uniform())
                .list()
                .ofSize(variables)
                .map(exponents -> IntStream.range(0, variables)
                        .mapToObj(variable -> Monomial.of(variable, exponents.get(variable)))
                        .reduce(Monomial.ONE, Monomial::multiply));
        return Combinators.combine(integers(bits), monomials)
                .as(Polynomial::of)
                .list()
                .ofMaxSize(terms)
                .withSizeDistribution(RandomDistribution.uniform())
                .map(Polynomial::sum)
                .withoutEdgeCases();
    }

    /** Of a degree from least to most in the variable, over those below it. Powers are often missing. */
    public static Arbitrary<Polynomial> univariates(int variable, int least, int most, int bits) {
        return polynomials(variable, 2, 2, bits)
                .list()
                .ofMinSize(least + 1)
                .ofMaxSize(most + 1)
                .withSizeDistribution(RandomDistribution.uniform())
                .map(list -> {
                    Polynomial[] coefficients = list.toArray(new Polynomial[0]);
                    int degree = coefficients.length - 1;
                    coefficients[degree] = coefficients[degree].isZero() ? Polynomial.ONE : coefficients[degree];
                    return Polynomial.of(coefficients, variable);
                });
    }

    /** SMT-LIB terms with tiny coefficients, so that they often meet in degenerate ways. */
    public static Arbitrary<String> terms(int depth, boolean linear) {
        Arbitrary<String> variables = Arbitraries.of("x", "y", "z");
        Arbitrary<String> numbers = Arbitraries.of("0", "1", "(- 1)", "2", "0.5", "(- 3)");
        if (depth == 0) {
            return Arbitraries.oneOf(variables, numbers, variables);
        }
        Arbitrary<String> inner = terms(depth - 1, linear);
        return Arbitraries.frequencyOf(
                Tuple.of(2, inner),
                Tuple.of(4, call(Arbitraries.of("+", "-"), inner, inner)),
                Tuple.of(4, call(Arbitraries.of("*"), linear ? numbers : variables, inner)),
                Tuple.of(1, call(Arbitraries.of("ite"), atoms(terms(0, linear)), inner, inner)),
                Tuple.of(
                        1,
                        linear
                                ? call(Arbitraries.of("abs"), inner)
                                : call(Arbitraries.of("/"), inner, terms(0, false))));
    }

    /** Comparisons of two of the terms, and the Bool constant. */
    public static Arbitrary<String> atoms(Arbitrary<String> terms) {
        return Arbitraries.frequencyOf(
                Tuple.of(1, Arbitraries.of("p")),
                Tuple.of(9, call(Arbitraries.of("<", "<=", "=", ">", ">=", "distinct"), terms, terms)));
    }

    public static Arbitrary<String> formulas(int depth, boolean linear) {
        if (depth == 0) {
            return atoms(terms(2, linear));
        }
        Arbitrary<String> inner = formulas(depth - 1, linear);
        return Arbitraries.frequencyOf(
                Tuple.of(4, inner),
                Tuple.of(1, call(Arbitraries.of("not"), inner)),
                Tuple.of(3, call(Arbitraries.of("or", "and", "=>", "xor"), inner, inner)));
    }

    /** Assertions and one query. */
    public static Arbitrary<String> problems() {
        return Arbitraries.of(true, false, false)
                .flatMap(linear -> assertions(linear)
                        .list()
                        .ofMinSize(1)
                        .ofMaxSize(7)
                        .withSizeDistribution(RandomDistribution.uniform()))
                .map(lines -> DECLARATIONS + String.join("\n", lines) + "\n(check-sat)\n")
                .withoutEdgeCases();
    }

    /** Several queries, with scopes and assumptions. A pop that has no push is left out. */
    public static Arbitrary<String> scripts() {
        return Arbitraries.of(true, false, false)
                .flatMap(linear -> Arbitraries.frequencyOf(
                                Tuple.of(5, assertions(linear)),
                                Tuple.of(
                                        5,
                                        Arbitraries.of(
                                                "(check-sat)",
                                                "(push)",
                                                "(check-sat)(pop)",
                                                "(check-sat-assuming (p))",
                                                "(check-sat-assuming ((not p)))")))
                        .list()
                        .ofMinSize(1)
                        .ofMaxSize(16)
                        .withSizeDistribution(RandomDistribution.uniform()))
                .map(Generators::script)
                .withoutEdgeCases();
    }

    private static String script(List<String> commands) {
        StringBuilder script = new StringBuilder(DECLARATIONS);
        int scopes = 0;
        for (String command : commands) {
            String allowed = scopes == 0 ? command.replace("(pop)", "") : command;
            scopes += allowed.equals("(push)") ? 1 : allowed.endsWith("(pop)") ? -1 : 0;
            script.append(allowed).append('\n');
        }
        return script + "(check-sat)\n";
    }

    private static Arbitrary<String> assertions(boolean linear) {
        return call(Arbitraries.of("assert"), formulas(2, linear));
    }

    /** The parts in parentheses. */
    @SafeVarargs
    public static Arbitrary<String> call(Arbitrary<String>... parts) {
        List<Arbitrary<String>> all = new ArrayList<>();
        for (Arbitrary<String> part : parts) {
            all.add(part);
        }
        return Combinators.combine(all)
                .as(words -> "(" + String.join(" ", words) + ")")
                .withoutEdgeCases();
    }
}
