package org.calcert.spark;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.calcert.spark.cluster.SparkScheduler;
import org.calcert.spark.storage.RemoteFolder;
import org.calcert.workers.Folder;
import org.calcert.workers.Platform;

/** Hadoop's folders and Spark's tasks. */
record SparkPlatform(SparkConf conf, Consumer<String> notice) implements Platform {
    /** With Hadoop's own settings, and those under {@code spark.hadoop}. */
    @Override
    public Folder folder(String name) throws IOException {
        return RemoteFolder.orLocal(name, SparkHadoopUtil.get().newConfiguration(conf));
    }

    /** The value of {@code --jobs} is in the configuration already. */
    @Override
    public SparkScheduler scheduler(List<String> worker, int jobs) {
        return new SparkScheduler(conf, worker, notice);
    }
}
