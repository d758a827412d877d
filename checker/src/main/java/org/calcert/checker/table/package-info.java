/** The one table that joins the kernel and the reader to the parts. */
package org.calcert.checker.table;
