/** The programs on top of the library: the command line, batches and reports. */
package org.calcert.solver.programs;
