package org.calcert.checker.part;

/** How one part reaches another, so that the other counts as used. Each method throws if it may not be. */
public interface Parts {
    /** The rule under which what no allowed part has is rejected. */
    String RULE = "part";

    /** The part of this class. */
    <T extends Part> T use(Class<T> type);

    /** The part that has a definition, a step, an answer or another record of a certificate. */
    Part owner(Object record);
}
