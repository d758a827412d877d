/** Keeps facts, the model and what was learned from query to query, and hands a portfolio the parts that need a search. */
package org.calcert.solver.search.engine;
