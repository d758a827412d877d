package org.calcert.solver.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.real.Real;
import org.jspecify.annotations.Nullable;

/** Values proposed for some variables and Bool constants. Only a {@link Interpretation} says whether they are any good. */
public final class Assignment {
    /**
     * One variable's value. If there is a polynomial, the value is its index-th distinct real root (from 1) over the
     * values of its other variables, which were assigned earlier. A checker confirms such a triangular description far
     * faster than unrelated minimal polynomials.
     */
    public record Value(int variable, Real number, @Nullable Polynomial polynomial, int index) {
        public Value(int variable, Rational number) {
            this(variable, Real.of(number), null, 0);
        }
    }

    private final List<Value> inOrder = new ArrayList<>();
    private final Map<Integer, Value> byVariable = new HashMap<>();
    private final Set<Formula> trueBools = new HashSet<>();
    private final Map<Site, Real> results = new HashMap<>();

    /** Proposes the result at a site, for the variables without a value of their own whose values are open there. */
    public void add(Site site, Real result) {
        results.put(site, result);
    }

    @Nullable
    Real get(Site site) {
        return results.get(site);
    }

    public void add(Value value) {
        if (byVariable.putIfAbsent(value.variable(), value) == null) {
            inOrder.add(value);
        }
    }

    public void add(int variable, Rational value) {
        add(new Value(variable, value));
    }

    /** Records that a literal is true, if it is a Bool constant or existential. Those not recorded are false. */
    public void add(Literal literal) {
        Formula.Kind kind = literal.formula().kind();
        if (!literal.isNegated() && (kind == Formula.Kind.BOOL || kind == Formula.Kind.EXISTS)) {
            trueBools.add(literal.formula());
        }
    }

    public @Nullable Value get(int variable) {
        return byVariable.get(variable);
    }

    public List<Value> values() {
        return inOrder;
    }

    public boolean isTrue(Formula bool) {
        return trueBools.contains(bool);
    }

    public Set<Formula> trueBools() {
        return trueBools;
    }
}
