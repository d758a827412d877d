/** The checker's entry points: {@link org.calcert.checker.Checker} as a library, and the command line. */
package org.calcert.checker;
