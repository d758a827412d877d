package org.calcert.checker.part.covering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.calcert.certificate.Covering;
import org.calcert.certificate.Covering.Origin;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.proof.Definitions;

/** A covering's projection entries, each recomputed and multiplied back. They supply factors and nothing else. */
final class Projection {
    /** The covering's variable, or 0 outside every covering. */
    final int x;

    private final Primitives primitives;
    private final Trail trail;
    private final Map<List<Object>, List<Covering.Factor>> entries = new HashMap<>();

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
        List<Integer> by =
                Arrays.stream(entry.by()).mapToObj(definitions::variable).toList();
        Source source =
                switch (entry.origin()) {
                    case COEFFICIENT -> Source.coefficient(x, p, entry.degree());
                    case RESULTANT -> Source.resultant(x, p, q);
                    case DERIVATIVE -> Source.derivative(x, p, by);
                    default -> Source.of(entry.origin(), x, p);
                };
        if (primitives.compute(source) != primitives.product(entry.factors())) {
            throw new Violation("projection", "the factors do not multiply back to " + source);
        }
        entries.putIfAbsent(source.key(), entry.factors());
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
        List<Covering.Factor> factors = entries.get(source.key());
        if (factors != null) {
            factors.forEach(factor -> trail.owe(primitives.defined(factor.polynomial()), duty));
        } else if (source.origin() == Origin.CONSTRAINT) {
            trail.owe(whole, duty);
        } else {
            throw new Violation(rule, "the projection lacks " + source);
        }
    }
}
