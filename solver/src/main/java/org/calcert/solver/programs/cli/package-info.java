/** The command line: options, files, signals and exit codes. It alone may call the checker. */
package org.calcert.solver.programs.cli;
