/** Sorted terms as scripts and the API write them: their construction, their printing and their lowering to formulas. */
package org.calcert.solver.frontend.term;
