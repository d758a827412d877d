/** Checks a certificate against its script, with its own parser and algebra. */
module org.calcert.checker {
    requires org.calcert.certificate;
    requires static org.jspecify;

    exports org.calcert.checker;
}
