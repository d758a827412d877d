/** Turns answers, with their proofs and models, into the records of the certificate format. */
package org.calcert.solver.frontend.export;
