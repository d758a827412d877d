package org.calcert.solver.frontend.smtlib;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.calcert.solver.frontend.session.Answer;
import org.calcert.solver.frontend.session.Preference;
import org.calcert.solver.frontend.session.ResourceLimit;
import org.calcert.solver.frontend.session.Session;
import org.calcert.solver.frontend.smtlib.Lexer.Token;
import org.calcert.solver.frontend.term.Limits;
import org.calcert.solver.frontend.term.Syntax;
import org.calcert.solver.frontend.term.Term;
import org.calcert.solver.optimize.Optima;
import org.jspecify.annotations.Nullable;

/** Carries out a script one command at a time. A faulty command gets an error and the dialogue goes on. */
public final class Interpreter {
    private static final String SUCCESS = "success";

    private final Lexer lexer;
    private final Session session;
    private final Environment environment;
    private final Declarations declarations;
    private final Levels levels;
    private final Settings settings;
    private final Client client;
    private final Derivations derivations;

    /** What can be asked about the last query; null once the assertions have changed. */
    private @Nullable Inspection inspection;

    private int errors;
    private boolean ended;
    private int version = 1;

    /** The defaults are values of options, as {@code set-option} writes them, by keyword. */
    public Interpreter(Reader script, Session session, Map<String, String> defaults, Client client) {
        this.lexer = new Lexer(script);
        this.session = session;
        this.environment = new Environment(session);
        this.declarations = new Declarations(lexer, environment);
        this.levels = new Levels(environment);
        this.settings = new Settings(defaults);
        this.client = client;
        this.derivations = new Derivations(session, settings, client);
    }

    /** Whether a script has a deriving command and no query. */
    public static boolean onlyDerives(Reader script) {
        Lexer lexer = new Lexer(script);
        boolean derives = false;
        while (lexer.advance() != Token.END) {
            if (lexer.depth() == 1 && lexer.advance() == Token.SYMBOL) {
                if (lexer.text().startsWith("check-sat")) {
                    return false;
                }
                derives |= DerivingCommand.NAMES.contains(lexer.text());
            }
            lexer.skipTo(0);
        }
        return derives;
    }

    /** Runs to {@code exit} or the end of the input, and returns the number of commands that got an error. */
    public int run() throws IOException {
        try {
            while (!ended && lexer.advance() != Token.END) {
                command();
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        return errors;
    }

    private void command() throws IOException {
        long place = lexer.place();
        try {
            if (lexer.token() != Token.OPEN) {
                throw lexer.expected("a command");
            }
            boolean acknowledged = settings.isOn(Settings.PRINT_SUCCESS);
            String command = lexer.commandName();
            String reply = execute(command, place);
            client.commandDone(lexer.offset());
            // A client that has asked for acknowledgements waits for that of reset, which turns them off.
            if (!reply.equals(SUCCESS)
                    || settings.isOn(Settings.PRINT_SUCCESS)
                    || (acknowledged && command.equals("reset"))) {
                client.reply(reply);
            }
        } catch (Fault fault) {
            boolean cutOff = lexer.token() == Token.END;
            lexer.skipTo(0);
            error(cutOff ? new Fault(place, "the input ends before this command's closing )", false) : fault);
        } catch (Limits.Exceeded limit) {
            error(Fault.past(place, limit));
        }
    }

    private void error(Fault fault) throws IOException {
        errors++;
        client.commandDone(lexer.offset());
        String message = String.valueOf(fault.getMessage());
        StringBuilder line = new StringBuilder(message.length());
        for (int i = 0; i < message.length(); i++) {
            line.append(Character.isISOControl(message.charAt(i)) ? ' ' : message.charAt(i));
        }
        client.reply("(error " + Syntax.string(line.toString()) + ")");
    }

    private String execute(String command, long place) throws IOException {
        switch (command) {
            case "assert", "minimize", "maximize", "assert-soft" -> assertion(command, place);
            case "check-sat", "check-sat-assuming", "check-sat-using", "check-sat-assuming-model" -> {
                return check(command);
            }

            case "push", "pop" -> scope(command.equals("push"), place);
            case "reset", "reset-assertions" -> reset(command.equals("reset"));
            case "set-logic" -> {
                lexer.expect(Token.SYMBOL, "a logic");
                lexer.expectClose();
            }
            case "set-info" -> {
                lexer.expect(Token.KEYWORD, "a keyword");
                skipRest();
            }
            case "set-option" -> {
                return setOption();
            }
            case "exit" -> {
                lexer.expectClose();
                ended = true;
            }
            default -> {
                if (DerivingCommand.NAMES.contains(command)) {
                    return derivations.execute(command, () -> deriving(command, place), place);
                }
                return declarations.execute(command, place, false) ? SUCCESS : question(command, place);
            }
        }
        return SUCCESS;
    }

    private DerivingCommand deriving(String command, long place) {
        return switch (command) {
            case "apply" -> DerivingCommand.application(lexer, environment);
            case "simplify" -> DerivingCommand.simplification(lexer, environment);
            case "get-unsat-model-interpolant" ->
                DerivingCommand.modelInterpolant(
                        lexer, environment, after("unsat", command, place).query());
            case "get-qe" -> DerivingCommand.elimination(lexer, environment);
            case "get-interpolant" -> DerivingCommand.interpolant(lexer, environment);
            default ->
                DerivingCommand.interpolants(
                        lexer, environment, after("unsat", command, place).answer());
        };
    }

    /** The assertions have changed. */
    private void forget() {
        inspection = null;
        derivations.forget();
    }

    private void skipRest() {
        if (!lexer.skipTo(0)) {
            throw lexer.expected(")");
        }
    }

    /** An assertion or a preference. */
    private void assertion(String command, long place) {
        Preference.Kind preference = PreferenceReader.kindOf(command);
        try {
            if (preference != null) {
                PreferenceReader.execute(preference, place, lexer, environment);
            } else {
                declarations.execute(command, place, settings.isOn(Settings.PRODUCE_ASSERTIONS));
            }
            forget();
        } catch (Fault fault) {
            if (fault.isUnsupported()) {
                forget();
            }
            throw fault;
        }
    }

    private void scope(boolean push, long place) {
        BigInteger count = BigInteger.ONE;
        if (lexer.advance() != Token.CLOSE) {
            if (!lexer.isNumeral() || lexer.text().length() > Limits.DIGITS) {
                throw lexer.expected("a number of levels");
            }
            count = new BigInteger(lexer.text());
            lexer.expectClose();
        }
        if (push) {
            levels.push(count);
        } else if (count.compareTo(levels.count()) <= 0) {
            levels.pop(count);
        } else {
            throw new Fault(place, "cannot pop more than the " + levels.count() + " open level(s)", false);
        }
        forget();
    }

    private void reset(boolean everything) throws IOException {
        lexer.expectClose();
        levels.pop(levels.count());
        if (everything) {
            environment.reset();
            settings.reset();
            client.redirect("stdout");
        } else {
            environment.popTo(-1);
        }
        forget();
    }

    private String setOption() throws IOException {
        String option = Settings.canonical(lexer.expect(Token.KEYWORD, "an option"));
        if (!Settings.isKnown(option)) {
            skipRest();
            return settings.setForeign(option) ? SUCCESS : "unsupported";
        }
        String value = Settings.readValue(option, lexer);
        String text = lexer.text();
        long place = lexer.place();
        lexer.expectClose();
        if (option.equals(Settings.REGULAR_OUTPUT) && !client.redirect(text)) {
            throw new Fault(place, "cannot write to " + text, false);
        }
        settings.set(option, value);
        if (option.equals(Settings.PRIORITY) && value.equals("pareto")) {
            throw Fault.outside(place, "the priority pareto");
        } else if (option.equals(Settings.COMPLIANT) && settings.asZ3()) {
            settings.set(Settings.PRINT_SUCCESS, value);
        }
        environment.setGlobal(settings.isOn(Settings.GLOBAL_DECLARATIONS));
        return SUCCESS;
    }

    private String check(String command) throws IOException {
        TermReader reader = environment.termReader(lexer);
        CheckCommand query = CheckCommand.read(command, lexer, reader);
        List<Term> assumptions = query.assumptions();
        long nanos = Math.min(Math.min(client.checking(), query.nanos()), settings.limit(Settings.TIMEOUT, 1_000_000));
        ResourceLimit limit = new ResourceLimit(nanos, settings.limit(Settings.RESOURCE_LIMIT, 1));
        Answer answer;
        try {
            session.optimizeWith(settings.optimization(client::narrowed));
            // A client that enumerates a Pareto front asks until the answer is no longer sat.
            boolean front = settings.get(Settings.PRIORITY).equals("pareto")
                    && session.aims().criteria().size() > 1;
            answer = front
                    ? session.unanswered(assumptions, "the priority is pareto")
                    : session.check(assumptions, limit);
        } catch (Limits.Exceeded exceeded) {
            throw exceeded;
        } catch (RuntimeException | AssertionError bug) {
            client.failed(bug);
            answer = session.unanswered(assumptions, "internal error");
        }
        declarations.keepNames(reader);
        derivations.forget();
        inspection = new Inspection(answer, query, limit, environment, settings);
        int written = Math.max(reader.version(), query.form().version());
        version = environment.versionFor(answer, Math.max(version, written));
        client.needsVersion(version);
        Optima optima = answer.optima();
        // A priority from the command line is not in the script, so a checker would judge the others by the wrong one.
        boolean unseen = answer.aims().options().box() && !settings.isSet(Settings.PRIORITY);
        client.checked(answer.formulas(), answer.outcome(), optima != null && unseen ? optima.first() : optima);
        return answer.word();
    }

    /** The commands that change nothing. */
    private String question(String command, long place) throws IOException {
        switch (command) {
            case "echo" -> {
                String text = lexer.expect(Token.STRING, "a string");
                lexer.expectClose();
                return settings.asZ3() && !settings.isOn(Settings.COMPLIANT) ? text : Syntax.string(text);
            }
            case "get-option", "get-info" -> {
                String keyword = lexer.expect(Token.KEYWORD, "a keyword");
                lexer.expectClose();
                String option = Settings.canonical(keyword);
                return command.equals("get-info")
                        ? info(keyword, place)
                        : Settings.isKnown(option) ? settings.get(option) : "unsupported";
            }
            case "get-assertions" -> {
                lexer.expectClose();
                if (!settings.isOn(Settings.PRODUCE_ASSERTIONS)) {
                    throw new Fault(place, "get-assertions needs (set-option :produce-assertions true)", false);
                }
                return "(" + String.join("\n ", environment.assertionTexts()) + ")";
            }
            case "get-value" -> {
                ValueRequest request = ValueRequest.read(lexer, environment);
                return withModel(command, place).values(request, place);
            }
            case "eval" -> {
                lexer.advance();
                Term term = environment.termReader(lexer).read();
                // Z3's keywords, such as :completion, ask for what is always done.
                if (lexer.advance() != Token.CLOSE && lexer.token() != Token.KEYWORD) {
                    throw lexer.expected(")");
                }
                skipRest();
                return withModel(command, place).value(term);
            }
            case "get-model", "get-assignment" -> {
                lexer.expectClose();
                Inspection sat = withModel(command, place);
                return command.equals("get-model") ? sat.model() : sat.assignment();
            }
            case "get-objectives" -> {
                lexer.expectClose();
                return inspection != null ? inspection.objectives() : objectivesBeforeCheck(place);
            }
            case "get-unsat-core", "get-unsat-assumptions" -> {
                lexer.expectClose();
                return after("unsat", command, place).core(command.equals("get-unsat-core"));
            }
            case "get-proof" -> {
                lexer.expectClose();
                String evidence = derivations.proof(place);
                return evidence != null
                        ? evidence
                        : after("unsat", command, place).proof();
            }
            default -> throw new Fault(place, "unknown command " + command, false);
        }
    }

    private String objectivesBeforeCheck(long place) {
        if (!session.aims().criteria().isEmpty()) {
            throw new Fault(place, "get-objectives needs an answer for the current assertions and objectives", false);
        }
        return "(objectives\n)";
    }

    private Inspection withModel(String command, long place) {
        return after(
                inspection != null && inspection.answer().word().equals("unknown") ? "unknown" : "sat", command, place);
    }

    private Inspection after(String word, String command, long place) {
        if (inspection == null || !inspection.answer().word().equals(word)) {
            throw new Fault(place, command + " needs the answer " + word + " for the current assertions", false);
        }
        return inspection;
    }

    private String info(String keyword, long place) {
        if (keyword.equals(":all-statistics")) {
            List<String> pairs = new ArrayList<>();
            session.statistics()
                    .snapshot()
                    .forEach((key, count) -> pairs.add(":" + key.replace('_', '-') + " " + count));
            return "(" + String.join("\n ", pairs) + ")";
        }
        String value =
                switch (keyword) {
                    case ":name" -> "\"Calcert\"";
                    case ":version" -> Syntax.string(settings.asZ3() ? Settings.Z3_VERSION : client.version());
                    case ":rlimit" ->
                        settings.asZ3()
                                ? String.valueOf(session.statistics().snapshot().get("work"))
                                : null;
                    case ":authors" -> "\"The Calcert project\"";
                    case ":error-behavior" -> "continued-execution";
                    case ":assertion-stack-levels" -> levels.count().toString();
                    case ":reason-unknown" -> after("unknown", keyword, place).reason();
                    default -> null;
                };
        return value == null ? "unsupported" : "(" + keyword + " " + value + ")";
    }
}
