package org.calcert.checker.part.interpretation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.calcert.certificate.Model;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Sort;
import org.calcert.checker.formula.Valuation;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Limit;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.part.function.DeclaredFunction;
import org.calcert.checker.part.function.DeclaredSort;
import org.calcert.checker.proof.Definitions;

/** The functions and sorts that one model interprets. A declared sort that it says nothing of is all the reals. */
public final class Interpretation {
    static final String RULE = "interpretation";

    private final Definitions definitions;
    private final Formulas formulas;
    private final Map<Sort, Integer> sizes = new HashMap<>();
    private final Map<Object, Body> bodies = new HashMap<>();
    private final Set<Integer> denied = new HashSet<>();

    Interpretation(List<Model.Claim> claims, Definitions definitions) {
        this.definitions = definitions;
        this.formulas = definitions.formulas();
        for (Model.Claim claim : claims) {
            if (claim instanceof Model.Finite finite) {
                add(finite);
            }
        }
        for (Model.Claim claim : claims) {
            if (claim instanceof Model.Interpreted function) {
                add(function);
            }
        }
    }

    /** The formulas that say that a sort has a further member, or that a function differs from its body somewhere. */
    public Set<Integer> denied() {
        return denied;
    }

    /** Throws if a body has an inexact constant, whose value might in turn be described by the function. */
    public void requireExactBodies(IntPredicate inexact) {
        for (Body body : bodies.values()) {
            Violation.unless(body.constants.stream().noneMatch(inexact::test), RULE, "a body has an inexact constant");
        }
    }

    private void add(Model.Finite claim) {
        DeclaredSort sort = definitions.get(claim.sort(), DeclaredSort.class, "sort");
        Violation.unless(!sort.isEnumeration(), RULE, "the sort is an enumeration");
        Violation.unless(claim.size() > 0, RULE, "a sort has no member");
        Violation.unless(sizes.put(sort, claim.size()) == null, RULE, "a sort has two sizes");
        int member = formulas.bound("member", sort);
        int[] differs = new int[Limit.TERMS.check(claim.size())];
        Arrays.setAll(differs, i -> -formulas.equal(Fraction.variable(member), Fraction.of(BigInteger.valueOf(i))));
        denied.add(formulas.exists(new int[] {member}, formulas.connective(Node.Kind.AND, differs)));
    }

    private void add(Model.Interpreted claim) {
        DeclaredFunction function = definitions.get(claim.function(), DeclaredFunction.class, "function");
        int[] parameters =
                Arrays.stream(claim.parameters()).map(definitions::bound).toArray();
        Fraction term = definitions.polynomial(claim.body());
        int call = formulas.variable(
                function, Arrays.stream(parameters).mapToObj(Fraction::variable).toList());
        Violation.unless(
                bodies.put(function, new Body(parameters, term, formulas)) == null, RULE, "a function has two bodies");
        Violation.unless(admits(formulas.node(call).sort(), term), RULE, "the body does not have the result's sort");
        denied.add(formulas.exists(parameters, -formulas.equal(Fraction.variable(call), term)));
    }

    private boolean admits(Sort sort, Fraction term) {
        if (sort instanceof DeclaredSort declared && !declared.isEnumeration()) {
            Integer size = sizes.get(sort);
            return size == null || declared.admits(term, size, formulas);
        }
        return sort.admits(term, formulas);
    }

    /** Throws unless all these variables, which are those with a value, have one that the interpretation allows. */
    public void requireAgreement(Set<Integer> valued, Valuation model) {
        for (int variable : valued) {
            Worker.spend(30);
            Node node = formulas.node(variable);
            Integer size = sizes.get(node.sort());
            Violation.unless(
                    size == null || DeclaredSort.isAmongFirst(size, variable, model),
                    RULE,
                    "a value is no member of its sort");
            Body body = bodies.get(node.label());
            if (body != null) {
                Body.requireExact(variable, model);
                Fraction difference = Fraction.variable(variable).subtract(body.at(node.operands(), model));
                Violation.unless(model.sign(difference) == 0, RULE, "an application differs from its function's body");
            }
        }
    }
}
