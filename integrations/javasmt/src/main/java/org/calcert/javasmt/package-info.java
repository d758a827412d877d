/** Calcert as a solver of JavaSMT. Start with {@link org.calcert.javasmt.CalcertContext}. */
package org.calcert.javasmt;
