/** Between a caller and the engine: terms, scopes, SMT-LIB text, and certificates. */
package org.calcert.solver.frontend;
