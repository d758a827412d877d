/** The part for sin, exp and their kin as variables with polynomial clauses. It computes no transcendental number. */
package org.calcert.checker.part.transcendental;
