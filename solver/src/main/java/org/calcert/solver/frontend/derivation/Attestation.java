package org.calcert.solver.frontend.derivation;

/** A script all of whose queries must be unsatisfiable for a result to be right, and the certificate that they are. */
public record Attestation(String script, String certificate) {}
