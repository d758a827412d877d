/** Eliminations, interpolants and projections as terms, each with the script that states its claim. */
package org.calcert.solver.frontend.derivation;
