package org.calcert.spark.cluster;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.jspecify.annotations.Nullable;

/** Makes Spark's configuration from the command line, from what {@code spark-submit} has set, and from our defaults. */
public final class Settings {
    static final String MAX_FAILURES = "spark.task.maxFailures";
    static final String WORKER_OPTIONS = "spark.calcert.workerOptions";

    private static final String MASTER = "spark.master";
    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern EMBEDDED = Pattern.compile("local(?:\\[([0-9]+|\\*)(?:\\s*,\\s*[0-9]+)?])?");

    private Settings() {}

    /** Takes {@code --master}, {@code --jobs} and {@code --conf} from the arguments. */
    public static SparkConf take(String command, Arguments arguments) throws IOException {
        List<String> settings = arguments.values("--conf");
        String master = arguments.value("--master");
        String jobs = arguments.value("--jobs");
        arguments.refuseMistyped(List.of("--conf", "--master", "--jobs"));
        if (jobs != null && !jobs.matches("[1-9][0-9]{0,5}")) {
            throw new IOException("--jobs needs a whole number from 1 to 999999, not " + jobs);
        }
        // On YARN the log is the application master's too, and goes to files.
        if (!inYarnCluster()
                && System.getProperty("spark.log.level") == null
                && settings.stream().noneMatch(setting -> setting.startsWith("spark.log.level="))) {
            silenceLog();
        }
        SparkConf conf = new SparkConf();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2 || !parts[0].startsWith("spark.")) {
                throw new IOException("--conf needs a setting such as spark.speculation=true, not " + setting);
            }
            conf.set(parts[0], parts[1]);
        }
        if (master != null) {
            conf.set(MASTER, master);
        }
        addDefaults(conf.setIfMissing("spark.app.name", "calcert-spark " + command));
        setMaster(conf, conf.get(MASTER, "local[*]"), jobs);
        return conf;
    }

    /** Whether this is the driver inside YARN's application master, which sets both properties. */
    public static boolean inYarnCluster() {
        return "yarn".equals(System.getProperty(MASTER))
                && "cluster".equals(System.getProperty("spark.submit.deployMode"));
    }

    private static void setMaster(SparkConf conf, String master, @Nullable String jobs) throws IOException {
        Matcher embedded = EMBEDDED.matcher(master);
        if (embedded.matches()) {
            // An embedded Spark takes the number of a task's tries from here alone.
            String cores = jobs != null ? jobs : Objects.requireNonNullElse(embedded.group(1), "1");
            conf.set(MASTER, "local[" + cores + "," + conf.get(MAX_FAILURES) + "]");
            // Spark then makes up a secret, which keeps this machine's other users from its ports.
            conf.setIfMissing("spark.authenticate", "true");
        } else if (jobs != null && !master.startsWith("spark://")) {
            throw new IOException("--jobs cannot bound the master " + master
                    + ", for which Spark's own settings give the number of cores");
        } else if (jobs != null) {
            conf.set("spark.cores.max", jobs);
        }
        if (embedded.matches() || master.matches("spark://(localhost|127\\.0\\.0\\.1):[0-9]+")) {
            conf.setIfMissing("spark.driver.host", LOOPBACK);
            conf.setIfMissing("spark.driver.bindAddress", conf.get("spark.driver.host"));
        }
        // spark-submit ships the jar itself.
        if (!embedded.matches() && !conf.contains("spark.submit.deployMode")) {
            String others = conf.get("spark.jars", "");
            conf.set("spark.jars", WorkerJvm.jar().toUri() + (others.isEmpty() ? "" : "," + others));
        }
    }

    private static void addDefaults(SparkConf conf) throws IOException {
        conf.setIfMissing(WORKER_OPTIONS, Objects.requireNonNullElse(System.getenv("CALCERT_OPTS"), ""));
        conf.setIfMissing(MAX_FAILURES, "5");
        if (!conf.get(MAX_FAILURES).matches("[1-9][0-9]{0,5}")) {
            throw new IOException(MAX_FAILURES + " needs a whole number from 1, not " + conf.get(MAX_FAILURES));
        }
        conf.setIfMissing("spark.ui.enabled", "false");
        conf.setIfMissing("spark.ui.showConsoleProgress", "false");
        // Even without a web page the driver would remember every task of a thousand stages.
        conf.setIfMissing("spark.ui.retainedJobs", "10");
        conf.setIfMissing("spark.ui.retainedStages", "10");
        // Under an ASCII locale Java 17 cannot open a file whose name has other characters.
        conf.setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8");
        // Spark's Kryo cannot write records.
        conf.set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    }

    private static void silenceLog() {
        String file = "classpath:org/calcert/spark/cluster/silent.properties";
        // The property serves if Log4j has not started yet, and the call if spark-submit has started it.
        System.setProperty("log4j2.configurationFile", file);
        Configurator.reconfigure(URI.create(file));
    }
}
