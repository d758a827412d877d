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

    static View of(Term whole) {
        Term term = whole.unshared();
        while (term.kind() == Term.Kind.CALL && !Abbreviations.includes(term.macro())) {
            term = TermSubstitution.expansion(term).unshared();
        }
        return switch (term.kind()) {
            case CONSTANT -> new View.Variable(term.name());
            case NUMBER -> new View.Numeral(new Value(ExactValue.of(term.value())));
            case ALGEBRAIC -> new View.Numeral(new Value(ExactValue.of(term.root())));
            case QUANTIFIER -> quantified(term);
            default -> application(term);
        };
    }

    private static View application(Term term) {
        Object head = term.kind() == Term.Kind.CALL ? Abbreviations.onReals(term.macro()) : term.operator();
        if (head == Operator.TO_REAL) {
            return of(term.args()[0]);
        } else if (head == Operator.TRUE || head == Operator.FALSE) {
            return new View.Truth(head == Operator.TRUE);
        }
        Operation operation = Operation.withHead(head);
        if (operation == null) {
            return BadInput.refused(() -> integerFunction(term));
        }
        return new View.Application(
                operation, Arrays.stream(term.args()).map(Expression::wrap).toList());
    }

    /** The functions of the integers are in the logic only where their value is known. */
    private static View integerFunction(Term term) {
        Lowering lowering = new Lowering(new Formulas());
        return term.sort() == Sort.BOOL
                ? new View.Truth(
                        lowering.literal(term).equals(lowering.formulas().truth()))
                : new View.Numeral(
                        new Value(ExactValue.of(lowering.polynomial(term).constantValue())));
    }

    private static View quantified(Term term) {
        Set<String> taken = new HashSet<>();
        for (Term constant : new Inventory(List.of(term)).constants()) {
            taken.add(constant.name());
        }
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
