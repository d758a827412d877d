package org.calcert.checker.part.covering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.checker.algebra.Polynomial;

/** A polynomial up to a nonzero constant factor. {@link Primitives} makes one object of each, so identity compares. */
final class Primitive {
    final Polynomial polynomial;
    final List<Integer> variables;

    /** The id under which the certificate first used it in a covering, or 0; for messages only. */
    int id;

    private final Map<Integer, Polynomial> views = new HashMap<>(2);

    Primitive(Polynomial polynomial) {
        this.polynomial = polynomial;
        this.variables = List.copyOf(polynomial.variables());
    }

    /** The polynomial with x renamed to the top variable. */
    Polynomial in(int x) {
        return views.computeIfAbsent(x, polynomial::onTop);
    }

    int degree(int x) {
        return in(x).degree(Polynomial.TOP);
    }

    Polynomial coefficient(int x, int power) {
        return in(x).coefficient(Polynomial.TOP, power);
    }

    @Override
    public String toString() {
        return id == 0 ? "a constraint's polynomial" : "polynomial " + id;
    }
}
