/** Decides formulas with quantifiers: it rewrites them, and hands what is left to the engine and to coverings. */
package org.calcert.solver.search.quantifier;
