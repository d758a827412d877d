package org.calcert.solver.derive.projection;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;

/** Constraints that all hold in one model, from which variables are being eliminated. */
final class Residue {
    private final Workspace space;
    private final Interpretation model;
    private final Set<Literal> constraints = new LinkedHashSet<>();

    Residue(Workspace space, Interpretation model) {
        this.space = space;
        this.model = model;
    }

    Set<Literal> constraints() {
        return constraints;
    }

    int sign(Polynomial p) {
        if (model.holds(space.formulas().zero(p))) {
            return 0;
        }
        return model.holds(space.formulas().positive(p)) ? 1 : -1;
    }

    /** Adds that p has one of these signs. */
    void require(Polynomial p, IntPredicate allowed) {
        Literal constraint = space.connectives().signs(p, allowed);
        if (!model.holds(constraint)) {
            throw new IllegalStateException("a projection has lost its model");
        }
        if (!constraint.isTrue()) {
            constraints.add(constraint);
        }
    }

    /** Adds that p has the sign that it has in the model, and returns it. */
    int keepSign(Polynomial p) {
        int own = sign(p);
        require(p, sign -> sign == own);
        return own;
    }

    /** Takes out the constraints in which a variable occurs. */
    List<Literal> take(int variable) {
        Work.spend(3L * constraints.size());
        List<Literal> taken = new ArrayList<>();
        for (Literal constraint : constraints) {
            if (constraint.polynomial().contains(variable)) {
                taken.add(constraint);
            }
        }
        taken.forEach(constraints::remove);
        return taken;
    }

    /** Replaces a constraint by constraints on its factors, and tells whether it had several. */
    boolean split(Literal constraint) {
        List<Factor> factors = space.algebra().factors(constraint.polynomial());
        if (factors.size() == 1 && factors.get(0).exponent() == 1) {
            return false;
        }
        constraints.remove(constraint);
        for (Factor factor : factors) {
            if (sign(factor.polynomial()) == 0) {
                keepSign(factor.polynomial());
                return true;
            }
        }
        for (Factor factor : factors) {
            int own = sign(factor.polynomial());
            boolean eitherSign = constraint.isDisequation() || factor.exponent() % 2 == 0;
            require(factor.polynomial(), sign -> sign == 0 ? !constraint.isStrict() : eitherSign || sign == own);
        }
        return true;
    }
}
