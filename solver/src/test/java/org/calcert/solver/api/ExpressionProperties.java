package org.calcert.solver.api;

import static org.calcert.solver.api.RandomTerms.P;
import static org.calcert.solver.api.RandomTerms.REALS;
import static org.calcert.solver.api.RandomTerms.rebuilt;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ExpressionProperties {
    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void substitutionAgreesWithTheTextbook(@ForAll long seed) {
        RandomTerms terms = new RandomTerms(seed);
        BoolTerm term = terms.last();
        RealTerm real = terms.real();
        BoolTerm bool = REALS.get(1).gt(0);
        assertEquals(
                RandomTerms.replaced(term, Map.of(REALS.get(0), rebuilt(real), P, bool), 0),
                rebuilt(term.substitute(Map.of(REALS.get(0), real, P, bool))));
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void aTermSurvivesItsScript(@ForAll long seed) {
        BoolTerm term = new RandomTerms(seed).last();
        assertEquals(term, new RandomTerms(seed).last());
        Solver solver = new Solver();
        solver.load(term.toScript());
        assertEquals(rebuilt(term), rebuilt(solver.assertions().get(0)), term.toScript());
    }
}
