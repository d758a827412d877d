package org.calcert.checker;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;

/** Random and systematic changes to certificates. */
final class Json {
    private Json() {}

    /** Every array and object inside, and the element itself. */
    static List<JsonElement> containers(JsonElement element) {
        List<JsonElement> all = new ArrayList<>();
        if (element.isJsonArray() || element.isJsonObject()) {
            all.add(element);
            Collection<JsonElement> children = element.isJsonArray()
                    ? element.getAsJsonArray().asList()
                    : element.getAsJsonObject().asMap().values();
            children.forEach(child -> all.addAll(containers(child)));
        }
        return all;
    }

    /** Drops, repeats or changes one value. */
    static String mutate(String json, Random random) {
        JsonElement root = JsonParser.parseString(json);
        List<JsonElement> containers = containers(root.getAsJsonObject().get("queries"));
        containers.removeIf(c -> c.isJsonArray() && c.getAsJsonArray().isEmpty());
        JsonElement target = containers.get(random.nextInt(containers.size()));
        if (target instanceof JsonArray array) {
            int at = random.nextInt(array.size());
            switch (random.nextInt(4)) {
                case 0 -> array.remove(at);
                case 1 -> array.add(array.get(at));
                default -> array.set(at, changed(array.get(at), random));
            }
        } else if (target instanceof JsonObject object) {
            String key = List.copyOf(object.keySet()).get(random.nextInt(object.size()));
            if (random.nextInt(6) == 0) {
                object.remove(key);
            } else {
                object.add(key, changed(object.get(key), random));
            }
        }
        return root.toString();
    }

    private static JsonElement changed(JsonElement value, Random random) {
        if (!(value instanceof JsonPrimitive primitive)) {
            return value.isJsonArray() ? new JsonArray() : value;
        } else if (primitive.isBoolean()) {
            return new JsonPrimitive(!primitive.getAsBoolean());
        } else if (primitive.isNumber()) {
            int n = primitive.getAsInt();
            return new JsonPrimitive(
                    List.of(n + 1, n - 1, -n, n + 2, 0, Integer.MAX_VALUE).get(random.nextInt(6)));
        }
        List<String> options = primitive.getAsString().matches("[-/0-9]+")
                ? List.of("0", "1", "-1", "2", "-1/2")
                : List.of("positive", "negative", "zero", "x", "y", "input", "constraint", "discriminant", "true");
        return new JsonPrimitive(options.get(random.nextInt(options.size())));
    }

    /** Indented, with every object's keys in reverse alphabetical order or in alphabetical order. */
    static String reordered(String json, boolean reverse) {
        JsonElement root = JsonParser.parseString(json);
        for (JsonElement container : containers(root)) {
            if (container instanceof JsonObject object) {
                TreeSet<String> keys = new TreeSet<>(object.keySet());
                (reverse ? keys.descendingSet() : keys).forEach(key -> object.add(key, object.remove(key)));
            }
        }
        return new GsonBuilder().setPrettyPrinting().create().toJson(root);
    }
}
