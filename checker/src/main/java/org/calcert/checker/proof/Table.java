package org.calcert.checker.proof;

import org.calcert.certificate.Definition;
import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;

/** How the kernel hands on what it does not know itself. Each method throws if no part in use knows it either. */
public interface Table {
    /** What a definition's id stands for, as {@link Definitions} keeps it. */
    Object define(Definition definition, Definitions definitions);

    /** Returns only if the clause follows from the steps that were cited meanwhile. */
    void verify(Step step, Clause clause, Definitions definitions, Lemmas lemmas);

    /** Notes that the kernel has verified a step by itself. */
    void verifiedByKernel(Step step);
}
