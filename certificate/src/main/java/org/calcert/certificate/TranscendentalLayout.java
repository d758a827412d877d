package org.calcert.certificate;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes the steps {@code law} and {@code box}, and the key {@code inexact} of a model. */
final class TranscendentalLayout {
    private static final int LEAST_PRECISION = 53;
    private static final int GREATEST_PRECISION = 4096;

    private TranscendentalLayout() {}

    static Step.Law law(int id, int[] clause, Fields in) {
        String name = in.text("law");
        for (LawName law : LawName.values()) {
            if (law.key().equals(name)) {
                int polynomial =
                        switch (law) {
                            case PERIOD, POWER -> in.integer("polynomial");
                            case TAYLOR -> in.optional("polynomial");
                            default -> 0;
                        };
                int degree = law == LawName.TAYLOR ? in.integer("degree") : 0;
                return new Step.Law(id, clause, law, in.integers("of"), polynomial, degree);
            }
        }
        throw Fields.fault("unknown law ", name);
    }

    static Step.Box box(int id, int[] clause, Fields step) {
        List<BoxNode> tree = new ArrayList<>();
        for (Fields in : step.objects("tree")) {
            if (in.has("split")) {
                tree.add(in.done(new BoxNode.Split(in.integer("split"), in.rational("at"))));
            } else {
                tree.add(in.done(
                        in.has("faces")
                                ? new BoxNode.Faces(in.integers("faces"), sum(in))
                                : new BoxNode.Leaf(sum(in))));
            }
        }
        return new Step.Box(id, clause, precision(step), solved(step), tree);
    }

    private static List<BoxNode.Weighted> sum(Fields node) {
        List<BoxNode.Weighted> sum = new ArrayList<>(1);
        for (Object element : node.list("sum")) {
            List<?> pair = Fields.as(element, List.class, "sum");
            Fields.require(pair.size() == 2, "expected a literal and a weight in ", "sum");
            sum.add(new BoxNode.Weighted(
                    Fields.as(pair.get(0), Integer.class, "sum"), Fields.rational(pair.get(1), "sum")));
        }
        return sum;
    }

    private static int precision(Fields in) {
        int bits = in.has("precision") ? in.integer("precision") : LEAST_PRECISION;
        Fields.require(bits >= LEAST_PRECISION && bits <= GREATEST_PRECISION, "expected 53 to 4096 in ", "precision");
        return bits;
    }

    private static List<Step.Replacement> solved(Fields outer) {
        List<Step.Replacement> solved = new ArrayList<>();
        for (Fields in : optionalObjects(outer, "solved")) {
            solved.add(in.done(new Step.Replacement(in.integer("variable"), in.integer("polynomial"))));
        }
        return solved;
    }

    private static List<Fields> optionalObjects(Fields in, String key) {
        return in.has(key) ? in.objects(key) : List.of();
    }

    static Inexact inexact(Fields inexact) {
        List<Inexact.Coordinate> box = new ArrayList<>();
        for (Fields in : optionalObjects(inexact, "box")) {
            box.add(in.done(
                    new Inexact.Coordinate(in.integer("variable"), in.rational("lower"), in.rational("upper"))));
        }
        List<List<Rational>> matrix = new ArrayList<>();
        for (Object row : inexact.has("matrix") ? inexact.list("matrix") : List.of()) {
            List<Rational> entries = new ArrayList<>();
            for (Object entry : Fields.as(row, List.class, "matrix")) {
                entries.add(Fields.rational(entry, "matrix"));
            }
            matrix.add(entries);
        }
        List<Model.Exact> outside = new ArrayList<>();
        for (Fields in : optionalObjects(inexact, "outside")) {
            outside.add(in.done(new Model.Exact(in.integer("variable"), in.rational("value"))));
        }
        int[] equations = inexact.has("equations") ? inexact.integers("equations") : new int[0];
        return inexact.done(new Inexact(precision(inexact), box, equations, matrix, solved(inexact), outside));
    }

    static void write(Step.Law law, JsonWriter json) throws IOException {
        json.name("law").value(law.law().key());
        write("of", law.of(), json);
        if (law.polynomial() != 0) {
            json.name("polynomial").value(law.polynomial());
        }
        if (law.law() == LawName.TAYLOR) {
            json.name("degree").value(law.degree());
        }
    }

    static void write(Step.Box box, JsonWriter json) throws IOException {
        write(box.precision(), box.solved(), json);
        json.name("tree").beginArray();
        for (BoxNode node : box.tree()) {
            json.beginObject();
            if (node instanceof BoxNode.Split split) {
                json.name("split").value(split.variable());
                json.name("at").value(split.at().toString());
            } else if (node instanceof BoxNode.Faces faces) {
                write("faces", faces.variables(), json);
                write(faces.sum(), json);
            } else {
                write(((BoxNode.Leaf) node).sum(), json);
            }
            json.endObject();
        }
        json.endArray();
    }

    private static void write(List<BoxNode.Weighted> sum, JsonWriter json) throws IOException {
        json.name("sum").beginArray();
        for (BoxNode.Weighted term : sum) {
            json.beginArray().value(term.literal());
            json.value(term.weight().toString()).endArray();
        }
        json.endArray();
    }

    private static void write(int precision, List<Step.Replacement> solved, JsonWriter json) throws IOException {
        if (precision != LEAST_PRECISION) {
            json.name("precision").value(precision);
        }
        if (!solved.isEmpty()) {
            json.name("solved").beginArray();
            for (Step.Replacement one : solved) {
                json.beginObject().name("variable").value(one.variable());
                json.name("polynomial").value(one.polynomial()).endObject();
            }
            json.endArray();
        }
    }

    static void write(Inexact inexact, JsonWriter json) throws IOException {
        write(inexact.precision(), inexact.solved(), json.beginObject());
        if (!inexact.box().isEmpty()) {
            json.name("box").beginArray();
            for (Inexact.Coordinate coordinate : inexact.box()) {
                json.beginObject().name("variable").value(coordinate.variable());
                json.name("lower").value(coordinate.lower().toString());
                json.name("upper").value(coordinate.upper().toString()).endObject();
            }
            write("equations", inexact.equations(), json.endArray());
            json.name("matrix").beginArray();
            for (List<Rational> row : inexact.matrix()) {
                json.beginArray();
                for (Rational entry : row) {
                    json.value(entry.toString());
                }
                json.endArray();
            }
            json.endArray();
        }
        if (!inexact.outside().isEmpty()) {
            json.name("outside").beginArray();
            for (Model.Exact open : inexact.outside()) {
                json.beginObject().name("variable").value(open.variable());
                json.name("value").value(open.value().toString()).endObject();
            }
            json.endArray();
        }
        json.endObject();
    }

    private static void write(String key, int[] integers, JsonWriter json) throws IOException {
        json.name(key).beginArray();
        for (int integer : integers) {
            json.value(integer);
        }
        json.endArray();
    }
}
