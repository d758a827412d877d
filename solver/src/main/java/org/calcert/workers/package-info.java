/**
 * Has the files of a folder worked on in JVMs that may die or hang. Where the files lie and where those JVMs run is behind
 * {@link org.calcert.workers.Platform}, which the Spark integration implements too.
 *
 * <p>This package uses nothing else of Calcert's, so that an audit on Spark can have it without the solver.
 */
package org.calcert.workers;
