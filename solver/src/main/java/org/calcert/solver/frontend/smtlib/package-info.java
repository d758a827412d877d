/** Reads SMT-LIB scripts, carries out their commands on a session, and writes the replies. */
package org.calcert.solver.frontend.smtlib;
