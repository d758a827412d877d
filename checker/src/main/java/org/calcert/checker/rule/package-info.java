/** The proof rules other than coverings: one class each. */
package org.calcert.checker.rule;
