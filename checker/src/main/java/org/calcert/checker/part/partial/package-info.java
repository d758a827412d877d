/** The part for division and the square root, which leave some of their values open. */
package org.calcert.checker.part.partial;
