package org.calcert.solver.frontend.export;

import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.proof.Step;

/** A step whose clause is empty, with the table that it speaks of. */
public record Refutation(Formulas formulas, Step step) {}
