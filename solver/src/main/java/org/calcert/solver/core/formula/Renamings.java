package org.calcert.solver.core.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Monomial;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.work.Work;

/**
 * Finds, among the formulas that it was given, one that differs from another only in its bound variables. A checker takes
 * two such for the same, so a term with one as its condition must have one variable for both.
 */
final class Renamings {
    private final Formulas formulas;
    private final Occurrences occurrences;

    /** A shape describes a formula or a variable by the numbers of its parts' shapes. */
    private final Map<Object, Integer> shapes = new HashMap<>();

    private final Map<Integer, Literal> earliest = new HashMap<>();
    private final Map<Formula, Integer> heights = new HashMap<>();
    private final Map<Integer, Integer> variableHeights = new HashMap<>();
    private final Map<Map<Integer, Integer>, Scope> scopes = new HashMap<>();

    Renamings(Formulas formulas) {
        this.formulas = formulas;
        this.occurrences = new Occurrences(formulas);
    }

    /** The first literal to come here that is this one up to renaming. */
    Literal representative(Literal literal) {
        Formula formula = literal.formula();
        if (height(formula) == 0) {
            return literal;
        }
        Literal known = earliest.computeIfAbsent(scope(Map.of()).shape(formula.literal()), unused -> formula.literal());
        return literal.isNegated() ? known.not() : known;
    }

    /** How deep quantifiers nest in it, also through its variables. */
    private int height(Formula formula) {
        Integer known = heights.get(formula);
        if (known == null) {
            Work.spend(20L + formula.args().length);
            known = formula.kind() == Formula.Kind.EXISTS
                    ? height(formula.body().formula()) + 1
                    : formula.isAtom() ? height(formula.polynomial()) : height(List.of(formula.args()));
            heights.put(formula, known);
        }
        return known;
    }

    private int height(List<Literal> literals) {
        int height = 0;
        for (Literal literal : literals) {
            height = Math.max(height, height(literal.formula()));
        }
        return height;
    }

    private int height(Polynomial p) {
        int height = 0;
        for (int variable : p.variables()) {
            Integer known = variableHeights.get(variable);
            if (known == null) {
                known = 0;
                if (formulas.variable(variable) instanceof Auxiliary meaning) {
                    known = height(meaning.conditions());
                    for (RationalPolynomial argument : meaning.arguments()) {
                        known = Math.max(known, height(argument.numerator()));
                    }
                }
                variableHeights.put(variable, known);
            }
            height = Math.max(height, known);
        }
        return height;
    }

    private int number(Object... shape) {
        Work.spend(30);
        return shapes.computeIfAbsent(List.of(shape), unused -> shapes.size() + 1);
    }

    private Scope scope(Map<Integer, Integer> bound) {
        return scopes.computeIfAbsent(bound, Scope::new);
    }

    /** The place inside some quantifiers. A variable of theirs is known by its quantifier's height and its position. */
    private final class Scope {
        private final Map<Integer, Integer> bound;
        private final Map<Formula, Integer> done = new HashMap<>();
        private final Map<Integer, Integer> variables;

        Scope(Map<Integer, Integer> bound) {
            this.bound = bound;
            this.variables = new HashMap<>(bound);
        }

        int shape(Literal literal) {
            Formula formula = literal.formula();
            Integer known = done.get(formula);
            if (known == null) {
                known = switch (formula.kind()) {
                    case TRUE, BOOL -> number(formula);
                    case AND, XOR, ITE -> number(formula.kind(), shapes(List.of(formula.args())));
                    case EXISTS -> exists(formula);
                    // Which of p and −p an atom has depends on the order of its variables.
                    case NEGATIVE, ZERO, POSITIVE ->
                        number(Set.of(
                                List.of(formula.sign(), terms(formula.polynomial())),
                                List.of(
                                        -formula.sign(),
                                        terms(formula.polynomial().negate()))));
                };
                done.put(formula, known);
            }
            return literal.isNegated() ? -known : known;
        }

        private List<Integer> shapes(List<Literal> literals) {
            return literals.stream().map(this::shape).toList();
        }

        private int exists(Formula formula) {
            Map<Integer, Integer> inner = new HashMap<>();
            for (int variable : occurrences.free(formula.literal())) {
                if (bound.containsKey(variable)) {
                    inner.put(variable, bound.get(variable));
                }
            }
            List<Integer> own = new ArrayList<>();
            for (int variable : formula.boundVariables()) {
                own.add(number(height(formula), own.size(), formulas.sort(variable)));
                inner.put(variable, own.get(own.size() - 1));
            }
            return number(formula.kind(), own, scope(inner).shape(formula.body()));
        }

        private Map<Object, BigInteger> terms(Polynomial p) {
            Map<Object, BigInteger> terms = new HashMap<>();
            for (int term = 0; term < p.termCount(); term++) {
                Monomial monomial = p.monomial(term);
                Map<Integer, Integer> powers = new HashMap<>();
                for (int i = 0; i < monomial.size(); i++) {
                    powers.put(variable(monomial.variable(i)), monomial.exponent(i));
                }
                terms.put(number(powers), p.coefficient(term));
            }
            return terms;
        }

        private int variable(int variable) {
            Integer known = variables.get(variable);
            if (known == null) {
                known = formulas.variable(variable) instanceof Auxiliary meaning
                                && !meaning.arguments().isEmpty()
                        ? number(
                                meaning.function(),
                                shapes(meaning.conditions()),
                                meaning.arguments().stream()
                                        .map(argument -> List.of(terms(argument.numerator()), argument.denominator()))
                                        .toList())
                        : number(variable);
                variables.put(variable, known);
            }
            return known;
        }
    }
}
