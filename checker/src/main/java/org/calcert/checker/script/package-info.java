/** Reads an SMT-LIB script and knows the active assertions of each query. */
package org.calcert.checker.script;
