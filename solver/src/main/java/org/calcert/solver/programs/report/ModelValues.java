package org.calcert.solver.programs.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.calcert.certificate.Model;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.jspecify.annotations.Nullable;

/** Evaluates a model, whose roots may be of polynomials in the values before them. */
final class ModelValues {
    private static final int DIGITS = 15;

    private ModelValues() {}

    /** A {@linkplain NumberLines#point point} for each real value in order; null for one that cannot be located.
     *
     * @param point has the values that a model of changes builds on, and gets those of this one
     */
    static JsonArray of(Model model, Point point, Locator locator) {
        JsonArray values = new JsonArray();
        for (Model.Value value : model.reals()) {
            values.add(value.variable() > 0 ? locator.attempt(() -> assign(value, point, locator)) : null);
        }
        return values;
    }

    private static @Nullable JsonObject assign(Model.Value value, Point point, Locator locator) {
        point.unset(value.variable());
        Real number = locate(value, point, locator);
        if (number == null) {
            return null;
        }
        point.set(value.variable(), number);
        return NumberLines.point(number, DIGITS);
    }

    private static @Nullable Real locate(Model.Value value, Point point, Locator locator) {
        if (value instanceof Model.Exact exact) {
            return Locator.number(exact.value());
        } else if (value instanceof Model.Indexed root) {
            return locator.root(root.polynomial(), root.index(), root.variable(), point);
        }
        Model.Isolated interval = (Model.Isolated) value;
        Real lower = Locator.number(interval.lower());
        Real upper = Locator.number(interval.upper());
        Real found = null;
        for (Real root : locator.roots(interval.polynomial(), interval.variable(), point)) {
            if (lower != null && upper != null && lower.compareTo(root) < 0 && root.compareTo(upper) < 0) {
                if (found != null) {
                    return null;
                }
                found = root;
            }
        }
        return found;
    }
}
