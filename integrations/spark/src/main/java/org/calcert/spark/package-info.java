/** The program {@code calcert-spark}, which runs batches and audits on Apache Spark. Nothing here is a library. */
package org.calcert.spark;
