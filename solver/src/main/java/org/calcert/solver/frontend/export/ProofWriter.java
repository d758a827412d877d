package org.calcert.solver.frontend.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.calcert.certificate.CertificateWriter;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Inexact;
import org.calcert.certificate.Model;
import org.calcert.certificate.Query;
import org.calcert.certificate.Step.Branch;
import org.calcert.certificate.Step.Combination;
import org.calcert.certificate.Step.Congruence;
import org.calcert.certificate.Step.Cover;
import org.calcert.certificate.Step.Defining;
import org.calcert.certificate.Step.Equation;
import org.calcert.certificate.Step.Generalize;
import org.calcert.certificate.Step.Input;
import org.calcert.certificate.Step.Instance;
import org.calcert.certificate.Step.Reasoned;
import org.calcert.certificate.Step.Resolution;
import org.calcert.certificate.Step.Rewrite;
import org.calcert.certificate.Step.Rounded;
import org.calcert.certificate.Step.Summand;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.algebra.real.Real;
import org.calcert.solver.core.formula.Assignment;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.IntStack;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Snapshot;
import org.calcert.solver.core.formula.Structure;
import org.calcert.solver.core.formula.Transcendental;
import org.calcert.solver.core.proof.Claim;
import org.calcert.solver.core.proof.Rule;
import org.calcert.solver.core.proof.Step;
import org.calcert.solver.optimize.Extremum;
import org.calcert.solver.optimize.Optima;
import org.calcert.solver.search.engine.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Streams one certificate. A step or definition goes into the first query that needs it. Recurses with the depth of
 * formulas and coverings.
 */
public final class ProofWriter implements Closeable {
    /** Past this many, and twice as many as one model has needed, ids are forgotten and defined again if needed. */
    private static final int MAX_REMEMBERED = 500_000;

    /** Weak, because a step that the solver has dropped cannot be cited again. */
    private final Map<Step, Integer> stepIds = new WeakHashMap<>();

    private final Map<Literal, Integer> inputIds = new HashMap<>();
    private final CertificateWriter out;
    private @Nullable Definitions known;
    private int stepCount;
    private long remembering;

    /** The latest model that was written with the present ids. */
    private @Nullable Snapshot lastModel;

    private int version;

    /** Starts a document of the lowest format version that its queries need. */
    public ProofWriter(OutputStream out) throws IOException {
        this(out, 1);
    }

    /** Starts a document of this format version at least. */
    public ProofWriter(OutputStream out, int version) throws IOException {
        this.out = version == 1 ? new CertificateWriter(out) : new CertificateWriter(out, version);
        this.version = version;
    }

    /** From the next query on, the script must be read as this version of the format, or a later one, reads it. */
    public void requireVersion(int least) {
        version = Math.max(version, least);
    }

    /** Appends the next query, for an outcome over the given table, and flushes it. */
    public void write(Formulas formulas, Outcome outcome) throws IOException {
        write(formulas, outcome, null);
    }

    /** As {@link #write(Formulas, Outcome)}. With optima the entry is a sat that says how far they got, whatever the outcome. */
    public void write(Formulas formulas, Outcome outcome, @Nullable Optima optima) throws IOException {
        requireVersion(formulas.isRealArithmetic() && optima == null ? 1 : 3);
        Query query = query(
                formulas, optima == null ? outcome : optima.model(), optima == null ? List.of() : optima.extrema());
        out.write(new Query(query.definitions(), query.steps(), query.answer(), version));
        version = out.version();
    }

    /**
     * Appends the entry of a deriving command. Its refutations have tables of their own, and what is known of the
     * queries' table is kept for the next query.
     */
    public void writeDerived(List<String> results, List<Refutation> refutations) throws IOException {
        Definitions ofQueries = known == null ? new Definitions(new Formulas(), 0) : known;
        Definitions definitions = ofQueries;
        List<Definition> fresh = new ArrayList<>();
        List<org.calcert.certificate.Step> steps = new ArrayList<>();
        List<Integer> ids = new ArrayList<>();
        for (Refutation refutation : refutations) {
            if (definitions.formulas != refutation.formulas()) {
                definitions = new Definitions(refutation.formulas(), definitions.count());
            }
            addSteps(definitions, refutation.step(), steps);
            ids.add(id(refutation.step()));
            fresh.addAll(definitions.take());
        }
        ofQueries.continueAfter(definitions.count());
        known = ofQueries;
        out.write(new Query(fresh, steps, new Query.Derived(results, ids)));
        version = out.version();
    }

    /** Appends the entry of a deriving command that has no result. */
    public void writeUnderived() throws IOException {
        out.write(new Query(List.of(), List.of(), new Query.Underived()));
        version = out.version();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private Query query(Formulas formulas, Outcome outcome, List<Extremum> extrema) {
        if (known == null || known.formulas != formulas || known.remembered() > remembering) {
            known = new Definitions(formulas, known == null ? 0 : known.count());
            inputIds.clear();
            lastModel = null;
            remembering = MAX_REMEMBERED;
        }
        Definitions definitions = known;
        List<org.calcert.certificate.Step> steps = new ArrayList<>();
        Query.Answer answer;
        if (outcome instanceof Outcome.Sat sat) {
            Model model = model(definitions, sat, version > 1 ? lastModel : null, steps);
            lastModel = sat.inexact() == null ? sat.model().snapshot() : null;
            OptimumExport export =
                    new OptimumExport(definitions, sat, own -> model(definitions, own, null, steps), step -> {
                        addSteps(definitions, step, steps);
                        return id(step);
                    });
            answer = new Query.Sat(model, extrema.stream().map(export::optimum).toList());
        } else if (outcome instanceof Outcome.Unsat unsat) {
            addSteps(definitions, unsat.refutation(), steps);
            answer = new Query.Unsat(id(unsat.refutation()));
        } else {
            answer = new Query.Unknown(((Outcome.Unknown) outcome).reason());
        }
        List<Definition> fresh = definitions.take();
        // Only a model can need all that is asserted, and so would need it all again.
        remembering = Math.max(remembering, outcome instanceof Outcome.Sat ? 2L * fresh.size() : 0);
        return new Query(fresh, steps, answer);
    }

    private Model.Claim claim(Definitions definitions, Claim claim, List<org.calcert.certificate.Step> steps) {
        if (claim.step().rule() instanceof Rule.Connective witness) {
            return new Model.Witness(definitions.formula(witness.formula()));
        }
        addSteps(definitions, claim.step(), steps);
        return new Model.Derived(definitions.literal(claim.literal()), id(claim.step()));
    }

    /** Premises first, with an explicit stack: chains of steps are as long as the search. */
    private void addSteps(Definitions definitions, Step goal, List<org.calcert.certificate.Step> steps) {
        Deque<Step> open = new ArrayDeque<>();
        // The rule of a lemma is made on demand, and only once.
        Map<Step, Rule> waiting = new HashMap<>();
        open.push(goal);
        while (!open.isEmpty()) {
            Step step = open.peek();
            int before = open.size();
            if (stepIds.containsKey(step)) {
                open.pop();
                continue;
            }
            Rule rule = waiting.remove(step);
            rule = rule != null ? rule : step.rule();
            Step[] premises = rule.premises();
            for (int i = premises.length - 1; i >= 0; i--) {
                if (!stepIds.containsKey(premises[i])) {
                    open.push(premises[i]);
                }
            }
            if (open.size() == before) {
                // Each query makes its own input steps, but one for a literal is enough.
                Integer same = step.isInput() && definitions == known
                        ? inputIds.putIfAbsent(step.clause()[0], stepCount + 1)
                        : null;
                if (same == null) {
                    steps.add(step(definitions, step, rule, ++stepCount));
                }
                stepIds.put(open.pop(), same == null ? stepCount : same);
            } else {
                waiting.put(step, rule);
            }
        }
    }

    private int id(Step step) {
        return Objects.requireNonNull(stepIds.get(step));
    }

    private org.calcert.certificate.Step step(Definitions definitions, Step step, Rule rule, int id) {
        int[] clause = definitions.clause(step.clause());
        if (rule instanceof Rule.Resolution) {
            int[] hints = new int[rule.premises().length];
            for (int i = 0; i < hints.length; i++) {
                hints[i] = id(rule.premises()[i]);
            }
            return new Resolution(id, clause, hints);
        } else if (rule instanceof Rule.Connective connective) {
            return new Defining(id, clause, definitions.formula(connective.formula()));
        } else if (rule instanceof Rule.Auxiliary auxiliary) {
            return new Defining(id, clause, definitions.variable(auxiliary.variable()));
        } else if (rule instanceof Rule.Congruence pair) {
            return new Congruence(id, clause, definitions.variable(pair.first()), definitions.variable(pair.second()));
        } else if (rule instanceof Rule.Rewrite rewrite) {
            return new Rewrite(
                    id,
                    clause,
                    Definitions.relation(rewrite.sign()),
                    definitions.polynomial(rewrite.from()),
                    definitions.polynomial(rewrite.to()),
                    Definitions.rational(rewrite.scale()),
                    equations(definitions, rewrite.equations()));
        } else if (rule instanceof Rule.Combination sum) {
            return new Combination(
                    id, clause, summands(definitions, sum.summands()), equations(definitions, sum.equations()));
        } else if (rule instanceof Rule.Rounded rounded) {
            Rule.Combination sum = rounded.sum();
            return new Rounded(
                    id, clause, summands(definitions, sum.summands()), equations(definitions, sum.equations()));
        } else if (rule instanceof Rule.Branch branch) {
            return new Branch(id, clause, definitions.polynomial(branch.polynomial()));
        } else if (rule instanceof Rule.Cover coverings) {
            return new Cover(id, clause, new CoveringExport(definitions, stepIds).covering(coverings.covering()));
        } else if (rule instanceof Rule.Reasoned reasoned) {
            return new Reasoned(id, clause, new CoveringExport(definitions, stepIds).reason(reasoned.reason()));
        } else if (rule instanceof Rule.Generalize general) {
            return new Generalize(id, clause, definitions.formula(general.exists()), id(general.premise()));
        } else if (rule instanceof Rule.Instance instance) {
            return new Instance(id, clause, id(instance.premise()), definitions.replacements(instance.images()));
        } else if (rule instanceof Rule.Law law) {
            return new TranscendentalExport(definitions).law(id, clause, law);
        } else if (rule instanceof Rule.Box box) {
            return new TranscendentalExport(definitions).box(id, clause, box);
        }
        if (rule instanceof Rule.Input) {
            return new Input(id, clause);
        }
        throw new IllegalStateException("the format has no rule for " + rule.getClass());
    }

    private static List<Summand> summands(Definitions definitions, List<Rule.Summand> summands) {
        List<Summand> result = new ArrayList<>();
        for (Rule.Summand summand : summands) {
            Polynomial square = summand.square();
            result.add(new Summand(
                    Definitions.rational(summand.coefficient()),
                    square == null ? 0 : definitions.polynomial(square),
                    definitions.literals(summand.factors())));
        }
        return result;
    }

    private static List<Equation> equations(Definitions definitions, List<Rule.Equation> equations) {
        List<Equation> result = new ArrayList<>();
        for (Rule.Equation equation : equations) {
            result.add(new Equation(
                    definitions.literal(equation.literal()),
                    Definitions.rational(equation.coefficient()),
                    equation.multiplier().equals(Polynomial.ONE) ? 0 : definitions.polynomial(equation.multiplier())));
        }
        return result;
    }

    private Model model(
            Definitions definitions,
            Outcome.Sat sat,
            @Nullable Snapshot earlier,
            List<org.calcert.certificate.Step> steps) {
        List<Model.Claim> claims = new ArrayList<>();
        for (Claim claim : sat.claims()) {
            claims.add(claim(definitions, claim, steps));
        }
        Structure structure = sat.model().structure();
        claims.addAll(definitions.claims(structure));
        if (sat.inexact() != null) {
            Model exact = model(definitions, sat.model().snapshot(), null, claims);
            Inexact rest = new TranscendentalExport(definitions).inexact(sat.inexact());
            return new Model(exact.trues(), exact.reals(), claims, false, exact.falses(), rest);
        }
        // Values that are left over from an earlier model need not fit the structure.
        return model(definitions, sat.model().snapshot(), structure.isEmpty() ? earlier : null, claims);
    }

    /** Version 2 gives a model as its changes from an earlier one. */
    static Model model(Definitions definitions, Snapshot values, @Nullable Snapshot earlier, List<Model.Claim> claims) {
        Snapshot since = earlier == null ? Snapshot.EMPTY : earlier;
        List<Model.Value> reals = new ArrayList<>();
        for (Assignment.Value value : values.valuesSince(since)) {
            // The value of a function outside its domain has a list of its own.
            if (definitions.formulas.variable(value.variable()) instanceof Transcendental) {
                continue;
            }
            int variable = definitions.variable(value.variable());
            Real number = value.number();
            Polynomial defining = value.polynomial();
            if (number.isRational()) {
                reals.add(new Model.Exact(variable, Definitions.rational(number.rational())));
            } else if (defining != null) {
                reals.add(new Model.Indexed(variable, definitions.polynomial(defining), value.index()));
            } else {
                int minimal =
                        definitions.polynomial(Polynomial.univariate(value.variable(), number.minimalPolynomial()));
                reals.add(new Model.Indexed(variable, minimal, number.rootIndex()));
            }
        }
        IntStack trues = new IntStack();
        IntStack falses = new IntStack();
        for (Literal bool : values.truthsSince(since)) {
            if (bool.formula().kind() == Formula.Kind.BOOL && (earlier != null || !bool.isNegated())) {
                (bool.isNegated() ? falses : trues).add(definitions.formula(bool.formula()));
            }
        }
        trues.sort();
        return new Model(trues.toArray(), reals, claims, earlier != null, falses.toArray());
    }
}
