package org.calcert.solver.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.session.ExactValue;
import org.calcert.solver.frontend.term.Abbreviations;
import org.calcert.solver.frontend.term.Inventory;
import org.calcert.solver.frontend.term.Lowering;
import org.calcert.solver.frontend.term.Operator;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.frontend.term.TermSubstitution;

/** Makes the {@link View} of a term. The terms in a view have no parameter and no variable without its quantifier. */
final class Views {
    private Views() {}

    static View of(Term whole, boolean isInt) {
        Term term = whole.unshared();
        while (term.kind() == Term.Kind.CALL && !Abbreviations.includes(term.macro())) {
            term = TermSubstitution.expansion(term).unshared();
        }
        return switch (term.kind()) {
            case CONSTANT -> new View.Variable(term.name());
            case NUMBER -> new View.Numeral(new Value(ExactValue.of(term.value())));
            case ALGEBRAIC -> new View.Numeral(new Value(ExactValue.of(term.root())));
            case QUANTIFIER -> quantified(term);
            case CONSTRUCTOR -> new View.Constructor(term.name());
            case FUNCTION -> call(term);
            default -> application(term, isInt);
        };
    }

    private static View call(Term term) {
        List<Expression> arguments = new ArrayList<>();
        for (Sort parameter : term.function().parameters()) {
            arguments.add(Expression.wrap(term.args()[arguments.size()], parameter == Sort.INT));
        }
        return new View.Call(DeclaredFunction.of(term.function()), arguments);
    }

    private static View application(Term term, boolean isInt) {
        Object head = term.kind() == Term.Kind.CALL ? Abbreviations.onReals(term.macro()) : term.operator();
        if (head == Operator.TO_REAL && !term.hasIntegers()) {
            return of(term.args()[0], false);
        } else if (head == Operator.TRUE || head == Operator.FALSE) {
            return new View.Truth(head == Operator.TRUE);
        }
        Operation operation = Operation.withHead(head);
        boolean rounds =
                head == Operator.DIV || head == Operator.MOD || head == Operator.TO_INT || head == Operator.IS_INT;
        if (operation == null
                || rounds && !isInt && new Inventory(List.of(term)).names().isEmpty()) {
            return BadInput.refused(() -> integerFunction(term));
        }
        List<Term> numbers =
                Arrays.stream(term.args()).filter(arg -> arg.sort().isNumeric()).toList();
        boolean amongIntegers = isInt
                || numbers.stream().allMatch(arg -> arg.sort() == Sort.INT)
                        && numbers.stream().anyMatch(Term::hasIntegers);
        return new View.Application(
                operation,
                Arrays.stream(term.args())
                        .map(arg -> Expression.wrap(arg, amongIntegers))
                        .toList());
    }

    /** Among reals, a function of the integers is viewed as its value where it has no variable. */
    private static View integerFunction(Term term) {
        Lowering lowering = new Lowering(new Formulas());
        return term.sort() == Sort.BOOL
                ? new View.Truth(
                        lowering.literal(term).equals(lowering.formulas().truth()))
                : new View.Numeral(
                        new Value(ExactValue.of(lowering.polynomial(term).constantValue())));
    }

    private static View quantified(Term term) {
        Set<String> taken = new HashSet<>(new Inventory(List.of(term)).names());
        List<Term> constants = new ArrayList<>();
        for (Term variable : term.quantifier().variables()) {
            String stem = BadInput.isWritable(variable.name()) ? variable.name() : "v";
            String name = stem;
            for (int i = 1; Operator.named(name) != null || !taken.add(name); i++) {
                name = stem + "!" + i;
            }
            constants.add(Term.constant(name, variable.sort()));
        }
        return new View.Quantified(
                term.quantifier().universal(),
                constants.stream().map(Expression::wrap).toList(),
                new BoolTerm(TermSubstitution.instance(term, constants)));
    }
}
