package org.calcert.solver.core.problem;

import org.calcert.solver.algebra.Algebra;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.work.Statistics;

/** What the strategies of one thread share. */
public record Context(Formulas formulas, Algebra algebra, Statistics statistics) {}
