/** Models whose values are not algebraic: how they are described, found by numerical search, and confirmed. */
package org.calcert.solver.search.inexact;
