package org.calcert.solver.programs.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.calcert.solver.frontend.smtlib.PeerOptions;
import org.calcert.solver.frontend.smtlib.Settings;
import org.calcert.solver.search.covering.Closure;
import org.calcert.solver.search.engine.EngineOptions;
import org.calcert.solver.search.portfolio.Registry;
import org.calcert.solver.search.portfolio.Selection;
import org.jspecify.annotations.Nullable;

/** A command line that has been checked against the {@link Option} table. */
final class Options {
    private static final int MOST_AT_ONCE = 1024;

    private final Map<Option, String> given = new EnumMap<>(Option.class);
    private final List<String> operands = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();

    private Options() {}

    static Options parse(List<String> args) throws Refusal {
        return parse(args, Option.SOLVER);
    }

    /** Knows only these options. A command that solves also passes over the tuning flags of other solvers. */
    static Options parse(List<String> args, Set<Option> known) throws Refusal {
        Options options = new Options();
        boolean solves = known.containsAll(Option.SOLVER);
        for (int i = 0; i < args.size(); i++) {
            String arg = args.get(i);
            if (arg.equals("--")) {
                options.operands.addAll(args.subList(i + 1, args.size()));
                break;
            } else if (arg.equals("-") || !arg.startsWith("-")) {
                if (!solves || !options.isSetting(arg)) {
                    options.operands.add(arg);
                }
                continue;
            }
            int end = arg.startsWith("--") ? arg.indexOf('=') : arg.indexOf(':');
            String flag = end < 0 ? arg : arg.substring(0, arg.startsWith("--") ? end : end + 1);
            Option option = find(flag, known);
            if (option == null) {
                if (!solves || !PeerOptions.isFlag(flag)) {
                    throw new Refusal("unknown option " + flag + Help.suggestion(flag, known));
                }
                i += end < 0 && PeerOptions.takesValue(flag) ? 1 : 0;
                continue;
            }
            String value = end < 0 ? "" : arg.substring(end + 1);
            if (end < 0 && !option.value.isEmpty() && i + 1 < args.size()) {
                value = args.get(++i);
            }
            options.given.put(option, validated(option, value));
        }
        return options;
    }

    /** Takes in Z3's KEY=value. A file of this name comes first. */
    private boolean isSetting(String arg) {
        int equals = arg.indexOf('=');
        if (equals > 0 && !arg.endsWith(".smt2") && !new File(arg).exists()) {
            String key = arg.substring(0, equals);
            String ours = Settings.setBy(key, arg.substring(equals + 1));
            if (ours != null) {
                settings.put(ours, arg.substring(equals + 1));
            }
            return ours != null || PeerOptions.isZ3Parameter(key);
        }
        return false;
    }

    private static @Nullable Option find(String flag, Set<Option> known) {
        String name =
                switch (flag) {
                    case "-h" -> "--help";
                    case "-version", "-V" -> "--version";
                    case "-L" -> "--lang";
                    case "--minimal-unsat-cores" -> "--minimal-cores";
                    default -> flag;
                };
        for (Option option : known) {
            if (option.flag.equals(name)) {
                return option;
            }
        }
        return null;
    }

    private static String validated(Option option, String value) throws Refusal {
        if (option.value.isEmpty() != value.isEmpty() || value.startsWith("--")) {
            throw new Refusal(option.flag + (option.value.isEmpty() ? " takes no value" : " needs " + option.value));
        } else if (!option.choices().isEmpty() && !option.choices().contains(value)) {
            throw new Refusal(option.flag + " takes one of " + String.join(", ", option.choices()) + ", not " + value);
        } else if (option.value.endsWith("SECONDS") && !isNumber(value, true)) {
            throw new Refusal(option.flag + " needs a number such as 10 or 0.5, not " + value);
        } else if (option.value.equals("N") && !isCount(value)) {
            throw new Refusal(option.flag + " needs a whole number from 1 to " + MOST_AT_ONCE + ", not " + value);
        } else if (option.value.equals("LIST")) {
            for (String name : value.split(",", -1)) {
                if (!Registry.names().contains(name)) {
                    throw new Refusal(option.flag + ": there is no strategy '" + name + "'; there are "
                            + String.join(", ", Registry.names()));
                }
            }
        }
        return value;
    }

    private static boolean isNumber(String text, boolean withPoint) {
        int point = withPoint && text.length() > 1 ? text.indexOf('.') : -1;
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return true;
    }

    private static boolean isCount(String text) {
        int count = text.length() < 10 && isNumber(text, false) ? Integer.parseInt(text) : 0;
        return count >= 1 && count <= MOST_AT_ONCE;
    }

    /** The arguments that are no options. */
    List<String> operands() {
        return operands;
    }

    boolean has(Option option) {
        return given.containsKey(option);
    }

    @Nullable
    String get(Option option) {
        return given.get(option);
    }

    /** 1 unless it is given. */
    int count(Option option) {
        return Integer.parseInt(given.getOrDefault(option, "1"));
    }

    EngineOptions engine() {
        String closure = get(Option.CLOSURE);
        Selection selection = new Selection(
                closure == null
                        ? EngineOptions.DEFAULT.closure()
                        : Closure.valueOf(closure.toUpperCase(Locale.ROOT).replace('-', '_')),
                "covering".equals(get(Option.ENGINE)),
                "declared".equals(get(Option.ORDER)),
                names(Option.STRATEGIES),
                names(Option.WITHOUT));
        return new EngineOptions(selection, count(Option.THREADS));
    }

    private Set<String> names(Option option) {
        String list = get(option);
        return list == null ? Set.of() : Set.copyOf(List.of(list.split(",", -1)));
    }

    /** The SMT-LIB options that the command line sets. */
    Map<String, String> scriptDefaults() {
        Map<String, String> defaults = new HashMap<>(settings);
        if (has(Option.PRINT_SUCCESS)) {
            defaults.put(":print-success", "true");
        }
        if (has(Option.AS_Z3)) {
            defaults.put(Settings.AS_Z3, "true");
        }
        if (has(Option.MINIMAL_CORES)) {
            defaults.put(":minimal-unsat-cores", "true");
        }
        if (has(Option.INFIX)) {
            defaults.put(":pp.infix", "true");
        }
        if (has(Option.VALUES)) {
            defaults.put(":value-format", get(Option.VALUES));
        }
        return defaults;
    }

    /** The lowest format version that a certificate may have. */
    int certificateVersion() {
        String version = given.getOrDefault(Option.CERTIFICATE_VERSION, "auto");
        return version.equals("auto") ? 1 : Integer.parseInt(version);
    }

    /** The same options, with a certificate that also covers derived formulas. */
    Options coveringResults() {
        Options copy = new Options();
        copy.given.putAll(given);
        copy.operands.addAll(operands);
        copy.settings.putAll(settings);
        copy.given.put(Option.CERTIFICATE_VERSION, Integer.toString(Records.VERSION_WITH_RESULTS));
        return copy;
    }

    long nanosPerCheck() {
        return Math.min(nanos(Option.TIMEOUT), Math.min(nanos(Option.CHECK_MILLISECONDS), nanos(Option.TLIMIT_PER)));
    }

    long nanosInAll() {
        return Math.min(nanos(Option.TOTAL_SECONDS), nanos(Option.TOTAL_MILLISECONDS));
    }

    /** As in other solvers, 0 is no limit. */
    private long nanos(Option option) {
        String value = get(option);
        double amount = value == null ? 0 : Double.parseDouble(value);
        return amount == 0 ? Long.MAX_VALUE : (long) (amount * (option.value.equals("SECONDS") ? 1e9 : 1e6));
    }
}
