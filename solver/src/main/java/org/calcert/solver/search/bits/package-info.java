/** Models over Int by bit-blasting: each variable gets a few bits, and the arithmetic becomes a Boolean circuit. */
package org.calcert.solver.search.bits;
