/** The part for declared functions, declared sorts and enumerations. */
package org.calcert.checker.part.function;
