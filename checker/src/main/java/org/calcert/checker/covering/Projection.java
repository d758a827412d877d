package org.calcert.checker.covering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Covering.Origin;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Violation;

/** A covering's projection entries, each recomputed and multiplied back. They supply factors and nothing else. */
final class Projection {
    /** The covering's variable, or 0 outside every covering. */
    final int x;

    private final Primitives primitives;
    private final Trail trail;
    private final Map<List<Object>, List<Primitive>> entries = new HashMap<>();

    Projection(int x, Primitives primitives, Trail trail) {
        this.x = x;
        this.primitives = primitives;
        this.trail = trail;
    }

    void add(Covering.Entry entry, Definitions definitions) {
        Primitive p = primitives.defined(entry.of()[0]);
        Primitive q = primitives.defined(entry.of()[entry.of().length - 1]);
        trail.level(p);
        trail.level(q);
        Violation.unless(entry.degree() >= 0, "projection", "a coefficient's degree is negative");
        List<Integer> by = new ArrayList<>();
        for (int id : entry.by()) {
            by.add(definitions.variable(id));
        }
        Source source =
                switch (entry.origin()) {
                    case COEFFICIENT -> Source.coefficient(x, p, entry.degree());
                    case RESULTANT -> Source.resultant(x, p, q);
                    case DERIVATIVE -> Source.derivative(x, p, by);
                    default -> Source.of(entry.origin(), x, p);
                };
        if (!primitives.isProduct(primitives.compute(source), entry.factors())) {
            throw new Violation("projection", "the factors do not multiply back to " + source);
        }
        List<Primitive> factors = new ArrayList<>();
        for (Covering.Factor factor : entry.factors()) {
            factors.add(primitives.defined(factor.polynomial()));
        }
        entries.putIfAbsent(source.key(), factors);
    }

    /** Passes a duty that the named rule puts on this polynomial to each of its factors. */
    void owe(Source source, Duty duty, String rule) {
        Primitive whole = primitives.compute(source);
        if (whole.polynomial.isZero()
                && (source.origin() == Origin.DISCRIMINANT || source.origin() == Origin.RESULTANT)) {
            throw new Violation(rule, source + " is the zero polynomial");
        } else if (whole.polynomial.isConstant()) {
            return;
        }
        List<Primitive> factors = entries.get(source.key());
        if (factors == null && source.origin() != Origin.CONSTRAINT) {
            throw new Violation(rule, "the projection lacks " + source);
        }
        for (Primitive factor : factors == null ? List.of(whole) : factors) {
            trail.owe(factor, duty);
        }
    }
}
