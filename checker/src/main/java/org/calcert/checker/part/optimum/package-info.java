/** The part for optima, whose evidence is models and refutations under assumptions that the checker builds. */
package org.calcert.checker.part.optimum;
