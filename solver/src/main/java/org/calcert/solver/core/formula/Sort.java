package org.calcert.solver.core.formula;

import java.util.List;
import java.util.StringJoiner;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.jspecify.annotations.Nullable;

/** The sort of a term or variable. Each built-in sort is one object; declared ones are compared by {@link #equals}. */
public final class Sort {
    public static final Sort BOOL = new Sort("Bool", false, List.of(), List.of());
    public static final Sort REAL = new Sort("Real", false, List.of(), List.of());
    public static final Sort INT = new Sort("Int", false, List.of(), List.of());

    private final String name;
    private final boolean declared;
    private final List<String> constructors;

    private final String symbol;
    private final List<Sort> arguments;

    private Sort(String symbol, boolean declared, List<String> constructors, List<Sort> arguments) {
        this.symbol = symbol;
        this.arguments = arguments;
        StringJoiner spelling = new StringJoiner(" ", "(|" + symbol + "| ", ")");
        arguments.forEach(
                argument -> spelling.add(argument.arguments.isEmpty() ? "|" + argument.name + "|" : argument.name));
        this.name = arguments.isEmpty() ? symbol : spelling.toString();
        this.declared = declared;
        this.constructors = constructors;
    }

    /** A script's own sort, which is an enumeration if it has constructors. */
    public static Sort declared(String name, List<String> constructors) {
        return new Sort(name, true, List.copyOf(constructors), List.of());
    }

    /** A declared sort with parameters, at some sorts. Each such instance is a sort of its own. */
    public static Sort applied(String symbol, List<Sort> arguments) {
        return new Sort(symbol, true, List.of(), List.copyOf(arguments));
    }

    /** The built-in sort of this name, or null. */
    public static @Nullable Sort named(String name) {
        return name.equals(REAL.name) ? REAL : name.equals(INT.name) ? INT : name.equals(BOOL.name) ? BOOL : null;
    }

    /** What the script has declared. */
    public String symbol() {
        return symbol;
    }

    public List<Sort> arguments() {
        return arguments;
    }

    /** Its symbol; or with arguments its spelling with all symbols in bars, which no symbol can equal. */
    public String name() {
        return name;
    }

    public boolean isDeclared() {
        return declared;
    }

    public List<String> constructors() {
        return constructors;
    }

    /** For a variable of an enumeration, the clause that it is one of the constructors, which are 0, 1, …; else none. */
    List<Literal[]> definingClauses(Formulas formulas, int variable) {
        Literal[] clause = new Literal[constructors.size()];
        for (int i = 0; i < clause.length; i++) {
            clause[i] = formulas.equal(variable, RationalPolynomial.of(Rational.of(i)));
        }
        return clause.length == 0 ? List.of() : List.<Literal[]>of(clause);
    }

    /** Whether a variable of this sort may have the value. */
    boolean contains(Real value) {
        if (constructors.isEmpty()) {
            return this != INT || value.isWhole();
        }
        return value.isWhole() && value.signum() >= 0 && value.compareTo(Real.of(Rational.of(constructors.size()))) < 0;
    }

    public boolean isNumeric() {
        return this == REAL || this == INT;
    }

    /** Whether a term of the other sort may stand for one of this: an Int serves wherever a Real does. */
    public boolean accepts(Sort other) {
        return equals(other) || this == REAL && other == INT;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Sort that
                        && declared
                        && that.declared
                        && name.equals(that.name)
                        && constructors.equals(that.constructors);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name.replace("|", "");
    }
}
