package org.calcert.checker;

import java.io.IOException;
import org.calcert.certificate.CertificateException;
import org.calcert.certificate.CertificateReader;
import org.calcert.certificate.Definition;
import org.calcert.certificate.Query;
import org.calcert.certificate.Step;
import org.calcert.checker.Verdict.Outcome;
import org.calcert.checker.formula.Formulas;
import org.calcert.checker.limit.LimitExceeded;
import org.calcert.checker.model.ModelRule;
import org.calcert.checker.proof.Definitions;
import org.calcert.checker.proof.Lemma;
import org.calcert.checker.proof.Lemmas;
import org.calcert.checker.proof.Violation;
import org.calcert.checker.rule.Steps;
import org.calcert.checker.script.Script;
import org.jspecify.annotations.Nullable;

/** Walks a script and its certificate side by side, query by query. */
final class Audit {
    private final String text;
    private final Findings findings;
    private final Script script;
    private final Definitions definitions;
    private final Lemmas lemmas = new Lemmas();
    private final Steps steps;

    /** The check of the latest model, which a model of changes continues. */
    private @Nullable ModelRule model;

    /** The place that is being checked, for messages. */
    private int query;

    private int step;
    private String within = "";

    /** Why the check cannot end as verified, if nothing worse is found. */
    private @Nullable String shortfall;

    Audit(String text, Findings findings) {
        Formulas formulas = new Formulas();
        this.text = text;
        this.findings = findings;
        this.script = new Script(text, formulas, findings);
        this.definitions = new Definitions(formulas);
        this.steps = new Steps(definitions, lemmas);
    }

    void run(CertificateReader certificate) throws IOException {
        try {
            queries(certificate);
            findings.end(
                    shortfall == null ? Status.VERIFIED : Status.INCOMPLETE, shortfall == null ? "" : shortfall, null);
        } catch (Violation violation) {
            Rejection rejection =
                    new Rejection(query, step, violation.cells(), violation.rule(), within + violation.getMessage());
            findings.end(Status.REJECTED, rejection.toString(), rejection);
        } catch (LimitExceeded limit) {
            String place = step != 0 ? "step " + step : "line " + script.line() + " of the script";
            throw new LimitExceeded(within + limit.getMessage() + " (query " + query + ", " + place + ")");
        }
    }

    private void queries(CertificateReader certificate) throws IOException {
        Query answer = next(certificate);
        for (query = 1; script.nextQuery(); query++) {
            Verdict verdict;
            try {
                verdict = answer == null ? unanswered("the certificate has no answer to") : verify(answer);
            } catch (Violation violation) {
                findings.add(new Verdict(query, script.line(), Outcome.REJECTED, null));
                throw violation;
            }
            findings.add(verdict);
            answer = answer == null ? null : next(certificate);
        }
        Violation.unless(answer == null, "answer", "the certificate has more answers than the script has queries");
        if (query == 1 && shortfall == null) {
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

    private Verdict verify(Query answer) {
        for (Definition definition : answer.definitions()) {
            try {
                definitions.add(definition);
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
        if (answer.answer() instanceof Query.Sat sat) {
            model = sat.model().changes() ? model : new ModelRule(definitions, lemmas);
            if (model == null) {
                throw new Violation("model", "there is no earlier model to change");
            }
            model.verify(sat.model(), script.top());
            return new Verdict(query, script.line(), Outcome.SAT, null);
        } else if (answer.answer() instanceof Query.Unsat unsat) {
            Lemma refutation = lemmas.get(unsat.refutation());
            Violation.unless(refutation.clause().literals().length == 0, "answer", "the refutation is not empty");
            step = refutation.unsupportedInput(script);
            Violation.unless(step == 0, "input", "the literal is not an active assertion or assumption");
            return new Verdict(
                    query, script.line(), Outcome.UNSAT, new Verdict.Grounds(refutation, script.top(), text));
        }
        return unanswered("the certificate says unknown for");
    }

    private Verdict unanswered(String why) {
        shortfall = shortfall == null ? why + " query " + query + " on line " + script.line() : shortfall;
        return new Verdict(query, script.line(), Outcome.UNANSWERED, null);
    }
}
