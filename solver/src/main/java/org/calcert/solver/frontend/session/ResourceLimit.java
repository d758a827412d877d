package org.calcert.solver.frontend.session;

/** The time and the work that one query may take. {@link Long#MAX_VALUE} is no limit. */
public record ResourceLimit(long nanos, long work) {
    public static final ResourceLimit UNLIMITED = new ResourceLimit(Long.MAX_VALUE, Long.MAX_VALUE);
}
