/**
 * Runs a folder of scripts on worker processes and keeps their results. It knows nothing of solving or checking: the
 * command line supplies the program that the workers run.
 */
package org.calcert.solver.programs.batch;
