package org.calcert.solver.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.frontend.term.Abbreviations;
import org.calcert.solver.frontend.term.Macro;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;
import org.jspecify.annotations.Nullable;

/** What a {@link View.Application} applies. Each takes the arguments that it takes in SMT-LIB. */
public enum Operation {
    /** {@code not}. */
    NOT,
    /** {@code and}, of any number of terms. */
    AND,
    /** {@code or}, of any number of terms. */
    OR,
    /** {@code =>}, of two or more, grouped from the right. */
    IMPLIES,
    /** {@code xor}, of two or more. */
    XOR,
    /** {@code =}, of two or more of one sort. */
    EQUAL,
    /** {@code distinct}, of two or more of one sort. */
    DISTINCT,
    /** {@code ite}: a condition, and two terms of one sort. */
    ITE,
    /** {@code <}, of two or more in a chain. */
    LESS,
    /** {@code <=}, of two or more in a chain. */
    AT_MOST,
    /** {@code >}, of two or more in a chain. */
    GREATER,
    /** {@code >=}, of two or more in a chain. */
    AT_LEAST,
    /** {@code +}, of one or more. */
    PLUS,
    /** {@code -}: the negative of one term, or the first of several less the others. */
    MINUS,
    /** {@code *}, of one or more. {@link RealTerm#pow} builds products. */
    TIMES,
    /** {@code /}, of two or more, grouped from the left. */
    DIVIDE,
    /** {@code ^}: a base and an exponent. */
    POWER,
    /** {@code sqrt}. */
    SQUARE_ROOT,
    /** {@code abs}. */
    ABS,
    /** {@code min}, of two. */
    MIN,
    /** {@code max}, of two. */
    MAX,
    /** {@code div}, of two or more, grouped from the left. */
    DIV,
    /** {@code mod}. */
    MOD,
    /** {@code to_int}, the floor. */
    TO_INT,
    /** {@code is_int}. */
    IS_INT,
    /** {@code to_real}. */
    TO_REAL,
    /** {@code real.pi}, of no arguments. */
    PI,
    /** {@code exp}. */
    EXP,
    /** {@code log}. */
    LOG,
    /** {@code sin}. */
    SIN,
    /** {@code cos}. */
    COS,
    /** {@code tan}. */
    TAN,
    /** {@code cot}. */
    COT,
    /** {@code sec}. */
    SEC,
    /** {@code csc}. */
    CSC,
    /** {@code arcsin}. */
    ARCSIN,
    /** {@code arccos}. */
    ARCCOS,
    /** {@code arctan}. */
    ARCTAN,
    /** {@code arccot}. */
    ARCCOT,
    /** {@code arcsec}. */
    ARCSEC,
    /** {@code arccsc}. */
    ARCCSC,
    /** {@code sinh}. */
    SINH,
    /** {@code cosh}. */
    COSH,
    /** {@code tanh}. */
    TANH,
    /** {@code asinh}. */
    ASINH,
    /** {@code acosh}. */
    ACOSH,
    /** {@code atanh}. */
    ATANH,
    /** {@code arctan2}, of y and x. */
    ARCTAN2;

    private static final Map<Object, Operation> BY_HEAD = new HashMap<>();

    static {
        for (Operation operation : values()) {
            BY_HEAD.put(operation.head(), operation);
        }
    }

    /** The macro, or the operator of the same name. */
    private Object head() {
        // A switch would need a class whose own initializer needs this one's.
        Macro macro = this == ABS
                ? Abbreviations.ABS
                : this == MIN ? Abbreviations.MIN : this == MAX ? Abbreviations.MAX : null;
        return macro != null ? macro : Operator.valueOf(name());
    }

    static @Nullable Operation withHead(Object head) {
        return BY_HEAD.get(head);
    }

    /**
     * The application to these terms.
     *
     * @throws IllegalArgumentException if their number or their sorts do not fit
     */
    public Expression apply(List<? extends Expression> arguments) {
        Term[] args = arguments.stream().map(argument -> argument.term).toArray(Term[]::new);
        Object head = head();
        return Expression.wrap(
                head instanceof Macro macro ? Abbreviations.call(macro, args) : Term.apply((Operator) head, args),
                arguments.stream().anyMatch(IntTerm.class::isInstance));
    }
}
