/**
 * Greatest common divisors and complete factorization of integer polynomials.
 *
 * <p>A polynomial in several variables loses its content, and then all variables but one take integer values. Mostly
 * the degrees of that image's modular factors prove it, and so the polynomial, irreducible. Otherwise Zassenhaus's
 * algorithm factors the image and sparse Hensel lifting brings the variables back. Random choices have fixed seeds and
 * affect only the time: every factor is confirmed by exact division.
 *
 * <p>The Rings library does this job too. It is not used because it cannot be cancelled, while a cancel must return
 * within 200 ms even inside a factorization; because its first use costs 240 ms; and because it brings an LGPL jar.
 */
package org.calcert.solver.algebra.factor;
