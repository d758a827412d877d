/** Derives formulas by asking the engine: interpolants, quantifier-free equivalents and projections of models. */
package org.calcert.solver.derive;
