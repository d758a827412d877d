package org.calcert.solver.session;

/** The time and the work that one query may take. {@link Long#MAX_VALUE} is no limit. */
public record Allowance(long nanos, long work) {
    public static final Allowance UNLIMITED = new Allowance(Long.MAX_VALUE, Long.MAX_VALUE);
}
