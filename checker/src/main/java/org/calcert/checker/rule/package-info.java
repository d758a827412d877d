/** The proof rules other than coverings, and the check of a model: one class each. */
package org.calcert.checker.rule;
