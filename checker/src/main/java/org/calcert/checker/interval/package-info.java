/** Interval arithmetic with outward rounding, and the elementary functions in it. */
package org.calcert.checker.interval;
