/** Folders on Hadoop's file systems. It asks no more of them than an object store gives: no append and no lock. */
package org.calcert.spark.storage;
