package org.calcert.checker.rule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.calcert.certificate.Step;
import org.calcert.checker.algebra.Fraction;
import org.calcert.checker.algebra.Reals;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.limit.Worker;
import org.calcert.checker.proof.Clause;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Violation;

/** The clause contains a defining clause of a formula or of a variable that stands for a term. */
final class DefinitionRule {
    private final Definitions definitions;
    private final Formulas formulas;
    private final Reals reals = new Reals();

    /** The arguments of conjunctions as sets, since a wide one is asked about once for each. */
    private final Map<Integer, Set<Integer>> conjuncts = new HashMap<>();

    DefinitionRule(Definitions definitions) {
        this.definitions = definitions;
        this.formulas = definitions.formulas();
    }

    void verify(Step.Defining step, Clause clause) {
        Violation.unless(
                defines(step.of(), clause), "definition", "the clause contains no defining clause of its definition");
    }

    private boolean defines(int id, Clause clause) {
        int f = definitions.number(id);
        Node node = formulas.node(f);
        int[] a = node.args();
        return switch (node.kind()) {
            case TRUE -> clause.contains(Formulas.TRUE);
            case AND ->
                (clause.contains(-f) && hasConjunct(f, clause)) || (clause.contains(f) && assumesAll(a, clause));
            case XOR ->
                clause.contains(-f, a[0], a[1])
                        || clause.contains(-f, -a[0], -a[1])
                        || clause.contains(f, -a[0], a[1])
                        || clause.contains(f, a[0], -a[1]);
            case ITE ->
                clause.contains(-f, -a[0], a[1])
                        || clause.contains(-f, a[0], a[2])
                        || clause.contains(f, -a[0], -a[1])
                        || clause.contains(f, a[0], -a[2]);
            case CHOICE ->
                clause.contains(-a[0], equal(Fraction.variable(f), node.first()))
                        || clause.contains(a[0], equal(Fraction.variable(f), node.second()));
            case QUOTIENT ->
                clause.contains(
                        equal(node.second(), Fraction.ZERO),
                        equal(Fraction.variable(f).multiply(node.second()), node.first()));
            case SQRT -> {
                Fraction v = Fraction.variable(f);
                yield clause.contains(formulas.atom(-1, node.first()))
                        && (clause.contains(equal(v.multiply(v), node.first()))
                                || clause.assumes(formulas.atom(-1, v)));
            }
            case ALGEBRAIC -> hasTrueConstraint(f, node.root(reals), clause);
            case EXISTS -> clause.contains(f, -definitions.exists(id).body());
            default -> false;
        };
    }

    private boolean hasTrueConstraint(int variable, Fraction value, Clause clause) {
        for (int literal : clause.literals()) {
            Node atom = formulas.node(literal);
            if (atom.isAtom() && Arrays.equals(atom.parts(), new int[] {variable})) {
                Fraction at = Fraction.substitute(atom.polynomial(), Map.of(variable, value));
                if ((atom.sign() == reals.sign(at.numerator())) == (literal > 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int equal(Fraction a, Fraction b) {
        return formulas.atom(0, a.subtract(b));
    }

    private boolean hasConjunct(int f, Clause clause) {
        int[] listed = formulas.node(f).args();
        Set<Integer> args = conjuncts.computeIfAbsent(
                f, key -> new HashSet<>(Arrays.stream(listed).boxed().toList()));
        return args.contains(Formulas.FALSE) || Arrays.stream(clause.literals()).anyMatch(args::contains);
    }

    private static boolean assumesAll(int[] literals, Clause clause) {
        Worker.spend(10L * literals.length);
        return Arrays.stream(literals).allMatch(clause::assumes);
    }
}
