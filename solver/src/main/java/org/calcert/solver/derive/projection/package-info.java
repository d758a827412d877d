/** Eliminates variables around one model: what is left holds in the model, and implies that they have values. */
package org.calcert.solver.derive.projection;
