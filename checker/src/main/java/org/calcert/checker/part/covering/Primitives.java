package org.calcert.checker.part.covering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.certificate.Covering;
import org.calcert.checker.algebra.Polynomial;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/** Remembers, from step to step, the polynomials of coverings and what was computed from them. */
final class Primitives {
    private final Definitions definitions;
    private final Map<Polynomial, Primitive> known = new HashMap<>();
    private final Map<Integer, Primitive> byId = new HashMap<>();
    private final Map<List<Object>, Primitive> computed = new HashMap<>();
    private final Map<List<Covering.Factor>, Primitive> products = new HashMap<>();

    /** Roughly the number of terms that are remembered. */
    long weight;

    Primitives(Definitions definitions) {
        this.definitions = definitions;
    }

    Primitive of(Polynomial p) {
        return known.computeIfAbsent(known.containsKey(p) ? p : p.primitive(), normal -> {
            weight += normal.terms();
            return new Primitive(normal);
        });
    }

    Primitive defined(int id) {
        Primitive primitive =
                byId.computeIfAbsent(id, key -> of(definitions.polynomial(id).numerator()));
        primitive.id = primitive.id == 0 ? id : primitive.id;
        return primitive;
    }

    Primitive compute(Source source) {
        return computed.computeIfAbsent(source.key(), key -> of(source.compute()));
    }

    Primitive product(List<Covering.Factor> factors) {
        return products.computeIfAbsent(factors, key -> {
            Polynomial product = Polynomial.ONE;
            for (Covering.Factor factor : factors) {
                Violation.unless(factor.exponent() > 0, "projection", "a factor's exponent is not positive");
                Polynomial base = defined(factor.polynomial()).polynomial;
                product = product.multiply(base.pow(factor.exponent()));
            }
            return of(product);
        });
    }
}
