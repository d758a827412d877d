/** Builds, walks and decides the formulas that a derivation makes on its way. */
package org.calcert.solver.derive.condition;
