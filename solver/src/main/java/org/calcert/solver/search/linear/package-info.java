/** An exact simplex on the linear abstraction, in which each monomial is a variable of its own. */
package org.calcert.solver.search.linear;
