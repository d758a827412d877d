package org.calcert.solver.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.calcert.solver.algebra.factor.Factor;
import org.calcert.solver.algebra.factor.Factorizer;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.real.Point;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.algebra.real.Roots;
import org.calcert.solver.algebra.real.Signs;
import org.calcert.solver.algebra.resultant.Power;
import org.calcert.solver.algebra.resultant.Resultants;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Projections, factors, signs and roots, remembered in bounded caches. An instance serves one thread. What a cache has
 * forgotten comes back equal in value but as a new object, so identity is only ever a shortcut.
 */
public final class Algebra {
    private static final long MEGABYTE = 1 << 20;
    private static final Object[] NO_ARGUMENTS = {};

    /** The roots of a polynomial over a point; null if it is nullified. */
    private record Fibre(@Nullable List<Real> roots) {}

    private final Cache<Polynomial, Polynomial> interned = new Cache<>(12 * MEGABYTE);
    private final Cache<Polynomial, List<Factor>> factorizations = new Cache<>(12 * MEGABYTE);
    private final Cache<Query, Polynomial> projections = new Cache<>(14 * MEGABYTE);
    /** Projections that came in parts, which are cheaper to factor than their product. */
    private final Cache<Polynomial, List<Power>> splittings = new Cache<>(2 * MEGABYTE);

    private final Cache<Query, Fibre> fibres = new Cache<>(14 * MEGABYTE);
    private final Cache<Polynomial, List<Real>> univariateRoots = new Cache<>(6 * MEGABYTE);
    private final Cache<Query, Integer> signs = new Cache<>(2 * MEGABYTE);
    private final Resultants eliminator = new Resultants();

    private long resultants;
    private long cacheHits;
    private long resultantNanos;
    private long factoringNanos;
    private long isolationNanos;

    /** An equal polynomial that earlier calls have also returned. */
    private Polynomial intern(Polynomial p) {
        Polynomial known = interned.get(p);
        if (known == null) {
            interned.put(p, p, p.estimatedBytes());
        }
        return known == null ? p : known;
    }

    /** The distinct irreducible factors, primitive and interned. A constant has none. */
    public List<Factor> factors(Polynomial p) {
        Work.spend(3);
        if (p.isConstant()) {
            return List.of();
        }
        List<Factor> known = factorizations.get(p);
        if (known != null) {
            cacheHits++;
            return known;
        }
        Polynomial primitive = p.primitive();
        known = primitive == p ? null : factorizations.get(primitive);
        List<Factor> factors = known != null ? known : factorize(primitive);
        factorizations.put(p, factors, 2 * p.estimatedBytes());
        return factors;
    }

    private List<Factor> factorize(Polynomial p) {
        long start = System.nanoTime();
        try {
            List<Power> parts = splittings.get(p);
            Map<Polynomial, Integer> exponents = new LinkedHashMap<>();
            for (Power part : parts != null ? parts : List.of(new Power(p, 1))) {
                List<Factor> known = parts == null ? null : factorizations.get(part.base());
                for (Factor factor : known != null ? known : Factorizer.factor(part.base())) {
                    int earlier = exponents.getOrDefault(factor.polynomial(), 0);
                    exponents.put(factor.polynomial(), earlier + factor.exponent() * part.exponent());
                }
            }
            List<Factor> factors = new ArrayList<>();
            for (Map.Entry<Polynomial, Integer> factor : exponents.entrySet()) {
                Polynomial irreducible = intern(factor.getKey());
                factorizations.put(irreducible, List.of(new Factor(irreducible, 1)), irreducible.estimatedBytes());
                factors.add(new Factor(irreducible, factor.getValue()));
            }
            return List.copyOf(factors);
        } finally {
            factoringNanos += System.nanoTime() - start;
        }
    }

    /** The resultant up to a nonzero constant: it is primitive. */
    public Polynomial resultant(Polynomial p, Polynomial q, int variable) {
        boolean ordered = p.hashCode() <= q.hashCode();
        return project(ordered ? p : q, ordered ? q : p, variable);
    }

    /** The discriminant up to a nonzero constant: it is primitive. Below degree two it is one. */
    public Polynomial discriminant(Polynomial p, int variable) {
        return p.degree(variable) < 2 ? Polynomial.ONE : project(p, null, variable);
    }

    private Polynomial project(Polynomial p, @Nullable Polynomial q, int variable) {
        Work.spend(5);
        Query query = new Query(p, variable, q == null ? NO_ARGUMENTS : new Object[] {q});
        Polynomial known = projections.get(query);
        if (known != null) {
            cacheHits++;
            return known;
        }
        long start = System.nanoTime();
        try {
            List<Power> parts = q == null
                    ? eliminator.discriminantInParts(p, variable)
                    : eliminator.resultantInParts(p, q, variable);
            Polynomial result = Power.product(parts).primitive();
            if (parts.size() > 1 || parts.get(0).exponent() > 1) {
                splittings.put(result, parts, 2 * result.estimatedBytes());
            }
            resultants++;
            projections.put(
                    query,
                    result,
                    result.estimatedBytes() + (p.estimatedBytes() + (q == null ? 0 : q.estimatedBytes())) / 4);
            return result;
        } finally {
            resultantNanos += System.nanoTime() - start;
        }
    }

    /** The sign at a point that assigns all the polynomial's variables. */
    public int sign(Polynomial p, Point point) {
        if (p.isConstant()) {
            return p.leadingSign();
        }
        Real[] values = values(p, point, -1);
        int sign = Signs.byFloatingPoint(p, values);
        return sign != Signs.UNKNOWN ? sign : exactSign(p, values);
    }

    private int exactSign(Polynomial p, Real[] values) {
        if (areRational(values)) {
            return Signs.exactly(p, values);
        }
        Query query = new Query(p, -1, values);
        Integer known = signs.get(query);
        if (known != null) {
            cacheHits++;
            return known;
        }
        int sign = isKnownRoot(p, values) ? 0 : Signs.exactly(p, values);
        signs.put(query, sign, 200 + 100L * values.length + p.estimatedBytes() / 8);
        return sign;
    }

    /** Whether a coordinate is one of the roots that this polynomial was found to have over the others. */
    private boolean isKnownRoot(Polynomial p, Real[] values) {
        for (int slot = 0; slot < values.length; slot++) {
            if (!values[slot].isRational()) {
                Work.spend(5 + values.length);
                Real[] others = values.clone();
                others[slot] = Real.ZERO;
                Fibre fibre = fibres.get(new Query(p, slot, others));
                if (fibre != null && (fibre.roots == null || holds(fibre.roots, values[slot]))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean holds(List<Real> roots, Real value) {
        for (Real root : roots) {
            if (root.isKnownEqual(value)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The distinct real roots in the variable, ascending, over a point that assigns the polynomial's other variables;
     * null if it is nullified there.
     */
    public @Nullable List<Real> roots(Polynomial p, int variable, Point point) {
        int free = Arrays.binarySearch(p.variables(), variable);
        if (free < 0) {
            return sign(p, point) == 0 ? null : List.of();
        }
        Real[] values = values(p, point, free);
        Work.spend(5 + values.length);
        Query query = new Query(p, free, values);
        Fibre known = fibres.get(query);
        if (known != null) {
            cacheHits++;
            return known.roots;
        }
        long start = System.nanoTime();
        try {
            Work.spend(40);
            List<Real> found = areRational(values) ? overRationals(p, values, free) : Roots.over(p, values, free);
            List<Real> roots = found == null ? null : List.copyOf(found);
            long weight = 80 + 30L * values.length + p.estimatedBytes() / 8;
            fibres.put(query, new Fibre(roots), weight + (roots == null ? 0 : bytes(roots)));
            return roots;
        } finally {
            isolationNanos += System.nanoTime() - start;
        }
    }

    /** Different polynomials and points often leave the same univariate one, whose roots are then the same objects. */
    private @Nullable List<Real> overRationals(Polynomial p, Real[] values, int free) {
        Polynomial univariate = Roots.specialize(p, values, free);
        if (univariate.isConstant()) {
            return univariate.isZero() ? null : List.of();
        }
        if (univariate.degree(0) == 1) {
            return Roots.ofUnivariate(univariate, true);
        }
        List<Real> roots = univariateRoots.get(univariate);
        if (roots == null) {
            List<Factor> factors = values.length == 1 ? factorizations.get(p) : null;
            boolean irreducible = factors != null && factors.get(0).polynomial().totalDegree() == p.totalDegree();
            roots = List.copyOf(Roots.ofUnivariate(univariate, irreducible));
            univariateRoots.put(univariate, roots, univariate.estimatedBytes() + bytes(roots));
        }
        return roots;
    }

    /** The values of the polynomial's variables, with zero in the free slot. */
    private static Real[] values(Polynomial p, Point point, int free) {
        int[] variables = p.variables();
        Real[] values = new Real[variables.length];
        for (int slot = 0; slot < values.length; slot++) {
            Real value = slot == free ? Real.ZERO : point.get(variables[slot]);
            if (value == null) {
                throw new IllegalArgumentException("variable " + variables[slot] + " has no value");
            }
            values[slot] = value;
        }
        return values;
    }

    private static boolean areRational(Real[] values) {
        for (Real value : values) {
            if (!value.isRational()) {
                return false;
            }
        }
        return true;
    }

    private static long bytes(List<Real> roots) {
        long bytes = 0;
        for (Real root : roots) {
            bytes += root.estimatedBytes();
        }
        return bytes;
    }

    /** How many resultants and discriminants have been computed. */
    public long resultants() {
        return resultants;
    }

    public long cacheHits() {
        return cacheHits;
    }

    public long resultantNanos() {
        return resultantNanos;
    }

    public long factoringNanos() {
        return factoringNanos;
    }

    public long isolationNanos() {
        return isolationNanos;
    }
}
