/** Eliminates the variables that only one or a few assertions mention, such as the multipliers of Farkas' lemma. */
package org.calcert.solver.search.block;
