/** The kernel's table of sorts, variables and formulas, in which a script and its certificate meet. */
package org.calcert.checker.formula;
