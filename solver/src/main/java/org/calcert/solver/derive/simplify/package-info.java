/** Makes formulas short: learns them from sample points, and drops what is redundant. */
package org.calcert.solver.derive.simplify;
