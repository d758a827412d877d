package org.calcert.solver.api;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Approximation;
import org.calcert.solver.frontend.session.DeepStack;
import org.calcert.solver.frontend.session.ExactValue;
import org.calcert.solver.frontend.term.Inventory;
import org.calcert.solver.frontend.term.Term;

/**
 * Values for all terms, exact unless they depend on a transcendental function. A variable that the query leaves free has some fixed value. A model computes with its
 * solver's caches, so it must not be used while another thread uses that solver; the {@link Value}s it gives may be.
 */
public final class Model {
    private static final int PLACES = 30;

    final Answer answer;

    /** For each declared sort, the numbers of the elements that have been asked for. */
    private final Map<Sort, Map<ExactValue, Integer>> elements = new HashMap<>();

    Model(Answer answer) {
        this.answer = answer;
    }

    /**
     * The value of a real term; to 30 decimal places if it is not {@linkplain Value#isExact exact}.
     *
     * @throws IllegalArgumentException if the expanded term is past a limit
     */
    public Value value(RealTerm term) {
        return value(term, PLACES);
    }

    /**
     * As {@link #value(RealTerm)}, with so many decimal places for a value that is not exact.
     *
     * @throws IllegalArgumentException unless that is from 1 to 10,000; or if a transcendental term has no value that
     *     enclosures can find, as at a pole
     */
    public Value value(RealTerm term, int places) {
        if (places < 1 || places > 10_000) {
            throw new IllegalArgumentException("the number of places must be from 1 to 10000, not " + places);
        }
        return BadInput.refused(() -> {
            Approximation near = answer.approximation(term.term, places);
            if (near == null) {
                return new Value(answer.value(term.term));
            }
            return term.term.sort() == Sort.REAL ? new Value(near, places) : new Value(near.whole());
        });
    }

    /**
     * The value of an Int term.
     *
     * @throws IllegalArgumentException if the expanded term is past a limit
     */
    public BigInteger value(IntTerm term) {
        return Objects.requireNonNull(value((RealTerm) term).exact.rational()).numerator();
    }

    /**
     * The value of a Bool term.
     *
     * @throws IllegalArgumentException if the expanded term is past a limit
     */
    public boolean value(BoolTerm term) {
        return BadInput.refused(() -> answer.holds(term.term));
    }

    /**
     * The name of a term's value: a constructor, or for a declared sort U a name such as {@code U!val!0}. Within this model,
     * two terms of one sort are equal just if their names are.
     *
     * @throws IllegalArgumentException if the expanded term is past a limit
     */
    public String value(Element term) {
        Sort sort = term.term.sort();
        ExactValue value = BadInput.refused(() -> answer.value(term.term));
        if (!sort.constructors().isEmpty()) {
            return sort.constructors()
                    .get(Objects.requireNonNull(value.rational()).numerator().intValueExact());
        }
        Map<ExactValue, Integer> numbers = elements.computeIfAbsent(sort, key -> new HashMap<>());
        return sort + "!val!" + numbers.computeIfAbsent(value, key -> numbers.size());
    }

    /** The applications of declared functions in the query, outside its quantifiers, in the order of their first occurrence. */
    public List<Expression> calls() {
        List<Expression> calls = new ArrayList<>();
        Set<Expression> seen = new HashSet<>();
        List<Term> terms = answer.terms();
        Deque<Expression> open = new ArrayDeque<>(
                new Inventory(terms).functions().isEmpty()
                        ? List.of()
                        : terms.stream().map(Expression::wrap).toList());
        while (!open.isEmpty()) {
            Expression term = open.pop();
            View view = seen.add(term) ? term.view() : null;
            if (view instanceof View.Call) {
                calls.add(term);
            }
            List<Expression> parts = view instanceof View.Call call
                    ? call.arguments()
                    : view instanceof View.Application application ? application.arguments() : List.of();
            for (int i = parts.size() - 1; i >= 0; i--) {
                open.push(parts.get(i));
            }
        }
        return Collections.unmodifiableList(calls);
    }

    /** The real variables of the query's assertions and assumptions, in the order of their first occurrence. */
    public Map<RealTerm, Value> reals() {
        return DeepStack.call(() -> {
            Map<RealTerm, Value> values = new LinkedHashMap<>();
            for (Term constant : constants()) {
                if (constant.sort() == Sort.REAL) {
                    values.put(new RealTerm(constant), value(new RealTerm(constant)));
                }
            }
            return Collections.unmodifiableMap(values);
        });
    }

    /** Likewise the Int variables. */
    public Map<IntTerm, BigInteger> integers() {
        return DeepStack.call(() -> {
            Map<IntTerm, BigInteger> values = new LinkedHashMap<>();
            for (Term constant : constants()) {
                if (constant.sort() == Sort.INT) {
                    values.put(new IntTerm(constant), value(new IntTerm(constant)));
                }
            }
            return Collections.unmodifiableMap(values);
        });
    }

    /** Likewise the Bool variables. */
    public Map<BoolTerm, Boolean> bools() {
        return DeepStack.call(() -> {
            Map<BoolTerm, Boolean> values = new LinkedHashMap<>();
            for (Term constant : constants()) {
                if (constant.sort() == Sort.BOOL) {
                    values.put(new BoolTerm(constant), answer.holds(constant));
                }
            }
            return Collections.unmodifiableMap(values);
        });
    }

    private Collection<Term> constants() {
        return new Inventory(answer.terms()).constants();
    }

    /** The {@link #reals}, the {@link #integers} and then the {@link #bools}, as in <code>{x = (/ 1.0 2.0), p = true}</code>. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        reals().forEach((variable, value) -> text.add(variable + " = " + value));
        integers().forEach((variable, value) -> text.add(variable + " = " + value));
        bools().forEach((variable, value) -> text.add(variable + " = " + value));
        return text.toString();
    }
}
