/**
 * The certificate format as plain records, with its JSON writer and reader. There is no algebra here, and nothing is
 * verified beyond the layout. Ids and literals are ints, and 0 stands for an optional one that is absent. The records
 * do not copy their arrays and lists.
 */
package org.calcert.certificate;
