package org.calcert.certificate;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes one definition, step or model as compact JSON. */
final class Encoder {
    private final JsonWriter json;

    Encoder(JsonWriter json) {
        this.json = json;
    }

    void definition(Definition definition) throws IOException {
        json.beginObject().name("id").value(definition.id()).name("kind");
        if (definition instanceof Definition.Polynomial p) {
            json.value("polynomial").name("terms").beginArray();
            for (Definition.Term term : p.terms()) {
                json.beginArray().value(term.coefficient().toString());
                for (int power : term.powers()) {
                    json.value(power);
                }
                json.endArray();
            }
            json.endArray();
        } else if (definition instanceof Definition.Atom atom) {
            json.value(atom.relation().name().toLowerCase(Locale.ROOT));
            json.name("polynomial").value(atom.polynomial());
        } else if (definition instanceof Definition.Real real) {
            json.value("real").name("name").value(real.name());
        } else if (definition instanceof Definition.Bool bool) {
            json.value("bool").name("name").value(bool.name());
        } else if (definition instanceof Definition.And and) {
            json.value("and");
            integers("args", and.args());
        } else if (definition instanceof Definition.Xor xor) {
            json.value("xor");
            integers("args", xor.left(), xor.right());
        } else if (definition instanceof Definition.Ite ite) {
            json.value("ite");
            integers("args", ite.condition(), ite.then(), ite.otherwise());
        } else if (definition instanceof Definition.Choice choice) {
            json.value("choice").name("condition").value(choice.condition());
            json.name("then").value(choice.then()).name("else").value(choice.otherwise());
        } else if (definition instanceof Definition.Quotient quotient) {
            json.value("quotient").name("numerator").value(quotient.numerator());
            json.name("denominator").value(quotient.denominator());
        } else {
            json.value("true");
        }
        json.endObject();
    }

    void step(Step step) throws IOException {
        json.beginObject().name("id").value(step.id()).name("rule").value(step.rule());
        integers("clause", step.clause());
        if (step instanceof Step.Resolution resolution) {
            integers("hints", resolution.hints());
        } else if (step instanceof Step.Defining defining) {
            json.name("of").value(defining.of());
        } else if (step instanceof Step.Congruence congruence) {
            integers("of", congruence.first(), congruence.second());
        } else if (step instanceof Step.Rewrite rewrite) {
            json.name("relation").value(rewrite.relation().name().toLowerCase(Locale.ROOT));
            json.name("from").value(rewrite.from()).name("to").value(rewrite.to());
            rational("scale", rewrite.scale());
            equations(rewrite.equations());
        } else if (step instanceof Step.Combination combination) {
            summands(combination.summands());
            if (!combination.equations().isEmpty()) {
                equations(combination.equations());
            }
        } else if (step instanceof Step.Cover cover) {
            covering(cover.covering());
        }
        json.endObject();
    }

    private void summands(List<Step.Summand> summands) throws IOException {
        json.name("summands").beginArray();
        for (Step.Summand summand : summands) {
            json.beginObject();
            rational("coefficient", summand.coefficient());
            if (summand.square() != 0) {
                json.name("square").value(summand.square());
            }
            if (summand.factors().length > 0) {
                integers("factors", summand.factors());
            }
            json.endObject();
        }
        json.endArray();
    }

    private void equations(List<Step.Equation> equations) throws IOException {
        json.name("equations").beginArray();
        for (Step.Equation equation : equations) {
            json.beginObject().name("literal").value(equation.literal());
            if (!equation.coefficient()
                    .numerator()
                    .equals(equation.coefficient().denominator())) {
                rational("coefficient", equation.coefficient());
            }
            if (equation.multiplier() != 0) {
                json.name("multiplier").value(equation.multiplier());
            }
            json.endObject();
        }
        json.endArray();
    }

    /** Coverings nest as deep as there are variables, so the open ones are on an explicit stack. */
    private void covering(Covering outermost) throws IOException {
        Deque<Iterator<Covering.Cell>> open = new ArrayDeque<>();
        open.push(begin(outermost));
        while (!open.isEmpty()) {
            if (!open.element().hasNext()) {
                open.pop();
                json.endArray().endObject();
                if (!open.isEmpty()) {
                    json.endObject();
                }
                continue;
            }
            Covering.Cell cell = open.element().next();
            begin(cell);
            if (cell.reason() instanceof Covering.ByCovering inner) {
                open.push(begin(inner.covering()));
            } else if (cell.reason() instanceof Covering.ByClause clause) {
                json.name("clause").value(clause.step()).endObject();
            } else if (cell.reason() instanceof Covering.ByConstraint constraint) {
                json.name("constraint").value(constraint.literal()).endObject();
            }
        }
    }

    private Iterator<Covering.Cell> begin(Covering covering) throws IOException {
        json.name("covering").beginObject().name("variable").value(covering.variable());
        json.name("projection").beginArray();
        for (Covering.Entry entry : covering.projection()) {
            json.beginObject().name("origin").value(entry.origin().key());
            integers("of", entry.of());
            if (entry.origin() == Covering.Origin.COEFFICIENT) {
                json.name("degree").value(entry.degree());
            } else if (entry.origin() == Covering.Origin.DERIVATIVE) {
                integers("by", entry.by());
            }
            json.name("factors").beginArray();
            for (Covering.Factor factor : entry.factors()) {
                json.beginArray()
                        .value(factor.polynomial())
                        .value(factor.exponent())
                        .endArray();
            }
            json.endArray().endObject();
        }
        json.endArray().name("cells").beginArray();
        return covering.cells().iterator();
    }

    private void begin(Covering.Cell cell) throws IOException {
        json.beginObject();
        if (cell.extent() instanceof Covering.Section section) {
            root("section", section.root());
        } else if (cell.extent() instanceof Covering.Sector sector) {
            root("lower", sector.lower());
            root("upper", sector.upper());
            rational("sample", sector.sample());
        }
        json.name("closed").value(cell.closed());
        if (!cell.slack().isEmpty()) {
            json.name("slack").beginArray();
            for (Covering.Component component : cell.slack()) {
                json.beginObject().name("variable").value(component.variable());
                rational("value", component.value());
                json.endObject();
            }
            json.endArray();
        }
    }

    private void root(String key, Covering.@Nullable Root root) throws IOException {
        if (root != null) {
            json.name(key).beginObject().name("polynomial").value(root.polynomial());
            json.name("index").value(root.index()).endObject();
        }
    }

    void model(Model model) throws IOException {
        json.beginObject();
        integers("true", model.trues());
        json.name("reals").beginArray();
        for (Model.Value value : model.reals()) {
            json.beginObject().name("variable").value(value.variable());
            if (value instanceof Model.Exact exact) {
                rational("value", exact.value());
            } else if (value instanceof Model.Indexed root) {
                json.name("polynomial").value(root.polynomial()).name("index").value(root.index());
            } else if (value instanceof Model.Isolated root) {
                json.name("polynomial").value(root.polynomial());
                rational("lower", root.lower());
                rational("upper", root.upper());
            }
            json.endObject();
        }
        json.endArray().endObject();
    }

    private void rational(String key, Rational value) throws IOException {
        json.name(key).value(value.toString());
    }

    private void integers(String key, int... values) throws IOException {
        json.name(key).beginArray();
        for (int value : values) {
            json.value(value);
        }
        json.endArray();
    }
}
