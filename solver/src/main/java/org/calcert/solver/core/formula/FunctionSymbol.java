package org.calcert.solver.core.formula;

import java.util.List;

/** A function that a script declares with one or more parameters. Its name and its signature are its identity. */
public record FunctionSymbol(String name, List<Sort> parameters, Sort result) {}
