package org.calcert.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.calcert.solver.programs.cli.BatchCommand;
import org.calcert.spark.audit.AuditCommand;
import org.calcert.spark.cluster.Arguments;
import org.calcert.spark.cluster.Causes;
import org.calcert.spark.cluster.Settings;
import org.calcert.spark.cluster.SparkScheduler;
import org.calcert.workers.Faults;

/** The program {@code calcert-spark}. Each command has a jar of its own, and that of {@code check} has no solver. */
public final class Main {
    private static final String HELP = """
            Usage: calcert-spark batch FOLDER --out RESULTS [OPTIONS]
                   calcert-spark check FOLDER --certificates RESULTS [OPTIONS]

            batch does the work of calcert batch on Apache Spark, and check that of calcert-check batch.
            Each takes that command's options, and has its output and exit codes. FOLDER and RESULTS are
            paths that every machine sees, or URLs of a Hadoop file system, such as hdfs://HOST/problems.

              --master URL       the cluster, such as spark://HOST:7077 (default: Spark runs in this process)
              --jobs N           work on at most N files at once (default: one for each core)
              --conf KEY=VALUE   a setting of Spark's; spark.log.level=INFO shows its log
              --out AUDIT        for check: keep the verdicts there, so that a stopped audit can go on
              --help, --version

            Files are worked on in JVMs of their own. CALCERT_OPTS has options for those, such as -Xmx2g,
            and CALCERT_SPARK_OPTS for the JVM of this command.

            Example:
              calcert-spark batch problems --out results --timeout 10
              calcert-spark check problems --certificates results
            """;

    private static final int UNUSABLE = 2;
    private static final String SOLVER = "/org/calcert/solver/programs/cli/BatchCommand.class";

    private Main() {}

    public static void main(String[] args) {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        int code = UNUSABLE;
        try {
            code = run(new ArrayList<>(List.of(args)), out, err);
        } catch (IOException failure) {
            err.println("calcert-spark: " + Faults.describe(failure));
        } catch (RuntimeException failure) {
            // Spark and Hadoop report a bad setting or name in this way.
            err.println("calcert-spark: " + Causes.of(failure));
        } catch (InterruptedException stop) {
            err.println("calcert-spark: interrupted");
        }
        // YARN takes any call of exit for a failure, and can tell the cause only of one that is thrown.
        if (code != 0 && Settings.inYarnCluster()) {
            throw new IllegalStateException("calcert-spark ended with code " + code + "; the driver's output says why");
        } else if (code != 0) {
            System.exit(code);
        }
    }

    private static int run(List<String> args, OutputStream out, PrintStream err)
            throws IOException, InterruptedException {
        if (args.contains("--help") || args.contains("-h") || args.contains("--version")) {
            String version = "calcert-spark " + Main.class.getPackage().getImplementationVersion() + "\n";
            out.write((args.contains("--version") ? version : HELP).getBytes(UTF_8));
            return 0;
        }
        String command = args.isEmpty() ? "" : args.remove(0);
        if (!command.equals("batch") && !command.equals("check")) {
            throw new IOException("the first argument must be batch or check; see calcert-spark --help");
        } else if (command.equals("batch") != (Main.class.getResource(SOLVER) != null)) {
            throw new IOException(command + " needs the jar whose name ends in -" + command + ".jar");
        }
        Arguments arguments = new Arguments(args);
        boolean terminal = errIsTerminal();
        // On a terminal the progress bar holds the line.
        String prefix = (terminal ? "\n" : "") + "calcert-spark: ";
        SparkPlatform spark = new SparkPlatform(Settings.take(command, arguments), text -> err.println(prefix + text));
        try (SparkScheduler early = spark.scheduler(List.of(), 1)) {
            // YARN fails a driver that ends without a context, or takes 100 s to start one, as listing a folder may.
            if (Settings.inYarnCluster()) {
                early.start();
            }
            return command.equals("batch")
                    ? BatchCommand.run(arguments.rest(), spark, out, err, terminal)
                    : AuditCommand.run(arguments, spark, new PrintStream(out, true, UTF_8), terminal ? err : null);
        }
    }

    /** The launcher says so. Under spark-submit only Linux can tell. */
    private static boolean errIsTerminal() {
        try {
            return Boolean.getBoolean("calcert.terminal")
                    || Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
                            .toString()
                            .matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException otherSystem) {
            return false;
        }
    }
}
