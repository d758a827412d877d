/** The complete decision procedure: cylindrical algebraic coverings with closure flags. */
package org.calcert.solver.search.covering;
