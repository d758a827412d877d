/**
 * Has a folder of scripts solved by {@link org.calcert.workers}, on this machine or on Spark, and keeps the results. It knows
 * nothing of solving or checking: the command line supplies the program that the workers run.
 */
package org.calcert.solver.programs.batch;
