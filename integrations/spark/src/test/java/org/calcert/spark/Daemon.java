package org.calcert.spark;

import java.io.File;
import java.io.IOException;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.master.ui.MasterWebUI;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.deploy.worker.ui.WorkerWebUI;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import scala.Option;

/**
 * Spark's standalone master, or one of its workers with one core, on a free port of loopback. Their own main methods always
 * serve a web page, so each is given one here that never binds.
 */
final class Daemon {
    private Daemon() {}

    /** With no argument, the master, which prints its URL. Otherwise that URL, the worker's host name and its folder. */
    public static void main(String[] args) throws IOException {
        SparkConf conf = new SparkConf().set("spark.master.rest.enabled", "false");
        SecurityManager security =
                new SecurityManager(conf, Option.empty(), SecurityManager.$lessinit$greater$default$3());
        if (args.length == 0) {
            RpcEnv env = RpcEnv.create("sparkMaster", "127.0.0.1", 0, conf, security, false);
            env.setupEndpoint("Master", master(env, conf, security));
            System.out.println(env.address().toSparkURL());
        } else {
            RpcEnv env = RpcEnv.create("sparkWorker", "127.0.0.1", args[1], 0, conf, security, 0, false);
            env.setupEndpoint("Worker", worker(env, RpcAddress.fromSparkURL(args[0]), args[2], conf, security));
        }
        // Standard input ends with the test's JVM, however that ends.
        System.in.readAllBytes();
        System.exit(0);
    }

    private static Master master(RpcEnv env, SparkConf conf, SecurityManager security) {
        return new Master(env, env.address(), 0, security, conf) {
            private final MasterWebUI unbound = new MasterWebUI(this, 0) {
                @Override
                public void bind() {}
            };

            @Override
            public MasterWebUI org$apache$spark$deploy$master$Master$$webUi() {
                return unbound;
            }
        };
    }

    private static Worker worker(
            RpcEnv env, RpcAddress master, String folder, SparkConf conf, SecurityManager security) {
        RpcAddress[] masters = {master};
        return new Worker(env, 0, 1, 1024, masters, "Worker", folder, conf, security, Option.empty(), null) {
            private final WorkerWebUI unbound = new WorkerWebUI(this, new File(folder), 0) {
                @Override
                public void bind() {}
            };

            @Override
            public WorkerWebUI org$apache$spark$deploy$worker$Worker$$webUi() {
                return unbound;
            }
        };
    }
}
