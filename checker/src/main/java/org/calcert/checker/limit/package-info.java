/** The limits on size, work and time, which can stop a check but never make it succeed. */
package org.calcert.checker.limit;
