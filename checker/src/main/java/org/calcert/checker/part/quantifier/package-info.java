/** The part for bound variables and exists, with the rules generalize and instance. */
package org.calcert.checker.part.quantifier;
