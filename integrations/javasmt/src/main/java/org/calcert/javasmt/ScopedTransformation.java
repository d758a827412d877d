package org.calcert.javasmt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.calcert.javasmt.CalcertFormulaCreator.Inside;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager.Quantifier;
import org.sosy_lab.java_smt.api.visitors.FormulaVisitor;

/**
 * JavaSMT's transformation of each part, arguments first. Bound variables get fresh names and are kept from the
 * visitor, so one that renames or replaces variables neither frees a bound one nor has a free one captured. A visit
 * gives a part's image, or nothing if it has scheduled what must come first.
 */
final class ScopedTransformation implements FormulaVisitor<Optional<Formula>> {
    private final CalcertFormulaCreator creator;
    private final FormulaVisitor<? extends Formula> visitor;
    private final Map<Formula, Formula> images = new HashMap<>();
    private final Map<Formula, Inside> insides = new HashMap<>();
    private final Deque<Formula> open = new ArrayDeque<>();

    ScopedTransformation(CalcertFormulaCreator creator, FormulaVisitor<? extends Formula> visitor) {
        this.creator = creator;
        this.visitor = visitor;
    }

    Formula apply(Formula root, Predicate<Object> entered) {
        open.push(root);
        while (!open.isEmpty()) {
            Formula next = open.peek();
            if (images.containsKey(next)) {
                open.pop();
            } else if (entered.test(next)) {
                creator.visit(next, this).ifPresent(image -> images.put(next, image));
            } else {
                images.put(next, next);
            }
        }
        return Objects.requireNonNull(images.get(root));
    }

    @Override
    public Optional<Formula> visitFreeVariable(Formula variable, String name) {
        return Optional.of(visitor.visitFreeVariable(variable, name));
    }

    @Override
    public Optional<Formula> visitBoundVariable(Formula variable, int index) {
        return Optional.of(variable);
    }

    @Override
    public Optional<Formula> visitConstant(Formula constant, Object value) {
        return Optional.of(visitor.visitConstant(constant, value));
    }

    @Override
    public Optional<Formula> visitFunction(Formula formula, List<Formula> args, FunctionDeclaration<?> declaration) {
        List<Formula> done = new ArrayList<>(args.size());
        for (Formula arg : args) {
            Formula image = images.get(arg);
            if (image == null) {
                open.push(arg);
            } else {
                done.add(image);
            }
        }
        return done.size() < args.size()
                ? Optional.empty()
                : Optional.of(visitor.visitFunction(formula, done, declaration));
    }

    @Override
    public Optional<Formula> visitQuantifier(
            BooleanFormula formula, Quantifier quantifier, List<Formula> variables, BooleanFormula body) {
        Inside inside =
                insides.computeIfAbsent(formula, unused -> creator.renamed(new Inside(variables, body), any -> true));
        inside.variables().forEach(variable -> images.put(variable, variable));
        Formula image = images.get(inside.body());
        if (image == null) {
            open.push(inside.body());
            return Optional.empty();
        }
        return Optional.of(visitor.visitQuantifier(formula, quantifier, inside.variables(), (BooleanFormula) image));
    }
}
