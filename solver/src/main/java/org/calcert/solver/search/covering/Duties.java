package org.calcert.solver.search.covering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.proof.Covering.Origin;
import org.calcert.solver.core.proof.Covering.Projection;
import org.calcert.solver.work.Work;

/** Irreducible polynomials that must keep their sign or order on a cell, and the projection that produced them. */
public final class Duties {
    /** What a polynomial must keep. Its order of vanishing implies its sign. */
    enum Kind {
        SIGN,
        ORDER
    }

    private final Map<Polynomial, Kind> kinds = new LinkedHashMap<>();
    private final List<Projection> projection = new ArrayList<>();

    void add(Polynomial irreducible, Kind kind) {
        if (kinds.putIfAbsent(irreducible, kind) != null && kind == Kind.ORDER) {
            kinds.put(irreducible, kind);
        }
    }

    /** Adds the duty for each factor of a projection polynomial. */
    void add(Algebra algebra, Polynomial p, Kind kind, Origin origin, List<Polynomial> of, List<Integer> indices) {
        if (!p.isConstant()) {
            List<Factor> factors = algebra.factors(p);
            projection.add(new Projection(origin, of, indices, factors));
            for (Factor factor : factors) {
                add(factor.polynomial(), kind);
            }
        }
    }

    /** Adds that each factor of a polynomial keeps its sign, with no record for a proof. */
    public void keepSign(Algebra algebra, Polynomial p) {
        for (Factor factor : algebra.factors(p)) {
            add(factor.polynomial(), Kind.SIGN);
        }
    }

    /** Adds the other's duties, but not its projection. */
    public void addAll(Duties other) {
        Work.spend(3L * other.kinds.size());
        for (Map.Entry<Polynomial, Kind> duty : other.kinds.entrySet()) {
            add(duty.getKey(), duty.getValue());
        }
    }

    public Set<Polynomial> polynomials() {
        return kinds.keySet();
    }

    Kind kind(Polynomial p) {
        return kinds.get(p) == Kind.ORDER ? Kind.ORDER : Kind.SIGN;
    }

    List<Projection> projection() {
        return projection;
    }
}
