package org.calcert.spark.audit;

import static org.calcert.workers.JsonLines.field;

import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.calcert.checker.Status;
import org.calcert.workers.Folder;
import org.calcert.workers.JsonLines;
import org.jspecify.annotations.Nullable;

/**
 * The file {@code audit.jsonl}, with a line for each script that is verified. It lies in a folder of the auditor's own, since
 * nothing among the certificates is taken on trust.
 */
final class Ledger implements Closeable {
    private final JsonLines lines;
    private final String checker;

    /** The checker is the release and the options whose findings count. */
    Ledger(Folder folder, String checker) throws IOException {
        this.lines = new JsonLines(folder, "audit.jsonl", "the finding of an audit");
        this.checker = checker;
    }

    /** By script, what this checker has verified. */
    Map<String, Finding> read() throws IOException {
        Map<String, Finding> findings = new HashMap<>();
        lines.read((json, number) -> {
            Finding finding = finding(json);
            if (finding != null) {
                findings.put(finding.file(), finding);
            }
        });
        return findings;
    }

    private @Nullable Finding finding(JsonObject json) {
        Finding finding = new Finding(
                field(json, "file").getAsString(),
                Status.VERIFIED,
                field(json, "detail").getAsString(),
                field(json, "sha256").getAsString());
        return field(json, "checker").getAsString().equals(checker) ? finding : null;
    }

    /** Drops all lines but those of these findings, which are given by script. */
    void retain(Map<String, Finding> standing) throws IOException {
        lines.retain((json, number) -> {
            Finding finding = finding(json);
            return finding != null && finding.equals(standing.get(finding.file()));
        });
    }

    void add(Finding finding) throws IOException {
        if (finding.status() == Status.VERIFIED) {
            JsonObject json = new JsonObject();
            json.addProperty("file", finding.file());
            json.addProperty("detail", finding.detail());
            json.addProperty("sha256", finding.digests());
            json.addProperty("checker", checker);
            lines.add(json);
        }
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
