/** The registry of techniques, and the portfolio in which those that suit a problem take turns under growing budgets. */
package org.calcert.solver.search.portfolio;
