package org.calcert.checker;

import java.util.Optional;

/** The checker's side of its launcher, which waits for the JVM, so that one that fails to start is no rejection. */
final class Launcher extends Thread {
    /** The launcher sets this property to the exit code that it takes for a rejection. */
    private static final String REJECTED = "calcert.rejected";

    private static final long PATIENCE_MILLIS = 1000;

    private Launcher() {
        setDaemon(true);
    }

    static void watch() {
        if (Integer.getInteger(REJECTED) != null) {
            new Launcher().start();
        }
    }

    static int exitCode(int code) {
        return code == Status.REJECTED.exitCode() ? Integer.getInteger(REJECTED, code) : code;
    }

    /** A launcher that is killed outright cannot pass the signal on, but leaves this process to another parent. */
    @Override
    public void run() {
        try {
            Optional<ProcessHandle> launcher = ProcessHandle.current().parent();
            do {
                sleep(PATIENCE_MILLIS);
            } while (ProcessHandle.current().parent().equals(launcher));
            System.exit(Status.INCOMPLETE.exitCode());
        } catch (InterruptedException stopped) {
            interrupt();
        }
    }
}
