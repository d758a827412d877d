/** Derived formulas: the obligations and the symbols that make them right for the command that asked. */
package org.calcert.checker.part.derivation;
