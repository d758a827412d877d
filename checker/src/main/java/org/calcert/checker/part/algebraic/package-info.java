/** The part for variables that stand for algebraic numbers. */
package org.calcert.checker.part.algebraic;
