package org.calcert.solver.core.formula;

import java.util.List;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Real;
import org.jspecify.annotations.Nullable;

/**
 * A function with the values of its arguments: a place at which a model has one result. Equal algebraic numbers make equal
 * sites, however they are held.
 *
 * @param function see {@link Auxiliary#function}
 */
public record Site(Object function, List<Real> arguments) {
    /** Holds each rational argument as one, for the sake of the hash code. */
    public Site {
        arguments = arguments.stream().map(Site::plain).toList();
    }

    private static Real plain(Real number) {
        Rational rational = number.isRational() ? null : number.exactRational();
        return rational == null ? number : Real.of(rational);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Site that) || !function.equals(that.function)) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).compareTo(that.arguments.get(i)) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = function.hashCode();
        for (Real argument : arguments) {
            hash = (Integer.rotateLeft(hash, 13) + (argument.isRational() ? argument.hashCode() : 0)) * 0x9E3779B1;
        }
        return hash;
    }
}
