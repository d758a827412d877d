package org.calcert.solver.derive.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.poly.Rational;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Interpretation;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.derive.condition.Efforts;
import org.calcert.solver.derive.condition.Vocabulary;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.work.Work;

/**
 * The formulas that agree with a quantified one wherever some premises hold, given a long one that does. Sample points
 * cost only an evaluation of the long one. The queries go to both in turn, as either may be far easier.
 */
public final class Equivalents implements Specification {
    private static final int SAMPLES = 240;
    /** So often a sample may draw the variables of its false premises again. */
    private static final int REPAIRS = 12;

    private static final int MOST_COMPARED = 8;

    private final Workspace space;
    private final Literal known;
    private final List<Literal> premises;
    /** The one that answered last comes first. */
    private final List<Literal> forms;

    /** The known formula has no quantifier. */
    public Equivalents(Workspace space, Literal quantified, Literal known, List<Literal> premises) {
        this.space = space;
        this.known = known;
        this.premises = premises;
        this.forms = new ArrayList<>(List.of(known, quantified));
    }

    /** Small whole numbers often lie on boundaries, and the finer values fall between them. */
    @Override
    public List<Example> samples() {
        Random random = new Random(0);
        Vocabulary words =
                space.vocabulary(space.connectives().and(space.formulas().and(premises), known));
        List<Example> samples = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            int range = i % 3 == 0 ? 3 : 24;
            int denominator = i % 3 == 0 ? 1 : i % 3 == 1 ? 6 : 16;
            Map<Integer, Rational> values = new TreeMap<>();
            Collection<Integer> drawn = words.variables();
            for (int attempt = 0; attempt < REPAIRS; attempt++) {
                for (int variable : drawn) {
                    values.put(
                            variable,
                            Rational.of(
                                    random.nextInt(2 * range + 1) - range,
                                    space.formulas().isIntegerUnknown(variable) ? 1 : denominator));
                }
                Interpretation point = point(values, words, random);
                drawn = new TreeSet<>();
                boolean fits = true;
                for (Literal premise : premises) {
                    if (!point.holds(premise)) {
                        fits = false;
                        Arrays.stream(space.occurrences().free(premise)).forEach(drawn::add);
                    }
                }
                if (fits) {
                    samples.add(new Example(point, point.holds(known)));
                    break;
                }
            }
        }
        return samples;
    }

    /** The order of two variables often says what a longer condition comes to under the premises. */
    @Override
    public List<Literal> suggestions() {
        List<Polynomial> variables = space.vocabulary(known).variables().stream()
                .map(Polynomial::variable)
                .toList();
        List<Literal> orders = new ArrayList<>();
        for (int i = 0; i < variables.size() && variables.size() <= MOST_COMPARED; i++) {
            for (int j = 0; j < i; j++) {
                orders.add(space.formulas().zero(variables.get(i).subtract(variables.get(j))));
            }
        }
        return orders;
    }

    private Interpretation point(Map<Integer, Rational> values, Vocabulary words, Random random) {
        Work.spend(50L + 20L * values.size() + words.leaves().size());
        Assignment assignment = new Assignment();
        values.forEach(assignment::add);
        for (Formula leaf : words.leaves()) {
            if (!leaf.isAtom() && random.nextBoolean()) {
                assignment.add(leaf.literal());
            }
        }
        return new Interpretation(space.formulas(), space.algebra(), assignment);
    }

    @Override
    public List<Example> counterexamples(Literal candidate) {
        // A counterexample is mostly far cheaper than the proof that there is none, so the two sides take turns too.
        Set<Boolean> open = new TreeSet<>(List.of(true, false));
        for (long budget = Efforts.FIRST_TURN / 2; !open.isEmpty(); budget *= 3) {
            for (boolean side : List.copyOf(open)) {
                for (Literal form : List.copyOf(forms)) {
                    List<Example> found = Work.within(budget, () -> counterexamples(form, candidate, side));
                    if (found != null) {
                        forms.remove(form);
                        forms.add(0, form);
                        open.remove(side);
                        if (!found.isEmpty()) {
                            return found;
                        }
                        break;
                    }
                }
            }
        }
        return List.of();
    }

    private List<Example> counterexamples(Literal form, Literal candidate, boolean side) {
        List<Literal> query = new ArrayList<>(premises);
        query.add(side ? form : form.not());
        query.add(side ? candidate.not() : candidate);
        Interpretation model = form == known ? space.model(query) : space.quantifiedModel(query);
        return model == null ? List.of() : List.of(new Example(model, side));
    }

    @Override
    public Collection<Literal> distinctions(Example inside, Example outside) {
        return space.vocabulary(known).leaves().stream().map(Formula::literal).toList();
    }
}
