package org.calcert.solver.api;

import java.util.Arrays;
import java.util.List;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A function that has no meaning but what the assertions give it. It is immutable, belongs to no solver, and equals
 * another of the same name and signature.
 *
 * @param <T> the class of its results
 */
public final class DeclaredFunction<T extends Expression> {
    final FunctionSymbol symbol;
    private final Type<T> result;

    private DeclaredFunction(FunctionSymbol symbol, Type<T> result) {
        this.symbol = symbol;
        this.result = result;
    }

    static DeclaredFunction<?> of(FunctionSymbol symbol) {
        return new DeclaredFunction<>(symbol, Type.of(symbol.result()));
    }

    /**
     * The function of this name and signature. A solver declares it with the first term that has it.
     *
     * @throws IllegalArgumentException if it has no parameter, or the name is that of an operator
     */
    public static <T extends Expression> DeclaredFunction<T> of(String name, Type<T> result, Type<?>... parameters) {
        if (parameters.length == 0) {
            throw new IllegalArgumentException(name + " has no parameter, so make it a variable");
        }
        List<Sort> sorts =
                Arrays.stream(parameters).map(parameter -> parameter.sort).toList();
        return new DeclaredFunction<>(new FunctionSymbol(Expression.ownName(name), sorts, result.sort), result);
    }

    /** As it was declared, without bars. */
    public String name() {
        return symbol.name();
    }

    /** The sorts of its arguments. */
    public List<Type<?>> parameters() {
        return symbol.parameters().stream().<Type<?>>map(Type::of).toList();
    }

    /** The sort of its values. */
    public Type<T> result() {
        return result;
    }

    /**
     * Its value at these arguments.
     *
     * @throws IllegalArgumentException if their number or their sorts do not fit
     */
    public T apply(Expression... arguments) {
        return apply(List.of(arguments));
    }

    /** As {@link #apply(Expression...)}. */
    public T apply(List<? extends Expression> arguments) {
        return result.wrap(Term.apply(
                symbol, arguments.stream().map(argument -> argument.term).toArray(Term[]::new)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DeclaredFunction<?> that && symbol.equals(that.symbol);
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    /** The command that declares it. */
    @Override
    public String toString() {
        return Syntax.declaration(symbol);
    }
}
