/** Enclosures of terms over boxes, and branch and prune, which refutes constraints by them. */
package org.calcert.solver.search.box;
