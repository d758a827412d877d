/** Checks a folder of certificates on Spark. Like the checker, it shares no code with the solver. */
package org.calcert.spark.audit;
