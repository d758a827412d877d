/** The certificate's core language, hash-consed: formulas, literals, real variables, and their values in a model. */
package org.calcert.solver.core.formula;
