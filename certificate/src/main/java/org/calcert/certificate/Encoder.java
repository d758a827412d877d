package org.calcert.certificate;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes one definition, step or model as compact JSON. */
final class Encoder {
    private final JsonWriter json;

    /** Where the text goes if the short forms of version 2 are used; else null. */
    private final @Nullable SharedParts parts;

    Encoder(Writer out) {
        this.json = new JsonWriter(out);
        this.parts = out instanceof SharedParts shared ? shared : null;
    }

    private void beginPart() throws IOException {
        json.beginObject();
        if (parts != null) {
            parts.beginPart();
        }
    }

    private void endPart(String kind) throws IOException {
        json.endObject();
        if (parts != null) {
            parts.endPart(kind);
        }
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
        } else if (definition instanceof Definition.Bound bound) {
            json.value("bound").name("index").value(bound.index());
            if (!bound.sort().equals(Sort.REAL)) {
                sort(json.name("sort"), bound.sort());
            }
        } else if (definition instanceof Definition.Exists exists) {
            json.value("exists");
            integers("variables", exists.variables());
            json.name("body").value(exists.body());
        } else if (definition instanceof Definition.Sqrt sqrt) {
            json.value("sqrt").name("radicand").value(sqrt.radicand());
        } else if (definition instanceof Definition.Algebraic algebraic) {
            json.value("algebraic").name("coefficients").beginArray();
            for (BigInteger coefficient : algebraic.coefficients()) {
                json.value(coefficient.toString());
            }
            json.endArray().name("index").value(algebraic.index());
        } else if (definition instanceof Definition.True) {
            json.value("true");
        } else {
            sorted(definition);
        }
        json.endObject();
    }

    /** The kinds that came with sorts, in version 3. */
    private void sorted(Definition definition) throws IOException {
        if (definition instanceof Definition.Constant constant) {
            json.value("constant").name("name").value(constant.name());
            sort(json.name("sort"), constant.sort());
        } else if (definition instanceof Definition.Operation operation) {
            json.value(operation.operator().key());
            integers("args", operation.args());
        } else if (definition instanceof Definition.Apply apply) {
            json.value("apply").name("function").value(apply.function());
            integers("args", apply.args());
        } else if (definition instanceof Definition.Function function) {
            json.value("function")
                    .name("name")
                    .value(function.name())
                    .name("args")
                    .beginArray();
            for (Sort sort : function.args()) {
                sort(json, sort);
            }
            sort(json.endArray().name("result"), function.result());
        } else if (definition instanceof Definition.DeclaredSort sort) {
            json.value("sort").name("name").value(sort.name());
            if (!sort.constructors().isEmpty()) {
                json.name("constructors").beginArray();
                for (String constructor : sort.constructors()) {
                    json.value(constructor);
                }
                json.endArray();
            }
        } else {
            throw new IllegalStateException("no layout for " + definition.getClass());
        }
    }

    private static void sort(JsonWriter out, Sort sort) throws IOException {
        if (sort instanceof Sort.Declared declared) {
            out.value(declared.id());
        } else {
            out.value(((Sort.BuiltIn) sort).name());
        }
    }

    void step(Step step) throws IOException {
        json.beginObject().name("id").value(step.id()).name("rule").value(step.rule());
        if (parts == null || !ImpliedClause.fits(step)) {
            integers("clause", step.clause());
        }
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
            sum(combination.summands(), combination.equations());
        } else if (step instanceof Step.Rounded rounded) {
            sum(rounded.summands(), rounded.equations());
        } else if (step instanceof Step.Branch branch) {
            json.name("polynomial").value(branch.polynomial());
        } else if (step instanceof Step.Law law) {
            TranscendentalLayout.write(law, json);
        } else if (step instanceof Step.Box box) {
            TranscendentalLayout.write(box, json);
        } else if (step instanceof Step.Cover cover) {
            reason(new Covering.ByCovering(cover.covering()));
        } else if (step instanceof Step.Reasoned reasoned) {
            reason(reasoned.reason());
        } else if (step instanceof Step.Generalize generalize) {
            json.name("of").value(generalize.of()).name("premise").value(generalize.premise());
        } else if (step instanceof Step.Instance instance) {
            json.name("premise").value(instance.premise()).name("substitution").beginArray();
            for (Step.Replacement replacement : instance.substitution()) {
                json.beginObject().name("variable").value(replacement.variable());
                json.name("polynomial").value(replacement.polynomial()).endObject();
            }
            json.endArray();
        } else if (!(step instanceof Step.Input)) {
            throw new IllegalStateException("no layout for " + step.getClass());
        }
        json.endObject();
    }

    private void sum(List<Step.Summand> summands, List<Step.Equation> equations) throws IOException {
        json.name("summands").beginArray();
        for (Step.Summand summand : summands) {
            beginPart();
            rational("coefficient", summand.coefficient());
            if (summand.square() != 0) {
                json.name("square").value(summand.square());
            }
            if (summand.factors().length > 0) {
                integers("factors", summand.factors());
            }
            endPart("summand");
        }
        json.endArray();
        if (!equations.isEmpty()) {
            equations(equations);
        }
    }

    private void equations(List<Step.Equation> equations) throws IOException {
        json.name("equations").beginArray();
        for (Step.Equation equation : equations) {
            beginPart();
            json.name("literal").value(equation.literal());
            if (!equation.coefficient()
                    .numerator()
                    .equals(equation.coefficient().denominator())) {
                rational("coefficient", equation.coefficient());
            }
            if (equation.multiplier() != 0) {
                json.name("multiplier").value(equation.multiplier());
            }
            endPart("equation");
        }
        json.endArray();
    }

    /** Punctuation that follows a nested reason. */
    private enum Mark {
        END_OBJECT,
        END_ARRAY,
        END_CELL,
        ELSE
    }

    /** Writes a reason's key and value. Reasons nest deeply, so what is still to be written is on an explicit stack. */
    private void reason(Covering.Reason outermost) throws IOException {
        Deque<Object> rest = new ArrayDeque<>(List.of(outermost));
        while (!rest.isEmpty()) {
            Object next = rest.pop();
            if (next instanceof Covering.Cell cell) {
                begin(cell);
                schedule(rest, cell.reason(), Mark.END_CELL);
            } else if (next instanceof Covering.ByClause clause) {
                json.name("clause").value(clause.step());
            } else if (next instanceof Covering.ByConstraint constraint) {
                json.name("constraint").value(constraint.literal());
            } else if (next instanceof Covering.ByCovering inner) {
                begin("covering", inner.covering(), rest);
            } else if (next instanceof Covering.ByChoose inner) {
                begin("choose", inner.covering(), rest);
            } else if (next instanceof Covering.BySplit split) {
                json.name("split").beginObject().name("literal").value(split.literal());
                json.name("then").beginObject();
                schedule(rest, split.then(), Mark.ELSE, split.otherwise(), Mark.END_OBJECT, Mark.END_OBJECT);
            } else if (next instanceof Covering.ByOpen open) {
                json.name("open").beginObject().name("of").value(open.of());
                json.name("reason").beginObject();
                schedule(rest, open.reason(), Mark.END_OBJECT, Mark.END_OBJECT);
            } else if (next == Mark.ELSE) {
                json.endObject().name("else").beginObject();
            } else if (next == Mark.END_CELL) {
                endPart("cell");
            } else if (next == Mark.END_ARRAY) {
                json.endArray();
            } else {
                json.endObject();
            }
        }
    }

    /** Puts items before all that is waiting, in their order. */
    private static void schedule(Deque<Object> rest, Object... items) {
        for (int i = items.length - 1; i >= 0; i--) {
            rest.push(items[i]);
        }
    }

    private void begin(String key, Covering covering, Deque<Object> rest) throws IOException {
        json.name(key).beginObject().name("variable").value(covering.variable());
        json.name("projection").beginArray();
        for (Covering.Entry entry : covering.projection()) {
            beginPart();
            json.name("origin").value(entry.origin().key());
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
            json.endArray();
            endPart("entry");
        }
        json.endArray().name("cells").beginArray();
        schedule(rest, Mark.END_ARRAY, Mark.END_OBJECT);
        schedule(rest, covering.cells().toArray());
    }

    private void begin(Covering.Cell cell) throws IOException {
        beginPart();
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
        if (model.changes()) {
            json.name("changes").value(true);
        }
        integers("true", model.trues());
        if (model.falses().length > 0) {
            integers("false", model.falses());
        }
        json.name("reals").jsonValue(reals(model.reals()));
        if (!model.claims().isEmpty()) {
            claims(model.claims());
        }
        Inexact inexact = model.inexact();
        if (inexact != null) {
            TranscendentalLayout.write(inexact, json.name("inexact"));
        }
        json.endObject();
    }

    /** The bulk of a certificate of many queries. Nothing in it needs escaping, so it is spelled without the library. */
    private static String reals(List<Model.Value> values) {
        StringBuilder text = new StringBuilder(32 * values.size() + 2).append('[');
        for (Model.Value value : values) {
            text.append(text.length() == 1 ? "{\"variable\":" : ",{\"variable\":")
                    .append(value.variable());
            if (value instanceof Model.Exact exact) {
                exact.value().appendTo(text.append(",\"value\":\"")).append("\"}");
            } else if (value instanceof Model.Indexed root) {
                text.append(",\"polynomial\":").append(root.polynomial());
                text.append(",\"index\":").append(root.index()).append('}');
            } else if (value instanceof Model.Isolated root) {
                text.append(",\"polynomial\":").append(root.polynomial());
                root.lower().appendTo(text.append(",\"lower\":\""));
                root.upper().appendTo(text.append("\",\"upper\":\"")).append("\"}");
            }
        }
        return text.append(']').toString();
    }

    private void claims(List<Model.Claim> claims) throws IOException {
        json.name("claims").beginArray();
        for (Model.Claim claim : claims) {
            json.beginObject();
            if (claim instanceof Model.Witness witness) {
                json.name("witness").value(witness.of());
            } else if (claim instanceof Model.Derived derived) {
                json.name("literal").value(derived.literal()).name("step").value(derived.step());
            } else if (claim instanceof Model.Interpreted function) {
                json.name("function").value(function.function());
                integers("parameters", function.parameters());
                json.name("body").value(function.body());
            } else if (claim instanceof Model.Finite sort) {
                json.name("sort").value(sort.sort()).name("size").value(sort.size());
            }
            json.endObject();
        }
        json.endArray();
    }

    private void rational(String key, Rational value) throws IOException {
        json.name(key).value(value.toString());
    }

    private void integers(String key, int... values) throws IOException {
        StringBuilder text = new StringBuilder(7 * values.length + 2).append('[');
        for (int i = 0; i < values.length; i++) {
            (i == 0 ? text : text.append(',')).append(values[i]);
        }
        json.name(key).jsonValue(text.append(']').toString());
    }
}
