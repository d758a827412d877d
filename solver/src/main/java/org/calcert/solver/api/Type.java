package org.calcert.solver.api;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A sort. Like a term it is immutable, belongs to no solver, and equals another that is written alike.
 *
 * @param <T> the class of its terms
 */
public final class Type<T extends Expression> {
    /** The truth values. */
    public static final Type<BoolTerm> BOOL = new Type<>(Sort.BOOL, BoolTerm::new);

    /** The whole numbers. */
    public static final Type<IntTerm> INT = new Type<>(Sort.INT, IntTerm::new);

    /** The real numbers. */
    public static final Type<RealTerm> REAL = new Type<>(Sort.REAL, RealTerm::new);

    final Sort sort;
    private final Function<Term, T> wrapper;

    private Type(Sort sort, Function<Term, T> wrapper) {
        this.sort = sort;
        this.wrapper = wrapper;
    }

    static Type<?> of(Sort sort) {
        return sort.isDeclared()
                ? new Type<>(sort, Element::new)
                : sort == Sort.BOOL ? BOOL : sort == Sort.INT ? INT : REAL;
    }

    /**
     * A sort with one element or more, which can only be compared for equality.
     *
     * @throws IllegalArgumentException if the name is that of a built-in sort
     */
    public static Type<Element> declared(String name) {
        return declared(name, List.of());
    }

    /**
     * A sort that has just these elements.
     *
     * @throws IllegalArgumentException if there is none, or a name occurs twice or is built in
     */
    public static Type<Element> enumeration(String name, String... constructors) {
        if (constructors.length == 0 || new HashSet<>(List.of(constructors)).size() < constructors.length) {
            throw new IllegalArgumentException(name + " needs one or more constructors, which must differ");
        }
        return declared(
                name, Arrays.stream(constructors).map(Expression::ownName).toList());
    }

    private static Type<Element> declared(String name, List<String> constructors) {
        if (Sort.named(BadInput.writable(name)) != null) {
            throw new IllegalArgumentException(name + " is a built-in sort");
        }
        return new Type<>(Sort.declared(name, constructors), Element::new);
    }

    T wrap(Term term) {
        return wrapper.apply(term);
    }

    /** The variable of this sort and name. A solver declares it with the first term that has it. */
    public T variable(String name) {
        return wrap(Expression.constant(name, sort));
    }

    /** The elements of an enumeration, in their order; none for any other sort. */
    public List<T> constructors() {
        return IntStream.range(0, sort.constructors().size())
                .mapToObj(index -> wrap(Term.constructor(sort, index)))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Type<?> that && sort.equals(that.sort);
    }

    @Override
    public int hashCode() {
        return sort.hashCode();
    }

    /** The sort in SMT-LIB. */
    @Override
    public String toString() {
        return Syntax.sort(sort);
    }
}
