package org.calcert.solver.search.linear;

import org.calcert.solver.algebra.poly.Rational;

/** real + δ·infinitesimal, for a δ &gt; 0 that is smaller than anything that matters. Makes strict bounds weak. */
record Delta(Rational real, Rational infinitesimal) implements Comparable<Delta> {
    static final Delta ZERO = new Delta(Rational.ZERO, Rational.ZERO);

    Delta minus(Delta other) {
        return new Delta(real.subtract(other.real), infinitesimal.subtract(other.infinitesimal));
    }

    /** this + factor·other. */
    Delta plus(Rational factor, Delta other) {
        return new Delta(plus(real, factor, other.real), plus(infinitesimal, factor, other.infinitesimal));
    }

    private static Rational plus(Rational a, Rational factor, Rational b) {
        return b.isZero() ? a : a.add(factor.multiply(b));
    }

    Rational at(Rational delta) {
        return plus(real, delta, infinitesimal);
    }

    @Override
    public int compareTo(Delta other) {
        int order = real.compareTo(other.real);
        return order != 0 ? order : infinitesimal.compareTo(other.infinitesimal);
    }
}
