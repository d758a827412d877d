package org.calcert.checker;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.calcert.certificate.CertificateException;
import org.calcert.certificate.CertificateReader;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Query;
import org.calcert.certificate.Step;
import org.calcert.checker.Verdict.Outcome;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.formula.Violation;
import org.calcert.checker.limit.LimitExceeded;
import org.calcert.checker.part.derivation.Derivations;
import org.calcert.checker.part.model.ModelRule;
import org.calcert.checker.part.model.Models;
import org.calcert.checker.part.optimum.Optima;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemma;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.proof.Steps;
import org.calcert.checker.script.Fault;
import org.calcert.checker.script.Objectives;
import org.calcert.checker.script.Scopes;
import org.calcert.checker.script.Script;
import org.calcert.checker.script.Text;
import org.calcert.checker.table.PartTable;
import org.jspecify.annotations.Nullable;

/** Walks a script and its certificate side by side, query by query. */
final class Audit {
    private final Findings findings;
    private final Script script;
    private final Definitions definitions;
    private final Lemmas lemmas = new Lemmas();
    private final Steps steps;
    private final PartTable parts;

    /** The place that is being checked, for messages. */
    private int query;

    private int step;

    /** Why no entry answers the present query, if none does. */
    private @Nullable String unanswerable;

    private String within = "";

    /** Whether the certificate has an entry for a deriving command, and whether a result was verified. */
    private boolean derivations;

    private boolean vouched;

    /** Why the check cannot end as verified, if nothing worse is found. */
    private @Nullable String shortfall;

    Audit(Text text, Findings findings, boolean allowSkipped, PartTable parts) {
        Formulas formulas = new Formulas();
        this.findings = findings;
        this.script = new Script(text, formulas, parts, findings, allowSkipped);
        this.definitions = new Definitions(formulas, parts);
        this.steps = new Steps(definitions, lemmas, parts);
        this.parts = parts;
    }

    Result run(CertificateReader certificate) throws IOException {
        try {
            queries(certificate);
            return findings.end(
                    shortfall == null ? Status.VERIFIED : Status.INCOMPLETE, shortfall == null ? "" : shortfall, null);
        } catch (Violation violation) {
            Rejection rejection =
                    new Rejection(query, step, violation.cells(), violation.rule(), within + violation.getMessage());
            return findings.end(Status.REJECTED, rejection.toString(), rejection);
        } catch (LimitExceeded limit) {
            String place = step != 0 ? "step " + step : "line " + script.line + " of the script";
            throw new LimitExceeded(within + limit.getMessage() + " (query " + query + ", " + place + ")");
        }
    }

    private void queries(CertificateReader certificate) throws IOException {
        Query answer = next(certificate);
        query = 1;
        while (script.nextQuery(derives(answer))) {
            if (answer != null && script.derivation != null) {
                derivation(script.derivation, answer);
                answer = next(certificate);
                continue;
            }
            unanswerable = script.unanswerable(answer == null ? CertificateReader.VERSION : answer.version());
            String blocker = script.ambiguity() == null ? unanswerable : script.ambiguity();
            if (unanswerable != null && script.allowSkipped) {
                findings.accept(unanswerable);
                continue;
            }
            try {
                findings.add(blocker == null ? verify(answer) : blocked(blocker));
            } catch (Violation violation) {
                findings.add(verdict(Outcome.REJECTED, null));
                throw violation;
            }
            answer = answer == null || unanswerable != null ? answer : next(certificate);
            query++;
        }
        if (script.ambiguity() != null) {
            shortfall = script.ambiguity();
        } else if (answer != null) {
            throw new Violation("answer", "the certificate has more answers than the script has queries");
        } else if (derivations && script.passedOverDerivation != 0 && shortfall == null) {
            shortfall = "the certificate has derived results, but none for line " + script.passedOverDerivation;
        } else if (query == 1 && !vouched && shortfall == null) {
            shortfall = "the script has no check-sat";
        }
    }

    private @Nullable Query next(CertificateReader certificate) throws IOException {
        try {
            return certificate.next();
        } catch (CertificateException e) {
            if (e.kind() != CertificateException.Kind.CUT_OFF) {
                throw e;
            }
            shortfall = e.getMessage();
            return null;
        }
    }

    private static boolean derives(@Nullable Query entry) {
        return entry != null && (entry.answer() instanceof Query.Derived || entry.answer() instanceof Query.Underived);
    }

    private void derivation(Script.Deriving command, Query entry) {
        derivations = true;
        load(entry);
        String subject = command.command() + " on line " + script.line;
        String blocker = script.ambiguity() != null
                ? script.ambiguity()
                : script.scopes.lost != null ? script.scopes.lost : command.fault();
        List<String> results = List.of();
        if (!(entry.answer() instanceof Query.Derived answer)) {
            blocker = "the certificate has no result";
            if (script.allowSkipped) {
                if (command.fault() == null) {
                    findings.accept(subject + ": skipped: " + blocker);
                }
                return;
            }
        } else if (blocker == null) {
            within = subject + ": ";
            try {
                results = parts.use(Derivations.class)
                        .confirm(
                                Objects.requireNonNull(command.request()),
                                answer,
                                script.results(),
                                definitions.formulas(),
                                lemmas);
                vouched = true;
            } catch (Fault doubt) {
                blocker = doubt.why;
            }
            within = "";
        }
        shortfall = shortfall == null && blocker != null ? "cannot vouch for " + subject + ": " + blocker : shortfall;
        findings.add(new DerivedResult(command.command(), script.line, results, blocker));
    }

    /** Takes an entry's definitions, and verifies its steps. */
    private void load(Query answer) {
        for (Definition definition : answer.definitions()) {
            try {
                definitions.add(definition, answer.version() == 1 ? script.spellings : Map.of());
            } catch (Violation | LimitExceeded e) {
                within = "definition " + definition.id() + ": ";
                throw e;
            }
        }
        for (Step derived : answer.steps()) {
            step = derived.id();
            steps.verify(derived);
        }
        step = 0;
    }

    private Verdict verify(@Nullable Query answer) {
        if (answer == null) {
            return unanswered("the certificate has no answer to", null);
        }
        Violation.unless(
                !derives(answer), "answer", "the certificate has a derived result where the script has a query");
        load(answer);
        Scopes scopes = script.scopes;
        String blocker = scopes.lost == null ? scopes.unread : scopes.lost;
        if (!(answer.answer() instanceof Query.Unsat || answer.answer() instanceof Query.Unknown)) {
            parts.owner(answer.answer());
        }
        if (answer.answer() instanceof Query.Sat sat) {
            ModelRule models = parts.use(Models.class).rule(definitions, lemmas);
            models.update(sat.model());
            String failure = scopes.lost == null ? models.verify(sat.model(), scopes.top, answer.version()) : null;
            if (failure == null && script.negativePower != 0 && models.hasNonzeroReciprocalOfZero()) {
                failure = "line " + script.negativePower
                        + " has a negative power, and the model makes that of 0 other than 0, which it is for Z3";
            }
            blocker = blocker == null ? failure : blocker;
            return blocker == null ? optimize(sat, answer.version()) : blocked(blocker);
        } else if (answer.answer() instanceof Query.Unsat unsat && scopes.lost == null) {
            return refute(lemmas.get(unsat.refutation()), scopes);
        }
        return blocker == null ? unanswered("the certificate says unknown for", null) : blocked(blocker);
    }

    /** A verified model answers a query only if that has no objective. */
    private Verdict optimize(Query.Sat sat, int version) {
        Objectives wanted = script.scopes.objectives;
        List<Objectives.Objective> active = wanted.active();
        if (!active.isEmpty() && version < 3 && script.allowSkipped) {
            findings.accept("query " + query + ": skipped: version " + version + " of the format has no objectives");
            return verdict(Outcome.SAT, null);
        } else if (active.size() > 1 && wanted.unreadPriority != null && !script.allowSkipped) {
            return blocked(wanted.unreadPriority);
        } else if (sat.optima().isEmpty()) {
            return active.isEmpty()
                    ? verdict(Outcome.SAT, null)
                    : blocked("the certificate says nothing of the objective on line "
                            + active.get(0).line());
        }
        Optima.Summary summary = parts.use(Optima.class).verify(sat, active, script.scopes, definitions, lemmas);
        if (summary.open() != 0) {
            unanswered("the objective on line " + summary.open() + " is not settled for", null);
        }
        Outcome outcome = summary.open() == 0 ? Outcome.SAT : Outcome.UNANSWERED;
        return new Verdict(query, script.line, outcome, null, null, false, summary.text());
    }

    private Verdict refute(Lemma refutation, Scopes scopes) {
        Violation.unless(refutation.clause().literals().length == 0, "answer", "the refutation is not empty");
        int unsupported = refutation.unsupportedInput(scopes);
        if (unsupported != 0 && scopes.tooLarge != null) {
            return blocked(scopes.tooLarge);
        }
        step = unsupported;
        Violation.unless(step == 0, "input", "the literal is not an active assertion or assumption");
        return verdict(Outcome.UNSAT, new Verdict.Grounds(refutation, scopes.top, script.text.chars));
    }

    private Verdict unanswered(String why, @Nullable String blocker) {
        String message = why + " query " + query + " on line " + script.line + (blocker == null ? "" : ": " + blocker);
        shortfall = shortfall == null ? message : shortfall;
        return new Verdict(query, script.line, Outcome.UNANSWERED, null, blocker, unanswerable != null, "");
    }

    private Verdict blocked(String blocker) {
        return unanswered("cannot vouch for", blocker);
    }

    private Verdict verdict(Outcome outcome, Verdict.@Nullable Grounds grounds) {
        return new Verdict(query, script.line, outcome, grounds, null, false, "");
    }
}
