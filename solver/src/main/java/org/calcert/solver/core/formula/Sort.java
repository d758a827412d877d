package org.calcert.solver.core.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sort of a term or variable. Each built-in sort is one object; declared ones are compared by {@link #equals}. */
public final class Sort {
    public static final Sort BOOL = new Sort("Bool", false, List.of());
    public static final Sort REAL = new Sort("Real", false, List.of());
    public static final Sort INT = new Sort("Int", false, List.of());

    private final String name;
    private final boolean declared;
    private final List<String> constructors;

    private Sort(String name, boolean declared, List<String> constructors) {
        this.name = name;
        this.declared = declared;
        this.constructors = constructors;
    }

    /** A script's own sort, which is an enumeration if it has constructors. */
    public static Sort declared(String name, List<String> constructors) {
        return new Sort(name, true, List.copyOf(constructors));
    }

    /** The built-in sort of this name, or null. */
    public static @Nullable Sort named(String name) {
        return name.equals(REAL.name) ? REAL : name.equals(INT.name) ? INT : name.equals(BOOL.name) ? BOOL : null;
    }

    public String name() {
        return name;
    }

    public boolean isDeclared() {
        return declared;
    }

    public List<String> constructors() {
        return constructors;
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
        return name;
    }
}
