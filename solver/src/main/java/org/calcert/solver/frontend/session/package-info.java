/** Keeps the assertion stack between queries, runs each query within its limits, and gives models, cores and evidence. */
package org.calcert.solver.frontend.session;
