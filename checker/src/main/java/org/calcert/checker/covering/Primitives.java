package org.calcert.checker.covering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.calcert.certificate.Covering;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Violation;

/** Remembers, from step to step, the polynomials of coverings and what was computed from them. */
final class Primitives {
    private final Definitions definitions;
    private final Map<Polynomial, Primitive> known = new HashMap<>();
    private final Map<Integer, Primitive> byId = new HashMap<>();
    private final Map<List<Object>, Primitive> computed = new HashMap<>();
    private final Set<List<Object>> products = new HashSet<>();
    private long weight;

    Primitives(Definitions definitions) {
        this.definitions = definitions;
    }

    /** Roughly the number of terms that are remembered. */
    long weight() {
        return weight;
    }

    Primitive of(Polynomial p) {
        Polynomial normal = known.containsKey(p) ? p : p.primitive();
        Primitive primitive = known.get(normal);
        if (primitive == null) {
            primitive = new Primitive(normal);
            known.put(normal, primitive);
            weight += normal.terms();
        }
        return primitive;
    }

    Primitive defined(int id) {
        Primitive primitive = byId.get(id);
        if (primitive == null) {
            primitive = of(definitions.polynomial(id).numerator());
            primitive.id = primitive.id == 0 ? id : primitive.id;
            byId.put(id, primitive);
        }
        return primitive;
    }

    Primitive compute(Source source) {
        Primitive result = computed.get(source.key());
        if (result == null) {
            result = of(source.compute());
            computed.put(source.key(), result);
        }
        return result;
    }

    /** Whether the factors multiply back. Products of primitive polynomials are primitive (Gauss). */
    boolean isProduct(Primitive whole, List<Covering.Factor> factors) {
        List<Object> claim = new ArrayList<>(List.of(whole));
        for (Covering.Factor factor : factors) {
            Violation.unless(factor.exponent() > 0, "projection", "a factor's exponent is not positive");
            claim.add(defined(factor.polynomial()));
            claim.add(factor.exponent());
        }
        if (!products.contains(claim)) {
            Polynomial product = Polynomial.ONE;
            for (Covering.Factor factor : factors) {
                Polynomial base = defined(factor.polynomial()).polynomial;
                product = product.multiply(base.pow(factor.exponent()));
            }
            if (!product.equals(whole.polynomial)) {
                return false;
            }
            products.add(claim);
        }
        return true;
    }
}
