/** Starts Spark and has its tasks do an errand for each item of a list. It knows neither the solver nor the checker. */
package org.calcert.spark.cluster;
