/** The part that evaluates terms over boxes: the rule box, and models whose values are not exact. */
package org.calcert.checker.part.box;
