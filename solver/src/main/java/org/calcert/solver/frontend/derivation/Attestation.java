package org.calcert.solver.frontend.derivation;

/** A script that stands alone, and the certificate with which a checker confirms a result from it. */
public record Attestation(String script, String certificate) {}
