/** The part for models that say what a declared function is everywhere, or which members a declared sort has. */
package org.calcert.checker.part.interpretation;
