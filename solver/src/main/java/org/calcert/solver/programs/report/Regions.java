package org.calcert.solver.programs.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.calcert.solver.algebra.poly.Polynomial;
import org.calcert.solver.core.formula.Formula;
import org.calcert.solver.core.formula.Formulas;
import org.calcert.solver.core.formula.Literal;
import org.calcert.solver.core.formula.Sort;
import org.calcert.solver.core.formula.Variable;
import org.calcert.solver.derive.condition.Vocabulary;
import org.calcert.solver.derive.condition.Workspace;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Environment;
import org.calcert.solver.frontend.smtlib.Fault;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Lowering;
import org.calcert.solver.frontend.term.Printer;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.work.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * The results that a certificate has, or else that a script of evidence lists. One with one or two real variables gets
 * its {@link Region}. Definitions are in the certificate's layout, with ids that no certificate has.
 */
final class Regions {
    private static final Pattern LIST =
            Pattern.compile("^\\(set-info :calcert-results \\((.*)\\)\\)$", Pattern.MULTILINE);
    private static final Pattern NAME = Pattern.compile("\\|[^|]*\\||[^\\s|()]+");
    private static final int MOST_RESULTS = 20;
    private static final long FIRST_ID = 1L << 32;

    private final Environment environment =
            new Environment(new Session(EngineOptions.DEFAULT, false, new Statistics()));
    private final Lowering lowering = new Lowering(new Formulas());
    private final Workspace space = new Workspace(lowering.formulas(), EngineOptions.DEFAULT);
    private final JsonArray definitions = new JsonArray();

    /** Keyed by a formula, a polynomial or the index of a variable. */
    private final Map<Object, Long> ids = new HashMap<>();

    private Regions() {}

    /** Has no results unless the script is read without a fault, and has no scopes. */
    static JsonObject of(String script, List<String> certified, Locator locator) {
        Regions regions = new Regions();
        JsonArray results = new JsonArray();
        Matcher list = LIST.matcher(script);
        try {
            if (!certified.isEmpty()) {
                regions.environment.load(new StringReader(script));
                for (String text : certified.subList(0, Math.min(certified.size(), MOST_RESULTS))) {
                    results.add(regions.result("result " + (results.size() + 1), text, locator));
                }
            } else if (list.find()) {
                regions.environment.load(new StringReader(script));
                NAME.matcher(list.group(1))
                        .results()
                        .limit(MOST_RESULTS)
                        .forEach(name -> results.add(regions.result(name.group(), name.group(), locator)));
            }
        } catch (Fault | Limits.Exceeded unreadable) {
            results.asList().clear();
        }
        JsonObject json = new JsonObject();
        json.add("results", results);
        json.addProperty("certified", !certified.isEmpty());
        json.add("definitions", regions.definitions);
        return json;
    }

    private JsonObject result(String name, String text, Locator locator) {
        Term term = environment.parse(text, Sort.BOOL);
        JsonObject json = new JsonObject();
        json.addProperty("name", name);
        json.addProperty("text", Printer.text(term));
        Literal formula = lowering.literal(term);
        json.add("region", locator.attempt(() -> region(space.connectives().plain(formula))));
        return json;
    }

    private @Nullable JsonObject region(Literal formula) {
        Vocabulary words = space.vocabulary(formula);
        List<Integer> variables = new ArrayList<>(words.variables());
        if (variables.isEmpty()
                || variables.size() > 2
                || !words.leaves().stream().allMatch(Formula::isAtom)
                || variables.stream()
                        .anyMatch(
                                variable -> space.formulas().variable(variable).isAuxiliary())) {
            return null;
        }
        variables.sort(Comparator.comparing(this::name));
        JsonObject json = new JsonObject();
        json.addProperty("formula", literal(formula));
        json.addProperty("x", variable(variables.get(0)));
        if (variables.size() == 2) {
            json.addProperty("y", variable(variables.get(1)));
        }
        json.add("cells", new Region(space, formula, variables, this::polynomial).cells());
        return json;
    }

    private String name(int variable) {
        return ((Variable.Declared) space.formulas().variable(variable)).name();
    }

    private long variable(int variable) {
        return define(variable, "real", "name", () -> new JsonPrimitive(name(variable)));
    }

    private long polynomial(Polynomial p) {
        return define(p, "polynomial", "terms", () -> {
            JsonArray terms = new JsonArray();
            for (int i = 0; i < p.termCount(); i++) {
                JsonArray term = new JsonArray();
                term.add(p.coefficient(i).toString());
                for (int k = 0; k < p.monomial(i).size(); k++) {
                    term.add(variable(p.monomial(i).variable(k)));
                    term.add(p.monomial(i).exponent(k));
                }
                terms.add(term);
            }
            return terms;
        });
    }

    private long literal(Literal literal) {
        Formula formula = literal.formula();
        String kind = formula.kind().name().toLowerCase(Locale.ROOT);
        long id = formula.isAtom()
                ? define(formula, kind, "polynomial", () -> new JsonPrimitive(polynomial(formula.polynomial())))
                : define(formula, kind, "args", () -> {
                    JsonArray args = new JsonArray();
                    Arrays.stream(formula.args()).forEach(arg -> args.add(literal(arg)));
                    return args;
                });
        return literal.isNegated() ? -id : id;
    }

    private long define(Object defined, String kind, String key, Supplier<JsonElement> parts) {
        Long id = ids.get(defined);
        if (id == null) {
            JsonObject json = new JsonObject();
            json.add(key, parts.get());
            id = FIRST_ID + definitions.size();
            json.addProperty("id", id);
            json.addProperty("kind", kind);
            definitions.add(json);
            ids.put(defined, id);
        }
        return id;
    }
}
