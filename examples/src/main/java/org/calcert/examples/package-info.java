/** Runnable verification loops on Calcert's public interfaces. */
package org.calcert.examples;
