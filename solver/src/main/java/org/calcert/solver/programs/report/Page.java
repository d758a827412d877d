package org.calcert.solver.programs.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/**
 * Puts style, scripts and data into one HTML document. Text from the inputs occurs only inside the JSON, and the
 * document's security policy admits no other script and no request.
 */
final class Page {
    /** In the order in which they may use each other. */
    private static final List<String> SCRIPTS = List.of(
            "dom.js",
            "proof.js",
            "notation.js",
            "symbols.js",
            "cells.js",
            "line.js",
            "curves.js",
            "plane.js",
            "facts.js",
            "tree.js",
            "steps.js",
            "transcendental.js",
            "optima.js",
            "query.js",
            "region.js",
            "main.js");

    private Page() {}

    /** Both arguments are JSON. */
    static String of(String data, String certificate) throws IOException {
        StringBuilder scripts = new StringBuilder("\"use strict\";\n");
        for (String name : SCRIPTS) {
            scripts.append(resource(name));
        }
        String script = scripts.toString();
        String style = resource("report.css");
        // The template is filled in one pass, so that nothing in the data can pass for a placeholder.
        return resource("page.html")
                .formatted(hash(style), hash(script), style, inert(data), inert(certificate), script);
    }

    /** In JSON this character occurs only within strings, and without it nothing can end the element. */
    private static String inert(String json) {
        return json.replace("<", "\\u003c");
    }

    private static String hash(String text) {
        return Base64.getEncoder().encodeToString(HashedFile.sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A browser hashes the text after it has normalized the line ends. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
