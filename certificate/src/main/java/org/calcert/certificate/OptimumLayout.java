package org.calcert.certificate;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes the key {@code optima} of an entry. */
final class OptimumLayout {
    private OptimumLayout() {}

    static List<Optimum> read(Fields entry, int version) {
        List<Optimum> optima = new ArrayList<>();
        if (version >= 3 && entry.has("optima")) {
            for (Fields in : entry.objects("optima")) {
                optima.add(in.done(optimum(in, version)));
            }
        }
        return optima;
    }

    private static Optimum optimum(Fields in, int version) {
        String result = in.text("result");
        return switch (result) {
            case "attained" ->
                new Optimum.Attained(in.integer("value"), ownModel(in, version), in.integer("refutation"));
            case "approached" ->
                new Optimum.Approached(in.integer("value"), in.integer("refutation"), approach(in, version));
            case "unbounded" -> new Optimum.Unbounded(approach(in, version));
            case "between" ->
                new Optimum.Between(
                        in.optional("value"), ownModel(in, version), in.optional("bound"), in.optional("refutation"));
            default -> throw Fields.fault("unknown result ", result);
        };
    }

    private static @Nullable Model ownModel(Fields in, int version) {
        return in.has("model") ? wholeModel(in, version) : null;
    }

    private static Model wholeModel(Fields in, int version) {
        Fields model = in.take("model", Fields.class);
        Fields.require(!model.has("changes"), "unknown or misplaced key ", "changes");
        return Decoder.model(model, version);
    }

    private static Optimum.Approach approach(Fields optimum, int version) {
        if (optimum.has("limit")) {
            Fields in = optimum.take("limit", Fields.class);
            return in.done(new Optimum.Limit(in.integers("constants"), in.integer("refutation")));
        }
        Fields path = optimum.take("path", Fields.class);
        List<Optimum.Move> moves = new ArrayList<>();
        for (Fields in : path.objects("moves")) {
            moves.add(
                    in.done(new Optimum.Move(in.integer("variable"), in.rational("coefficient"), in.integer("power"))));
        }
        return path.done(new Optimum.Path(wholeModel(path, version), moves));
    }

    /** Follows the entry's model. */
    static void write(List<Optimum> optima, Writer out) throws IOException {
        if (!optima.isEmpty()) {
            out.write(",\"optima\":");
            JsonWriter json = new JsonWriter(out).beginArray();
            for (Optimum optimum : optima) {
                write(optimum, json.beginObject().name("result"));
                json.endObject();
            }
            json.endArray();
        }
    }

    private static void write(Optimum optimum, JsonWriter json) throws IOException {
        if (optimum instanceof Optimum.Attained attained) {
            json.value("attained").name("value").value(attained.value());
            json.name("refutation").value(attained.refutation());
            write(attained.model(), json);
        } else if (optimum instanceof Optimum.Approached approached) {
            json.value("approached").name("value").value(approached.value());
            json.name("refutation").value(approached.refutation());
            write(approached.approach(), json);
        } else if (optimum instanceof Optimum.Unbounded unbounded) {
            write(unbounded.approach(), json.value("unbounded"));
        } else if (optimum instanceof Optimum.Between between) {
            json.value("between");
            if (between.value() != 0) {
                json.name("value").value(between.value());
            }
            if (between.bound() != 0) {
                json.name("bound").value(between.bound()).name("refutation").value(between.refutation());
            }
            write(between.model(), json);
        }
    }

    private static void write(Optimum.Approach approach, JsonWriter json) throws IOException {
        if (approach instanceof Optimum.Path path) {
            write(path.model(), json.name("path").beginObject());
            json.name("moves").beginArray();
            for (Optimum.Move move : path.moves()) {
                json.beginObject().name("variable").value(move.variable());
                json.name("coefficient").value(move.coefficient().toString());
                json.name("power").value(move.power()).endObject();
            }
            json.endArray().endObject();
        } else if (approach instanceof Optimum.Limit limit) {
            json.name("limit").beginObject().name("constants").beginArray();
            for (int constant : limit.constants()) {
                json.value(constant);
            }
            json.endArray().name("refutation").value(limit.refutation()).endObject();
        }
    }

    private static void write(@Nullable Model model, JsonWriter json) throws IOException {
        if (model != null) {
            StringWriter text = new StringWriter();
            new Encoder(text).model(model);
            json.name("model").jsonValue(text.toString());
        }
    }
}
