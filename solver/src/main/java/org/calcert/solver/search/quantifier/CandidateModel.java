package org.calcert.solver.search.quantifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.algebra.poly.RationalPolynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Application;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Auxiliary;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.FunctionDefinition;
import org.calcert.solver.core.formula.FunctionSymbol;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Occurrences;
import org.calcert.solver.core.formula.Piecewise;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Structure;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.search.matching.Scene;
import org.calcert.solver.search.matching.Subterms;
import org.calcert.solver.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * A solution of a scene, extended to all arguments and elements. A declared sort has just the elements that the scene
 * has. A function follows the polynomial that an axiom suggests for it, but for the exceptions that the scene has; or
 * else it keeps the result at the nearest lower arguments in the scene, as a monotone one should.
 */
final class CandidateModel {
    private record Row(List<Rational> arguments, Rational result) {}

    private final QuantifierSearch search;
    private final Formulas formulas;
    /** For each declared sort that is no enumeration, a variable for each element, in the order of their numbers. */
    private final Map<Sort, List<Integer>> elements = new LinkedHashMap<>();

    private final Map<Sort, Map<Real, Integer>> numbers = new HashMap<>();
    private final Map<FunctionSymbol, FunctionDefinition> functions = new LinkedHashMap<>();
    private final Map<Sort, Literal> sizeAxioms = new HashMap<>();
    private final Map<FunctionSymbol, Literal> functionAxioms = new HashMap<>();

    private CandidateModel(QuantifierSearch search) {
        this.search = search;
        this.formulas = search.context.formulas();
    }

    /**
     * Null if a function has an irrational argument or result.
     *
     * @param spares for a sort of which the scene has no element, a variable that is in no other formula
     */
    static @Nullable CandidateModel of(
            QuantifierSearch search,
            Scene scene,
            Interpretation solution,
            List<Literal> universals,
            Map<Sort, Integer> spares) {
        CandidateModel candidate = new CandidateModel(search);
        Formulas formulas = candidate.formulas;
        Map<FunctionSymbol, List<Row>> tables = new LinkedHashMap<>();
        scene.variables().keySet().forEach(variable -> candidate.addElement(variable, solution.value(variable)));
        for (int variable : scene.variables().keySet()) {
            if (formulas.variable(variable) instanceof Application application) {
                Row row = candidate.row(application, variable, solution);
                if (row == null) {
                    return null;
                }
                tables.computeIfAbsent(application.function(), key -> new ArrayList<>())
                        .add(row);
            }
        }
        Suggestions suggestions = new Suggestions(search.occurrences, solution);
        for (Literal universal : universals) {
            suggestions.add(universal);
            for (int variable : candidate.variables(universal)) {
                Sort sort = formulas.sort(variable);
                if (isOpenSort(sort) && !candidate.elements.containsKey(sort)) {
                    candidate.addElement(
                            spares.computeIfAbsent(sort, key -> formulas.bound("element", key)), Real.ZERO);
                }
                if (formulas.variable(variable) instanceof Application application) {
                    tables.putIfAbsent(application.function(), List.of());
                }
            }
        }
        tables.forEach((function, rows) -> candidate.define(function, rows, suggestions));
        return candidate;
    }

    private int[] variables(Literal universal) {
        return Occurrences.union(
                List.of(Subterms.of(search.occurrences, universal), search.occurrences.binders(universal)));
    }

    private static boolean isOpenSort(Sort sort) {
        return sort.isDeclared() && sort.constructors().isEmpty();
    }

    private void addElement(int variable, Real value) {
        Sort sort = formulas.sort(variable);
        if (isOpenSort(sort)) {
            List<Integer> own = elements.computeIfAbsent(sort, key -> new ArrayList<>());
            if (numbers.computeIfAbsent(sort, key -> new TreeMap<>()).putIfAbsent(value, own.size()) == null) {
                own.add(variable);
            }
        }
    }

    /** A solution's value as the candidate has it; null if that is irrational. */
    private @Nullable Rational renumbered(Sort sort, Real value) {
        if (isOpenSort(sort)) {
            return Rational.of(numbers.getOrDefault(sort, Map.of()).getOrDefault(value, 0));
        }
        return sort == Sort.BOOL ? value.signum() > 0 ? Rational.ONE : Rational.ZERO : value.exactRational();
    }

    private @Nullable Row row(Application application, int variable, Interpretation solution) {
        List<Rational> arguments = new ArrayList<>();
        for (RationalPolynomial argument : application.arguments()) {
            Work.spend(30);
            Real value = argument.asVariable() >= 0 ? solution.value(argument.asVariable()) : solution.value(argument);
            Rational number = renumbered(application.function().parameters().get(arguments.size()), value);
            if (number == null) {
                return null;
            }
            arguments.add(number);
        }
        Rational result = renumbered(application.function().result(), solution.value(variable));
        return result == null ? null : new Row(arguments, result);
    }

    private void define(FunctionSymbol function, List<Row> rows, Suggestions suggestions) {
        List<Integer> parameters = search.parameters(function);
        RationalPolynomial suggested = suggestions.of(function, parameters);
        Piecewise pieces;
        if (suggested == null) {
            pieces = rows.isEmpty() ? new Piecewise.Piece(RationalPolynomial.ZERO) : split(function, rows, 0, null);
        } else {
            List<Row> exceptions = rows.stream()
                    .filter(row -> !row.result.equals(
                            suggested.evaluate(parameter -> row.arguments.get(parameters.indexOf(parameter)))))
                    .toList();
            Piecewise usual = new Piecewise.Piece(suggested);
            pieces = exceptions.isEmpty() ? usual : split(function, exceptions, 0, usual);
        }
        functions.put(function, new FunctionDefinition(function, parameters, pieces));
    }

    /** The tree for some rows that agree before a place. At other arguments it has the usual value, if there is one. */
    private static Piecewise split(FunctionSymbol function, List<Row> rows, int place, @Nullable Piecewise usual) {
        Work.spend(20L * rows.size());
        if (place == function.parameters().size()) {
            return new Piecewise.Piece(RationalPolynomial.of(rows.get(0).result));
        }
        TreeMap<Rational, List<Row>> groups = new TreeMap<>();
        rows.forEach(row -> groups.computeIfAbsent(row.arguments.get(place), key -> new ArrayList<>())
                .add(row));
        boolean ordered = usual == null && function.parameters().get(place).isNumeric();
        Piecewise rest = usual;
        Rational above = Rational.ZERO;
        for (Map.Entry<Rational, List<Row>> group : groups.descendingMap().entrySet()) {
            Piecewise own = split(function, group.getValue(), place + 1, usual);
            rest = rest == null || rest.equals(own)
                    ? own
                    : new Piecewise.Split(place, !ordered, ordered ? above : group.getKey(), own, rest);
            above = group.getKey();
        }
        return Objects.requireNonNull(rest);
    }

    /** The model with a solution's values for the scene's constants and witnesses, which has the scene's quantified literals too. */
    Interpretation model(Scene scene, Interpretation solution, boolean renumbering) {
        Assignment values = new Assignment();
        for (Assignment.Value value : solution.assignment().values()) {
            int variable = value.variable();
            Variable meaning = formulas.variable(variable);
            boolean isOpen = meaning instanceof Auxiliary auxiliary
                    && !(meaning instanceof Application)
                    && scene.variables().containsKey(variable)
                    && auxiliary.isOpen(solution);
            if (!meaning.isAuxiliary() && renumbering && isOpenSort(meaning.sort())) {
                values.add(variable, Objects.requireNonNull(renumbered(meaning.sort(), value.number())));
            } else if (isOpen || !meaning.isAuxiliary()) {
                // The polynomial of a root may have variables whose values change.
                values.add(new Assignment.Value(variable, value.number(), null, 0));
            }
        }
        scene.leaves().keySet().forEach(values::add);
        Map<Sort, Integer> sizes = new LinkedHashMap<>();
        elements.forEach((sort, own) -> sizes.put(sort, own.size()));
        return new Interpretation(formulas, search.context.algebra(), values).within(new Structure(functions, sizes));
    }

    /** Whether a literal is one of those that say what the candidate is. */
    boolean states(Literal literal) {
        return functionAxioms.containsValue(literal) || sizeAxioms.containsValue(literal);
    }

    /** Those for the functions and sorts of a universal, and for each of their elements the equation that gives its number. */
    Set<Literal> hypotheses(Literal universal) {
        Set<Literal> hypotheses = new LinkedHashSet<>();
        for (int variable : variables(universal)) {
            Sort sort = formulas.sort(variable);
            if (formulas.variable(variable) instanceof Application application) {
                hypotheses.add(functionAxioms.computeIfAbsent(
                        application.function(),
                        key -> Objects.requireNonNull(functions.get(key)).axiom(formulas)));
            } else if (isOpenSort(sort) && Occurrences.contains(search.occurrences.binders(universal), variable)) {
                List<Integer> own = Objects.requireNonNull(elements.get(sort));
                hypotheses.add(sizeAxioms.computeIfAbsent(sort, key -> sizeAxiom(key, own.size())));
                for (int i = 0; i < own.size(); i++) {
                    hypotheses.add(formulas.equal(own.get(i), RationalPolynomial.of(Rational.of(i))));
                }
            }
        }
        return hypotheses;
    }

    private Literal sizeAxiom(Sort sort, int size) {
        int element = formulas.bound("element", sort);
        List<Literal> others = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            others.add(formulas.equal(element, RationalPolynomial.of(Rational.of(i)))
                    .not());
        }
        return formulas.exists(new int[] {element}, formulas.and(others)).not();
    }

    /** A term for a value of a sort; null if it has none. */
    @Nullable
    RationalPolynomial term(Sort sort, Rational value) {
        List<Integer> own = elements.get(sort);
        if (own == null) {
            return isOpenSort(sort) ? null : RationalPolynomial.of(value);
        }
        boolean known = value.isInteger() && value.signum() >= 0 && value.compareTo(Rational.of(own.size())) < 0;
        return known ? RationalPolynomial.variable(own.get(value.numerator().intValueExact())) : null;
    }
}
