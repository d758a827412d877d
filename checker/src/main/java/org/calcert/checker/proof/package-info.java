/** What a certificate has defined and derived so far. */
package org.calcert.checker.proof;
