/** Quantifier elimination: by projecting one model after another, and by covering the space of the free variables. */
package org.calcert.solver.derive.eliminate;
