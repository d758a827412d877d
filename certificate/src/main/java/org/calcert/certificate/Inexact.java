package org.calcert.certificate;

import java.util.List;

/**
 * The part of a model that describes values which are not algebraic: the equations have a common zero in the box, and the
 * solved variables follow from it.
 *
 * @param precision the bits that enclosures need
 * @param equations as many polynomials as the box has coordinates
 * @param matrix square, by rows; near the inverse of the equations' Jacobian
 * @param outside the values of functions outside their domains
 */
public record Inexact(
        int precision,
        List<Coordinate> box,
        int[] equations,
        List<List<Rational>> matrix,
        List<Step.Replacement> solved,
        List<Model.Exact> outside) {
    public Inexact {
        boolean square = equations.length == box.size() && matrix.size() == box.size();
        for (List<Rational> row : matrix) {
            square &= row.size() == box.size();
        }
        if (!square) {
            throw new IllegalArgumentException("a box of n coordinates needs n equations and n rows of n rationals");
        }
    }

    /** A variable that lies between two rationals. */
    public record Coordinate(int variable, Rational lower, Rational upper) {}
}
