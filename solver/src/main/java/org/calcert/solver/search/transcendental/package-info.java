/**
 * Queries with transcendental functions. Cubes of the Boolean structure go to branch and prune and to numerical search,
 * while the engine, to which the functions are unknown, is told lemmas about them.
 */
package org.calcert.solver.search.transcendental;
