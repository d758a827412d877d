package org.calcert.solver.core.proof;

import org.calcert.solver.core.formula.Literal;

/**
 * That an existential formula, or its negation, is true in a model. The step rests on no input, its clause has the
 * literal, and all its other literals are false in the model. If it is a defining clause, the model has a witness.
 */
public record Claim(Literal literal, Step step) {}
