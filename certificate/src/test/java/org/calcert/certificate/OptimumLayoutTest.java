package org.calcert.certificate;

import static org.calcert.certificate.Documents.read;
import static org.calcert.certificate.Documents.refused;
import static org.calcert.certificate.Documents.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.calcert.certificate.CertificateException.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimumLayoutTest {
    private static final String MODEL = "{'true':[1],'reals':[{'variable':2,'value':'1/2'}]}";

    private static String document(int version, String optimum) {
        return "{'format':'calcert-certificate','version':3,'queries':[{'version':" + version
                + ",'answer':'sat','model':" + MODEL + ",'optima':[" + optimum + "]}]}";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'result':'attained','value':3,'refutation':4}",
                "{'result':'attained','value':3,'refutation':4,'model':" + MODEL + "}",
                "{'result':'approached','value':3,'refutation':4,'limit':{'constants':[1,2],'refutation':5}}",
                "{'result':'unbounded','path':{'model':" + MODEL
                        + ",'moves':[{'variable':2,'coefficient':'-1/3','power':-2}]}}",
                "{'result':'between'},{'result':'between','bound':3,'refutation':4}",
                "{'result':'between','value':5,'model':" + MODEL + "}"
            })
    void isWrittenAsItWasReadAndNeedsVersion3(String optima) throws IOException {
        Query.Answer answer =
                read(document(3, optima).replace('\'', '"')).get(0).answer();
        String text = write(2, List.of(new Query(List.of(), List.of(), answer)));
        assertTrue(text.replace('"', '\'').contains("'optima':[" + optima + "]"), text);
        assertEquals(3, read(text).get(0).version());
        refused(Kind.MALFORMED, "optima", document(2, optima));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "unknown result | {'result':'best'}",
                "refutation | {'result':'attained','value':3}",
                "path | {'result':'unbounded'}",
                "path | {'result':'unbounded','limit':{'constants':[1],'refutation':5},'path':{}}",
                "a bound goes with | {'result':'between','bound':3}",
                "a model needs | {'result':'between','model':{'true':[],'reals':[]}}",
                "changes | {'result':'between','value':1,'model':{'changes':true,'true':[],'reals':[]}}"
            })
    void aMisfitIsRefused(String message, String optimum) {
        refused(Kind.MALFORMED, message, document(3, optimum));
    }
}
