/** The one table that joins the kernel and the reader to the parts, each of which has a package below this one. */
package org.calcert.checker.part;
