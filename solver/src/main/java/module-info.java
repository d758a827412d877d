/** Calcert, an incremental solver for nonlinear real arithmetic whose answers come with checkable evidence. */
@SuppressWarnings(
        "requires-transitive-automatic") // Apfloat, whose numbers the API returns, names its module in its manifest.
module org.calcert.solver {
    requires com.google.gson;
    requires java.management;
    requires transitive org.apfloat;
    requires org.calcert.certificate;
    requires org.calcert.checker;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires static org.jspecify;

    exports org.calcert.solver.api;
}
