/** Sequence interpolants: from a linear refutation where there is one, and else from cells around models. */
package org.calcert.solver.derive.interpolate;
