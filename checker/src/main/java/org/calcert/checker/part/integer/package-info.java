/** The part for whole numbers: floor, div and mod, and the rules branch and rounded. */
package org.calcert.checker.part.integer;
