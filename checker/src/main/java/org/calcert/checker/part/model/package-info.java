/** The check of a model, which evaluates only what has changed since the last one. */
package org.calcert.checker.part.model;
