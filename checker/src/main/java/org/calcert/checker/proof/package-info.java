/** The kernel's rules, and what a certificate has defined and derived so far. */
package org.calcert.checker.proof;
