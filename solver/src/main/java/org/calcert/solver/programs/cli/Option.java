package org.calcert.solver.programs.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The table of options, in the order of the help text. A value with bars lists the choices, the default first. */
enum Option {
    CERTIFICATE("--certificate", "FILE", "write a JSON certificate of all answers, compressed if FILE ends in .gz"),
    CERTIFICATE_VERSION(
            "--certificate-version",
            "auto|2|3",
            "the lowest format version that serves; 3 also covers derived formulas"),
    RECORD("--record", "FOLDER", "keep the script and its certificate there, for an audit; also CALCERT_RECORD"),
    EVIDENCE("--evidence", "FOLDER", "write a script and a certificate for each elimination and interpolation"),
    VERIFY("--verify", "", "have the checker confirm the answers at the end"),
    ALLOW_SKIPPED("--allow-skipped", "", "with --verify: pass over commands that got an error"),
    STATS("--stats", "FILE", "write counts and times as one JSON object"),
    TIMEOUT("--timeout", "SECONDS", "answer unknown when a check has taken this long"),
    THREADS("--threads", "N", "run up to N strategies at once"),
    VALUES("--values", "root-of-with-interval|root-obj|decimal", "how to print real values"),
    INFIX("--infix", "", "print formulas and values as Python writes them"),
    MINIMAL_CORES("--minimal-cores", "", "shrink each core until no member can be left out"),
    CLOSURE("--closure", "slack|none|flags|prefer-closed", "when a cell also holds its end points"),
    ENGINE("--engine", "full|covering", "with covering, leave all arithmetic to coverings"),
    ORDER("--order", "auto|declared", "the order of variables"),
    STRATEGIES("--strategies", "LIST", "use only these strategies, with commas between them"),
    WITHOUT("--without", "LIST", "leave these strategies out"),
    NO_REUSE("--no-reuse", "", "solve each query from nothing"),
    TRACE("--trace", "", "print the stack trace of an internal error"),
    HELP("--help", "", "print this text"),
    VERSION("--version", "", "print the version"),
    AS_Z3("--as-z3", "", "reply in Z3's forms, as calcert-z3 does"),
    STANDARD_INPUT("-in", "", "Z3: read standard input"),
    SMT2("-smt2", "", "Z3: the only language"),
    TOTAL_SECONDS("-T:", "SECONDS", "Z3: answer unknown once the whole run has taken this long"),
    CHECK_MILLISECONDS("-t:", "MILLISECONDS", "Z3: as --timeout"),
    PRINT_SUCCESS("--print-success", "", "cvc5: reply success to each command"),
    LANGUAGE("--lang", "smt2|smt2.6|smt|smtlib|smtlib2|smtlib2.6", "cvc5: the only language; also -L"),
    TOTAL_MILLISECONDS("--tlimit", "MILLISECONDS", "cvc5: as -T:"),
    TLIMIT_PER("--tlimit-per", "MILLISECONDS", "cvc5: as --timeout"),
    // Those of the subcommands, whose own help texts explain them.
    OUT("--out", "RESULTS", ""),
    JOBS("--jobs", "N", ""),
    CHECK_TIMEOUT("--check-timeout", "SECONDS", ""),
    GZIP("--gzip", "", ""),
    PAGE("-o", "PAGE", "");

    /** The options of calcert without a subcommand. */
    static final Set<Option> SOLVER = EnumSet.range(CERTIFICATE, TLIMIT_PER);

    final String flag;
    final String value;
    final String help;

    Option(String flag, String value, String help) {
        this.flag = flag;
        this.value = value;
        this.help = help;
    }

    /** The allowed values, or none if the value is free. */
    List<String> choices() {
        return value.contains("|") ? List.of(value.split("\\|")) : List.of();
    }
}
