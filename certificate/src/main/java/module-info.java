/** The certificate format: records, a streaming writer and a strict streaming reader. */
module org.calcert.certificate {
    requires com.google.gson;
    requires static org.jspecify;

    exports org.calcert.certificate;
}
