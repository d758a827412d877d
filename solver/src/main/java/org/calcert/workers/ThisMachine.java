package org.calcert.workers;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The platform of {@code calcert batch}. */
public final class ThisMachine implements Platform {
    @Override
    public Folder folder(String name) {
        return new LocalFolder(name);
    }

    /** Workers are JVMs like this one, so that the launcher's options and class-data archive serve them too. */
    @Override
    public Scheduler scheduler(List<String> worker, int jobs) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(worker);
        return new LocalScheduler(command, jobs);
    }
}
