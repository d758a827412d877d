/** CDCL(T): the one driver that joins the SAT solver to the simplex and the other theories. */
package org.calcert.solver.search.cdclt;
