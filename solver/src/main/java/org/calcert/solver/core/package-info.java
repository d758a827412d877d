/** What all of the search speaks of: formulas, proof steps, and problems made of clauses. */
package org.calcert.solver.core;
