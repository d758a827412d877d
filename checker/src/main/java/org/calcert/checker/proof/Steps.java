package org.calcert.checker.proof;

import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.limit.Worker;

/** Has each step verified by its rule, and then records it. */
public final class Steps {
    private final Definitions definitions;
    private final Lemmas lemmas;
    private final Table table;
    private final DefinitionRule definitionRule;
    private final ResolutionRule resolutionRule;

    public Steps(Definitions definitions, Lemmas lemmas, Table table) {
        this.definitions = definitions;
        this.lemmas = lemmas;
        this.table = table;
        this.definitionRule = new DefinitionRule(definitions);
        this.resolutionRule = new ResolutionRule(lemmas);
    }

    public void verify(Step step) {
        Worker.spend(100);
        Clause clause = new Clause(definitions.literals(step.clause()));
        int input = 0;
        if (step instanceof Step.Resolution resolution) {
            resolutionRule.verify(resolution, clause);
        } else if (step instanceof Step.Defining defining) {
            definitionRule.verify(defining, clause);
        } else if (step instanceof Step.Input) {
            input = InputRule.verify(clause);
        } else if (step instanceof Step.Congruence congruence) {
            CongruenceRule.verify(congruence, clause, definitions);
        } else {
            table.verify(step, clause, definitions, lemmas);
            lemmas.add(step.id(), clause, 0);
            return;
        }
        table.verifiedByKernel(step);
        lemmas.add(step.id(), clause, input);
    }
}
