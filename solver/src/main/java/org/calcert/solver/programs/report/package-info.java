/**
 * Shows a certificate and the checker's findings as one self-contained HTML page. This side embeds the certificate and
 * computes where its roots lie; the scripts among the resources draw what the reader unfolds. Nothing here decides a
 * verdict, and the certificate is not trusted to be correct, whole or small.
 */
package org.calcert.solver.programs.report;
