package org.calcert.checker.proof;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.calcert.certificate.Step;
import org.calcert.checker.formula.Clause;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Node;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.Worker;

/** The clause contains a defining clause of a formula or a variable. */
final class DefinitionRule {
    private final Definitions definitions;
    private final Formulas formulas;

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
            case EXISTS -> clause.contains(f, -definitions.exists(id).body());
            case OPERATION ->
                node.operation().defines(f, node, clause, formulas)
                        || node.sort().defines(f, clause, formulas);
            case CONSTANT, BOUND -> node.sort().defines(f, clause, formulas);
            case CANONICAL, BOOL, POSITIVE, NEGATIVE, ZERO -> false;
        };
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
