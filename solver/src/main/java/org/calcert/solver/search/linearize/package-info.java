/** Incremental linearization: CDCL with the simplex, refined by lemmas about products and by complete checks. */
package org.calcert.solver.search.linearize;
