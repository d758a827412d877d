package org.calcert.certificate;

import static org.calcert.certificate.Documents.read;
import static org.calcert.certificate.Documents.refused;
import static org.calcert.certificate.Documents.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.calcert.certificate.CertificateException.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionsTest {
    private static final Query PLAIN = new Query(List.of(), List.of(), new Query.Unknown(null));
    private static final Query ROOT = new Query(List.of(new Definition.Sqrt(2, 1)), List.of(), PLAIN.answer(), 1);

    private static String document(int version, String queries) {
        return "{'format':'calcert-certificate','version':" + version + ",'queries':[" + queries + "]}";
    }

    private static List<Integer> versions(String text) throws IOException {
        return read(text).stream().map(Query::version).toList();
    }

    @Test
    void aDocumentDeclaresTheLowestVersionThatItNeeds() throws IOException {
        assertTrue(write(1, List.of(PLAIN)).endsWith("],\"version\":1}\n"));
        String text = write(1, List.of(PLAIN, ROOT, PLAIN));
        assertTrue(text.endsWith("],\"version\":2}\n"), text);
        assertEquals(List.of(1, 2, 2), versions(text));
    }

    @Test
    void aVersionMayBeAskedFor() throws IOException {
        String text = write(2, List.of(PLAIN));
        assertTrue(text.endsWith("],\"version\":2}\n"), text);
        assertTrue(write(3, List.of(PLAIN)).startsWith("{\"format\":\"calcert-certificate\",\"version\":3,"));
        assertEquals(List.of(2), versions(text));
        assertEquals(List.of(2), versions(write(1, List.of(new Query(List.of(), List.of(), PLAIN.answer(), 2)))));
        assertThrows(IllegalArgumentException.class, () -> write(4, List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'definitions':[{'id':1,'kind':'bound','index':0}],U",
                "'definitions':[{'id':1,'kind':'exists','variables':[1,2],'body':-3}],U",
                "'definitions':[{'id':1,'kind':'sqrt','radicand':2}],U",
                "'definitions':[{'id':1,'kind':'algebraic','coefficients':['-2','0','1'],'index':2}],U",
                "'steps':[{'id':1,'rule':'generalize','clause':[],'of':2,'premise':3}],U",
                "'steps':[{'id':1,'rule':'instance','clause':[],'premise':3,'substitution':[{'variable':4,'polynomial':5}]}],U",
                "'steps':[{'id':1,'rule':'combination','summands':[{'coefficient':'1','factors':[2]}]}],U",
                "'steps':[{'id':1,'rule':'covering','clause':[],'split':{'literal':2,'then':{'clause':3},'else':{'constraint':4}}}],U",
                "'steps':[{'id':1,'rule':'covering','clause':[],'open':{'of':2,'reason':{'choose':C}}}],U",
                "'steps':[{'id':1,'rule':'covering','clause':[],'covering':V[{'sample':'0','closed':false,'choose':C}]}}],U",
                "'answer':'sat','model':{'true':[],'reals':[],'claims':[{'witness':1},{'literal':-2,'step':3}]}",
                "'answer':'sat','model':{'changes':true,'true':[1],'false':[2],'reals':[]}"
            })
    void eachConstructIsWrittenAsItIsReadAndNeedsAMarkedEntry(String shorthand) throws IOException {
        String keys = shorthand
                .replace("U", "'answer':'unknown'")
                .replace("C", "V[]}")
                .replace("V", "{'variable':1,'projection':[],'cells':");
        assertWrittenAsRead(2, keys);
        refused(Kind.MALFORMED, "key", document(2, "{" + keys + "}"));
    }

    private static void assertWrittenAsRead(int version, String keys) throws IOException {
        String queries = ("{'version':" + version + "," + keys + "}").replace('\'', '"');
        String written =
                write(1, read(document(version, queries).replace('\'', '"'))).replace("\n", "");
        assertTrue(written.endsWith("[" + queries + "],\"version\":" + version + "}"), written);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'definitions':[{'id':1,'kind':'bound','index':0,'sort':'Int'}]",
                "'definitions':[{'id':1,'kind':'constant','name':'n','sort':7}]",
                "'definitions':[{'id':1,'kind':'sort','name':'U'},{'id':2,'kind':'sort','name':'E','constructors':['a','b']}]",
                "'definitions':[{'id':1,'kind':'pi','args':[]},{'id':2,'kind':'mod','args':[3,4]}]",
                "'definitions':[{'id':1,'kind':'function','name':'f','args':['Bool',2,'Real'],'result':'Int'}]",
                "'definitions':[{'id':1,'kind':'apply','function':2,'args':[3,4]}]",
                "'steps':[{'id':1,'rule':'branch','clause':[-2,-3],'polynomial':4}]",
                "'steps':[{'id':1,'rule':'rounded','summands':[{'coefficient':'1','factors':[2]}],'equations':[{'literal':3}]}]"
            })
    void eachConstructOfVersion3IsWrittenAsItIsReadAndNeedsThatVersion(String construct) throws IOException {
        String keys = construct + ",'answer':'unknown'";
        assertWrittenAsRead(3, keys);
        Query query = read(document(3, "{'version':3," + keys + "}").replace('\'', '"'))
                .get(0);
        Query lower = new Query(query.definitions(), query.steps(), query.answer(), 1);
        assertEquals(List.of(2, 3, 3), versions(write(2, List.of(PLAIN, lower, PLAIN))));
        refused(Kind.MALFORMED, "uses version 3", document(3, "{'version':2," + keys + "}"));
        refused(Kind.MALFORMED, "uses version 3", document(3, "{" + keys + "}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | {'version':2,'answer':'unknown'}                                               | newer than the document
            3 | {'version':3,'answer':'unknown'},{'version':2,'answer':'unknown'}              | has a lower
            2 | {'version':2,'definitions':[{'id':1,'kind':'bound','index':0,'sort':'Real'}],'answer':'unknown'} | uses version 3
            3 | {'definitions':[{'id':1,'kind':'constant','name':'s','sort':'String'}]}        | unknown sort
            3 | {'definitions':[{'id':1,'kind':'sort','name':'E','constructors':[]}]}          | at least one name
            3 | {'definitions':[{'id':1,'kind':'div','args':[1]}]}                             | wrong number of arguments
            2 | {'version':1,'answer':'unknown'}                                               | version 1 has no key
            2 | {'version':2,'answer':'unknown'},{'answer':'unknown'}                          | lacks the key
            2 | {'version':2,'answer':'sat','model':{'true':[],'false':[1],'reals':[]}}        | misplaced key "false"
            2 | {'definitions':[{'id':1,'kind':'algebraic','coefficients':['1/2'],'index':1}]} | whole numbers
            2 | {'steps':[{'id':1,'rule':'covering','clause':[],'constraint':1}]}              | missing key "covering"
            2 | {'steps':[{'open':{'of':1,'reason':{'clause':1,'constraint':1}}}]}             | misplaced key
            """)
    void malformed(int version, String queries, String message) {
        refused(Kind.MALFORMED, message, document(version, queries));
    }

    @Test
    void aVersionThatStandsLastIsHeldToTheEntries() {
        String head = "{'format':'calcert-certificate','queries':[{'version':2,";
        refused(Kind.MALFORMED, "newer than the document", head + "'answer':'unknown'}],'version':1}");
        refused(Kind.NEWER_VERSION, "version 4", head + "'answer':'new'},{'version':2}],'version':4}");
    }
}
