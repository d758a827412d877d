package org.calcert.solver.core.formula;

/** A built-in function that a certificate defines by its name and its arguments alone. */
public interface BuiltIn extends Auxiliary {
    /** The kind of its definition in a certificate. */
    String kind();

    @Override
    default Object function() {
        return kind();
    }
}
