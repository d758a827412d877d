package org.calcert.solver.frontend.smtlib;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Assertion;
import org.calcert.solver.frontend.session.Candidates;
import org.calcert.solver.frontend.session.Reason;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.optimize.Optima;
import org.calcert.solver.search.engine.Outcome;

/** The replies to the commands that ask about the last answer. */
record Inspection(
        Answer answer,
        CheckCommand query,
        ResourceLimit limit,
        Environment environment,
        Settings settings,
        ModelText text) {
    Inspection(Answer answer, CheckCommand query, ResourceLimit limit, Environment environment, Settings settings) {
        this(answer, query, limit, environment, settings, new ModelText(answer, environment, settings));
    }

    /** The best model of one objective, counted from 0. */
    private ModelText ofObjective(int index, long place) {
        Optima optima = answer.optima();
        if (optima == null || index >= optima.extrema().size()) {
            throw new Fault(place, "there is no model for objective " + index, false);
        }
        return new ModelText(answer.with(optima.extrema().get(index).model()), environment, settings);
    }

    String reason() {
        String word = Reason.of((Outcome.Unknown) answer.outcome()).word();
        return settings.asZ3() ? Syntax.string(word) : word;
    }

    String values(ValueRequest request, long place) {
        ModelText model = request.objective() < 0 ? text : ofObjective(request.objective(), place);
        List<String> pairs =
                request.pairs().stream().map(pair -> pair.apply(model)).toList();
        if (model.isInfix()) {
            return String.join("\n", pairs);
        }
        return settings.asZ3() ? "(" + String.join("\n ", pairs) + ")" : list(pairs);
    }

    String objectives() {
        // Z3 writes a whole optimum without a point, whatever its sort.
        return Objectives.text(answer.ranges(), (value, sort) -> text.text(value, settings.asZ3() ? Sort.INT : sort));
    }

    String assignment() {
        List<String> pairs = new ArrayList<>();
        for (Map.Entry<String, Symbol> entry : environment.symbols.all().entrySet()) {
            if (entry.getValue() instanceof Symbol.Value named
                    && named.origin() == Symbol.Origin.NAMED
                    && named.term().sort() == Sort.BOOL) {
                pairs.add("(" + Syntax.symbol(entry.getKey()) + " " + value(named.term()) + ")");
            }
        }
        return list(pairs);
    }

    String model() {
        return text.definitions();
    }

    /** The named assertions, or else the assumptions, that are unsatisfiable together with all the rest. */
    String core(boolean names) {
        Candidates named = query.form() == CheckCommand.Form.LITERALS || settings.asZ3()
                ? Candidates.NAMED_AND_ASSUMED
                : Candidates.NAMED;
        Candidates wanted = names ? named : Candidates.ASSUMED;
        List<String> texts = new ArrayList<>();
        for (Assertion assertion : settings.isOn(Settings.MINIMAL_CORES)
                ? environment.session().minimalCore(answer, wanted, limit)
                : answer.core()) {
            if (wanted.includes(assertion)) {
                String name = assertion.name();
                texts.add(name != null ? Syntax.symbol(name) : query.texts().get(assertion.term()));
            }
        }
        return list(texts);
    }

    String proof() {
        return proof(answer.script(), answer.certificate());
    }

    static String proof(String script, String certificate) {
        return "(proof\n :script " + Syntax.string(script) + "\n :certificate " + Syntax.string(certificate) + ")";
    }

    String value(Term term) {
        return text.value(term);
    }

    private static String list(List<String> elements) {
        return "(" + String.join(" ", elements) + ")";
    }
}
