/** JMH benchmarks of the algebra kernel on harvested inputs. {@code tools/kernel-benchmark} runs them. */
package org.calcert.solver.algebra.benchmark;
