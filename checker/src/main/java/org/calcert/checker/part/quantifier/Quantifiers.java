package org.calcert.checker.part.quantifier;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.part.Part;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemmas;

/** Bound variables and {@code exists}. Without their definitions, no other part meets a quantifier in a certificate. */
public final class Quantifiers extends Part {
    public Quantifiers() {
        super("quantifiers");
    }

    @Override
    public boolean has(Object record) {
        return record instanceof Definition.Bound
                || record instanceof Definition.Exists
                || record instanceof Step.Generalize
                || record instanceof Step.Instance;
    }

    @Override
    public Object define(Definition definition, Definitions definitions) {
        if (definition instanceof Definition.Bound bound) {
            Violation.unless(bound.index() >= 0, "reference", "a bound variable's index is negative");
            Sort sort = definitions.sort(bound.sort());
            Violation.unless(sort != Sort.BOOL, "reference", "a bound variable has the sort Bool");
            return definitions.formulas().bound(Integer.toString(bound.index()), sort);
        }
        Definition.Exists written = (Definition.Exists) definition;
        int[] variables =
                Arrays.stream(written.variables()).map(definitions::bound).toArray();
        Set<Integer> distinct = new HashSet<>(Arrays.stream(variables).boxed().toList());
        Violation.unless(distinct.size() == variables.length, "reference", "an exists repeats a variable");
        Violation.unless(variables.length > 0, "reference", "an exists has no variable");
        int body = definitions.literal(written.body());
        return new Definitions.Exists(definitions.formulas().exists(variables, body), distinct, body);
    }

    @Override
    public void verify(Step step, Clause clause, Definitions definitions, Lemmas lemmas) {
        if (step instanceof Step.Generalize from) {
            Clause premise = lemmas.cite(from.premise());
            GeneralizeRule.verify(definitions.exists(from.of()), premise, clause, definitions.formulas());
        } else {
            Step.Instance instance = (Step.Instance) step;
            InstanceRule.verify(instance, lemmas.cite(instance.premise()), clause, definitions);
        }
    }
}
