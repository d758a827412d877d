package org.calcert.solver.search.matching;

import java.util.List;

/**
 * What calls for an instance: calls that all have a match, or else one bound variable of a declared sort, which any
 * element matches.
 *
 * @param delay the generations by which its instances are put off, since they are seldom of use or breed more
 */
record Pattern(List<Integer> terms, int delay) {}
