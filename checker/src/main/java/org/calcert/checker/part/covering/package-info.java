/** The covering rule: cells, their duties, the projection and closure. */
package org.calcert.checker.part.covering;
