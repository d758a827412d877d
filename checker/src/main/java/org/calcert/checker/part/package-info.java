/** What a part of the checker is. Each has a package below this one. */
package org.calcert.checker.part;
