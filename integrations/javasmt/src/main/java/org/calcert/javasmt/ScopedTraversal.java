package org.calcert.javasmt;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.calcert.javasmt.CalcertFormulaCreator.Inside;
import org.calcert.solver.api.Expression;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager.Quantifier;
import org.sosy_lab.java_smt.api.visitors.FormulaVisitor;
import org.sosy_lab.java_smt.api.visitors.TraversalProcess;

/**
 * JavaSMT's visit of each part, parents first. Calcert shows a quantifier's body with ordinary variables, so JavaSMT's
 * own traversal, which knows nothing of scopes, would report them as free.
 */
final class ScopedTraversal implements FormulaVisitor<TraversalProcess> {
    /** A part, and the variables that are bound around it, the innermost first. */
    private record Visit(Formula formula, List<Formula> bound) {}

    private final CalcertFormulaCreator creator;
    private final FormulaVisitor<TraversalProcess> visitor;
    private final Supplier<Set<Expression>> free;
    private final Set<Formula> seen = new HashSet<>();
    private final Deque<Visit> open = new ArrayDeque<>();
    private List<Formula> bound = List.of();

    ScopedTraversal(CalcertFormulaCreator creator, FormulaVisitor<TraversalProcess> visitor, Formula root) {
        this.creator = creator;
        this.visitor = visitor;
        this.free = Suppliers.memoize(creator.extractInfo(root)::variables);
        open.push(new Visit(root, bound));
    }

    void run(Predicate<Formula> entered) {
        while (!open.isEmpty()) {
            Visit next = open.pop();
            bound = next.bound;
            if (entered.test(next.formula) && creator.visit(next.formula, this) == TraversalProcess.ABORT) {
                return;
            }
        }
    }

    private TraversalProcess descend(TraversalProcess process, List<Formula> parts) {
        for (Formula part : parts) {
            if (process.contains(part) && seen.add(part)) {
                open.push(new Visit(part, bound));
            }
        }
        return process;
    }

    @Override
    public TraversalProcess visitFreeVariable(Formula variable, String name) {
        int index = bound.indexOf(variable);
        return index < 0 ? visitor.visitFreeVariable(variable, name) : visitBoundVariable(variable, index);
    }

    @Override
    public TraversalProcess visitBoundVariable(Formula variable, int index) {
        return visitor.visitBoundVariable(variable, index);
    }

    @Override
    public TraversalProcess visitConstant(Formula constant, Object value) {
        return visitor.visitConstant(constant, value);
    }

    @Override
    public TraversalProcess visitFunction(Formula formula, List<Formula> args, FunctionDeclaration<?> declaration) {
        return descend(visitor.visitFunction(formula, args, declaration), args);
    }

    @Override
    public TraversalProcess visitQuantifier(
            BooleanFormula formula, Quantifier quantifier, List<Formula> variables, BooleanFormula body) {
        // A part that is seen once must mean the same wherever it occurs.
        Inside inside = creator.renamed(new Inside(variables, body), free.get()::contains);
        bound = ImmutableList.copyOf(Iterables.concat(Lists.reverse(inside.variables()), bound));
        return descend(
                visitor.visitQuantifier(formula, quantifier, inside.variables(), inside.body()),
                List.of(inside.body()));
    }
}
