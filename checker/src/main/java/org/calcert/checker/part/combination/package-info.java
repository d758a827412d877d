/** The part for sums of constraints: the rules combination and rewrite. */
package org.calcert.checker.part.combination;
