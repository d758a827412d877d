/** The algebra that the search asks for, with the caches of one solver thread. It knows nothing of SMT. */
package org.calcert.solver.algebra;
