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

class TranscendentalLayoutTest {
    private static final String STEP = "'answer':'unknown','steps':[{'id':1,";
    private static final String MODEL = "'answer':'sat','model':{'true':[],'reals':[],";

    /** An entry with the rest of a step, or with the key {@code inexact} of a model. */
    private static String document(int version, String part) {
        return "{'format':'calcert-certificate','version':3,'queries':[{'version':" + version + ","
                + (part.startsWith("'rule'") ? STEP + part + "}]" : MODEL + part + "}") + "}]}";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'rule':'law','clause':[1],'law':'addition','of':[1,2,3]",
                "'rule':'law','clause':[1],'law':'period','of':[1,2],'polynomial':4",
                "'rule':'law','clause':[1],'law':'taylor','of':[1],'degree':3",
                "'rule':'law','clause':[1],'law':'taylor','of':[1],'polynomial':4,'degree':3",
                "'rule':'box','clause':[1],'tree':[{'sum':[[-1,'1']]}]",
                "'rule':'box','clause':[1],'precision':128,'solved':[{'variable':1,'polynomial':2}],'tree':"
                        + "[{'split':3,'at':'1/2'},{'faces':[3],'sum':[[4,'1'],[5,'-2/3']]}]",
                "'inexact':{}",
                "'inexact':{'precision':64,'solved':[{'variable':1,'polynomial':2}],"
                        + "'box':[{'variable':3,'lower':'0','upper':'1'}],'equations':[4],'matrix':[['-3/5']],"
                        + "'outside':[{'variable':5,'value':'7'}]}"
            })
    void isWrittenAsItWasReadAndNeedsVersion3(String part) throws IOException {
        Query query = read(document(3, part).replace('\'', '"')).get(0);
        String text = write(2, List.of(new Query(List.of(), query.steps(), query.answer())));
        assertTrue(text.replace('"', '\'').contains(part), text);
        assertEquals(3, read(text).get(0).version());
        refused(Kind.MALFORMED, "", document(2, part));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "unknown law | 'rule':'law','clause':[],'law':'sines','of':[1]",
                "degree | 'rule':'law','clause':[],'law':'monotone','of':[1,2],'degree':1",
                "polynomial | 'rule':'law','clause':[],'law':'period','of':[1,2]",
                "a literal and a weight | 'rule':'box','clause':[],'tree':[{'sum':[[1]]}]",
                "53 to 4096 | 'inexact':{'precision':52}",
                "n equations | 'inexact':{'box':[{'variable':3,'lower':'0','upper':'1'}],'equations':[4]}",
                "whole | 'changes':true,'inexact':{}"
            })
    void aMisfitIsRefused(String message, String part) {
        refused(Kind.MALFORMED, message, document(3, part));
    }
}
