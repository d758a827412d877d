package org.calcert.spark.cluster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command line, from which each part of the program takes the options that it knows. */
public final class Arguments {
    private final List<String> rest;

    public Arguments(List<String> args) {
        this.rest = new ArrayList<>(args);
    }

    /** Takes every {@code FLAG VALUE} and {@code FLAG=VALUE}. */
    public List<String> values(String flag) throws IOException {
        List<String> values = new ArrayList<>();
        int i = 0;
        while (i < end()) {
            if (rest.get(i).equals(flag) || rest.get(i).startsWith(flag + "=")) {
                String arg = rest.remove(i);
                String value = !arg.equals(flag) ? arg.substring(flag.length() + 1) : i < end() ? rest.remove(i) : "";
                if (value.isEmpty() || value.startsWith("--")) {
                    throw new IOException(flag + " needs a value");
                }
                values.add(value);
            } else {
                i++;
            }
        }
        return values;
    }

    /** Takes an option, of which the last counts. */
    public @Nullable String value(String flag) throws IOException {
        List<String> values = values(flag);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    /** Takes an option that has no value. */
    public boolean has(String flag) {
        return rest.subList(0, end()).removeIf(flag::equals);
    }

    /** Refuses an option that is left and begins like one of these, which differ in their first letters. */
    public void refuseMistyped(List<String> flags) throws IOException {
        for (String arg : rest.subList(0, end())) {
            for (String flag : flags) {
                if (arg.startsWith("-") && arg.replace("-", "").regionMatches(true, 0, flag, 2, 2)) {
                    throw new IOException("unknown option " + arg + "; did you mean " + flag + "?");
                }
            }
        }
    }

    /** What is left, in which there must be no option. */
    public List<String> operands() throws IOException {
        List<String> operands = new ArrayList<>(rest.subList(0, end()));
        for (String arg : operands) {
            if (arg.startsWith("-")) {
                throw new IOException("unknown option " + arg + "; see calcert-spark --help");
            }
        }
        operands.addAll(rest.subList(Math.min(end() + 1, rest.size()), rest.size()));
        return operands;
    }

    public List<String> rest() {
        return List.copyOf(rest);
    }

    /** After {@code --} nothing is an option. */
    private int end() {
        return rest.contains("--") ? rest.indexOf("--") : rest.size();
    }
}
