package org.calcert.spark.cluster;

/** Shortens the failures of Spark and Hadoop, whose messages may hold a whole stack trace. */
public final class Causes {
    private Causes() {}

    public static String of(Throwable failure) {
        String message = failure.getMessage();
        return (message == null || message.isBlank() ? failure.toString() : message.strip())
                .lines()
                .findFirst()
                .orElseThrow();
    }
}
