package org.calcert.solver.programs.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.calcert.solver.search.portfolio.Registry;
import org.calcert.solver.search.portfolio.Technique;

/** What the program says about itself. */
final class Help {
    private static final int COLUMN = 28;

    private Help() {}

    static String text() {
        StringBuilder text = new StringBuilder("""
                Usage: calcert [OPTIONS] [FILE]
                       calcert report SCRIPT CERTIFICATE -o PAGE   show a proof as HTML; see calcert report --help

                Runs an SMT-LIB 2.6 script of nonlinear real arithmetic and prints the replies.
                With no FILE, or with -, it reads standard input and replies to each command at once.

                Examples:
                  calcert --verify problem.smt2                   solve, and have the checker confirm it
                  calcert --certificate proof.json problem.smt2   keep the evidence ...
                  calcert-check problem.smt2 proof.json           ... and check it later, without the solver
                  calcert --timeout 2.5 --stats stats.json < trace.smt2
                  calcert batch problems --out results --jobs 4   a whole folder; see calcert batch --help

                Options:
                """);
        for (Option option : Option.SOLVER) {
            text.append(option == Option.STANDARD_INPUT ? "\nOptions that tools pass to other solvers:\n" : "");
            String usage = "  " + option.flag + (option.flag.endsWith(":") ? "" : " ") + option.value;
            text.append(usage.length() < COLUMN ? usage : usage + "\n");
            text.append(" ".repeat(usage.length() < COLUMN ? COLUMN - usage.length() : COLUMN));
            text.append(option.help).append('\n');
        }
        text.append("Their tuning flags, such as -nw, -memory:N, smt.random_seed=1 and --nl-cov, have no effect.\n");
        text.append("\nStrategies, and what they suit:\n");
        for (Technique technique : Registry.techniques()) {
            text.append("  ")
                    .append(technique.name())
                    .append(" ".repeat(COLUMN - 2 - technique.name().length()));
            text.append(technique.suits()).append('\n');
        }
        text.append("\nOf several choices the first is the default. A time of 0 is no limit.\n\nExit codes:\n");
        for (Exit exit : Exit.values()) {
            text.append("  ").append(exit.code()).append("  ").append(exit.meaning());
            text.append('\n');
        }
        return text.toString();
    }

    static String version() {
        try (InputStream in = Objects.requireNonNull(Help.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The end of the message about an unknown flag. */
    static String suggestion(String flag, Set<Option> known) {
        String typed = bare(flag);
        String best = known.equals(Option.SOLVER) ? "; calcert --help lists the options" : "; --help lists the options";
        int least = Math.min(3, (typed.length() + 1) / 2 + 1);
        for (Option option : known) {
            String name = bare(option.flag);
            int distance = typed.length() >= 3 && name.startsWith(typed) ? 0 : distance(typed, name);
            if (distance < least) {
                least = distance;
                best = "; did you mean " + option.flag + "?";
            }
        }
        return best;
    }

    private static String bare(String flag) {
        return flag.replace("-", "").toLowerCase(Locale.ROOT);
    }

    /** Levenshtein's. */
    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
