package org.calcert.checker.rule;

import org.calcert.certificate.Covering;
import org.calcert.certificate.Step;
import org.calcert.checker.covering.CoveringRule;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.proof.Clause;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.proof.Violation;

/** Has each step verified by its rule, and then records it. */
public final class Steps {
    private final Definitions definitions;
    private final Lemmas lemmas;
    private final DefinitionRule definitionRule;
    private final ResolutionRule resolutionRule;
    private final CoveringRule coveringRule;

    public Steps(Definitions definitions, Lemmas lemmas) {
        this.definitions = definitions;
        this.lemmas = lemmas;
        this.definitionRule = new DefinitionRule(definitions);
        this.resolutionRule = new ResolutionRule(lemmas);
        this.coveringRule = new CoveringRule(definitions, lemmas);
    }

    public void verify(Step step) {
        Worker.spend(100);
        Clause clause = new Clause(definitions.literals(step.clause()));
        int input = 0;
        if (step instanceof Step.Resolution resolution) {
            resolutionRule.verify(resolution, clause);
        } else if (step instanceof Step.Defining defining) {
            definitionRule.verify(defining, clause);
        } else if (step instanceof Step.Combination combination) {
            CombinationRule.verify(combination, clause, definitions);
        } else if (step instanceof Step.Rewrite rewrite) {
            RewriteRule.verify(rewrite, clause, definitions);
        } else if (step instanceof Step.Cover cover) {
            coveringRule.verify(new Covering.ByCovering(cover.covering()), clause);
        } else if (step instanceof Step.Reasoned reasoned) {
            coveringRule.verify(reasoned.reason(), clause);
        } else if (step instanceof Step.Congruence congruence) {
            CongruenceRule.verify(congruence, clause, definitions);
        } else if (step instanceof Step.Generalize from) {
            Clause premise = lemmas.cite(from.premise());
            GeneralizeRule.verify(definitions.exists(from.of()), premise, clause, definitions.formulas());
        } else if (step instanceof Step.Instance instance) {
            InstanceRule.verify(instance, lemmas.cite(instance.premise()), clause, definitions);
        } else if (step instanceof Step.Input) {
            input = InputRule.verify(clause);
        } else {
            throw new Violation("reference", "no part of the checker has the rule " + step.rule());
        }
        lemmas.add(step.id(), clause, input);
    }
}
