package org.calcert.solver.derive.simplify;

import org.calcert.solver.core.formula.Interpretation;

/** A point, and the truth value that the wanted formula has there. */
public record Example(Interpretation point, boolean inside) {}
