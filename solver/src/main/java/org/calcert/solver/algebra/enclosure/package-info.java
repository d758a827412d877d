/** Interval arithmetic with the elementary functions, in doubles and at any higher precision. */
package org.calcert.solver.algebra.enclosure;
