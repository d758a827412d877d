package org.calcert.solver.frontend.derivation;

import org.calcert.solver.frontend.term.Term;

/** A formula that a derivation starts from, with the name that the evidence should give it. */
public record Given(String name, Term term) {
    /** The same term, which the derivation and its evidence may then use often. */
    public Given {
        term = term.shared();
    }
}
