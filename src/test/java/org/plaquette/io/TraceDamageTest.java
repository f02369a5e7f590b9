package org.plaquette.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.plaquette.BadInputException;
import org.plaquette.io.Trace.Comma;
import org.plaquette.io.internal.AnalysisJson;
import org.plaquette.io.internal.TraceAnalysis;

/** Damaged traces get an answer or a one-line refusal, and the short path for numbers equals the long one. */
class TraceDamageTest {
    private static final List<String> DEBRIS = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "#",
            "-",
            ".",
            "e",
            "9",
            "|",
            "nan",
            "1e308",
            "\0",
            "\u00ff",
            "'",
            "(",
            "step",
            "999999999999999999999",
            "%");

    private static List<byte[]> samples() throws IOException {
        String csv = "step,satisfied,occupied,birth\n" + TraceTest.lines(14, t -> t + ",1" + t % 5 + ",7,");
        return List.of(
                csv.getBytes(UTF_8),
                csv.getBytes(UTF_16),
                TraceTest.gzip(csv.getBytes(UTF_8)),
                "Title 1\n# a b\n1 0,5\n2 0,25\n".getBytes(UTF_8),
                "\"a\";\"b\"\n1;0,5\n".getBytes(UTF_8),
                "0,5\n0,25".getBytes(UTF_8),
                "a\tb\n1\t2\n".getBytes(UTF_8),
                TraceArrayTest.npy("'<f4'", true, "(2, 2)", "0000c03f".repeat(4)),
                TraceArrayTest.npy("[('step', '|u1'), ('e', '>i2')]", false, "(2,)", "000007010009"));
    }

    @Tag("slow")
    @Property(seed = "1", tries = 2500)
    void damageNeverCrashesTheReaderOrTheAnalysis(
            @ForAll @IntRange(max = Integer.MAX_VALUE) int seed, @ForAll Comma comma) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        List<byte[]> samples = samples();
        StringBuilder bytes = new StringBuilder(new String(samples.get(random.nextInt(samples.size())), ISO_8859_1));
        for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
            int at = random.nextInt(bytes.length() + 1);
            switch (random.nextInt(4)) {
                case 0 -> bytes.delete(at, at + random.nextInt(1, 20));
                case 1 -> bytes.replace(at, at + 1, String.valueOf((char) random.nextInt(256)));
                default -> bytes.insert(at, DEBRIS.get(random.nextInt(DEBRIS.size())));
            }
        }
        try {
            Trace trace = TraceTest.read(bytes.toString().getBytes(ISO_8859_1), comma);
            assertThat(trace.columns()).isNotEmpty().allMatch(name -> trace.column(name).length == trace.rows());
            assertThat(AnalysisJson.of(new TraceAnalysis(
                                            new TraceAnalysis.Options(List.of(), OptionalInt.of(0), 0, Double.NaN))
                                    .add(trace))
                            .get("columns"))
                    .isNotEmpty();
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).hasLineCount(1).startsWith("t").contains("; ");
        }
    }

    @Property(seed = "2", tries = 500)
    void decimalsAreReadAsJavaReadsThem(
            @ForAll @LongRange(min = -999_999_999, max = 999_999_999) long whole,
            @ForAll @LongRange(max = 9_999_999_999L) long part) {
        String text = whole + "." + part;
        assertThat(TraceNumbers.of(Comma.ASK, List.of()).parse(text)).isEqualTo(Double.parseDouble(text));
    }
}
