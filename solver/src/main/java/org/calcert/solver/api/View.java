package org.calcert.solver.api;

import java.util.List;

/** The top of a term, from {@link Expression#view}. */
public sealed interface View {
    /**
     * A variable, which has the sort of its term.
     *
     * @param name as it was declared, without bars
     */
    record Variable(String name) implements View {}

    /**
     * A number.
     *
     * @param value its value, which may be irrational
     */
    record Numeral(Value value) implements View {}

    /**
     * {@link BoolTerm#TRUE} or {@link BoolTerm#FALSE}.
     *
     * @param value which
     */
    record Truth(boolean value) implements View {}

    /**
     * An operation on other terms. {@link Operation#apply} builds one.
     *
     * @param operation what is done
     * @param arguments to what
     */
    record Application(Operation operation, List<Expression> arguments) implements View {
        /** Copies the list. */
        public Application {
            arguments = List.copyOf(arguments);
        }
    }

    /**
     * An application of a declared function. {@link DeclaredFunction#apply} builds one.
     *
     * @param function what is applied
     * @param arguments to what
     */
    record Call(DeclaredFunction<?> function, List<Expression> arguments) implements View {
        /** Copies the list. */
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    /**
     * An element of an enumeration.
     *
     * @param name as it was declared, without bars
     */
    record Constructor(String name) implements View {}

    /**
     * A quantified term, as {@link BoolTerm#forall} or {@link BoolTerm#exists} would build it.
     *
     * @param universal whether it is {@code forall}
     * @param variables the bound ones; one whose name is also that of a free variable of the term gets a suffix
     * @param body a term over these and the free variables
     */
    record Quantified(boolean universal, List<Expression> variables, BoolTerm body) implements View {
        /** Copies the list. */
        public Quantified {
            variables = List.copyOf(variables);
        }
    }
}
