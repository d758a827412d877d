/** Guesses models in floating point and confirms them exactly. Nothing here can refute a problem. */
package org.calcert.solver.search.guess;
