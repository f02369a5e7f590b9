package org.plaquette.verify.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plaquette.BadInputException;
import org.plaquette.verify.Verdict;
import org.w3c.dom.Element;

/** Reports are read back with an XML parser. */
class JUnitXmlTest {
    @TempDir
    Path folder;

    private Element roundTrip(JUnitXml report) throws Exception {
        Path file = folder.resolve("new folder/report.xml");
        JUnitXml.checkTarget(file);
        report.write(file);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    private static Element first(Element suite, String tag) {
        return (Element) suite.getElementsByTagName(tag).item(0);
    }

    @Test
    void eachVerdictHasItsElementAndCount() throws Exception {
        Element suite = roundTrip(new JUnitXml("s")
                .add("a", Verdict.PASS, "fine", 1.5)
                .add("b", Verdict.FAIL, "wrong\nat length", 0.25)
                .add("c", Verdict.INCONCLUSIVE, "short")
                .add("d", Verdict.INCONCLUSIVE, ""));
        assertThat(Stream.of("tests", "failures", "skipped", "time").map(suite::getAttribute))
                .containsExactly("4", "1", "2", "1.750");
        assertThat(first(suite, "failure").getAttribute("message")).isEqualTo("wrong");
        assertThat(first(suite, "failure").getTextContent()).isEqualTo("wrong\nat length");
        assertThat(first(suite, "skipped").getAttribute("message")).isEqualTo("short");
    }

    @Test
    void anyTextStaysText() throws Exception {
        String text = "<a b=\"c\">&amp; ]]> '\t\n\u03b2 \ud83d\ude00";
        Element suite = roundTrip(new JUnitXml(text).add(text, Verdict.FAIL, text + "\u0000\u001b\ud800"));
        assertThat(suite.getAttribute("name")).isEqualTo(text);
        assertThat(first(suite, "testcase").getAttribute("name")).isEqualTo(text);
        assertThat(first(suite, "failure").getTextContent()).isEqualTo(text + "\ufffd\ufffd\ufffd");
    }

    @Test
    void aFolderOrAPathThroughAFileIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        JUnitXml.checkTarget(file);
        assertThatThrownBy(() -> JUnitXml.checkTarget(folder)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> JUnitXml.checkTarget(file.resolve("r.xml"))).isInstanceOf(BadInputException.class);
    }
}
