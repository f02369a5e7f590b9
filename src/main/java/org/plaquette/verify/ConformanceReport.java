package org.plaquette.verify;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plaquette.io.internal.Folder;
import org.plaquette.io.internal.Json;
import org.plaquette.io.internal.JsonLayout;
import org.plaquette.verify.internal.JUnitXml;
import org.plaquette.verify.internal.conform.Failure;
import org.plaquette.verify.internal.conform.Finding;
import org.plaquette.verify.internal.conform.Plan;

/**
 * The outcome of a {@link Conformance} test, operation by operation. Instances are immutable.
 *
 * <p>It is a pass only if every operation that was to be tested had cases judged, and failed none.
 */
public final class ConformanceReport {
    private final String name;
    private final Plan plan;
    private final List<Finding> findings;

    ConformanceReport(String name, Plan plan, List<Finding> findings) {
        this.name = name;
        this.plan = plan;
        this.findings = findings;
    }

    /** Returns the verdict on the whole run. */
    public Verdict verdict() {
        return findings.stream().map(Finding::verdict).reduce(Verdict.PASS, Verdict::and);
    }

    /** Returns the verdict on each operation, by its name. A failed greeting is the one operation {@code hello}. */
    public Map<String, Verdict> verdicts() {
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        findings.forEach(finding -> verdicts.put(finding.name(), finding.verdict()));
        return Collections.unmodifiableMap(verdicts);
    }

    /** Throws an {@link AssertionError} that holds this report, unless the verdict is a pass. */
    public void requirePass() {
        if (verdict() != Verdict.PASS) {
            throw new AssertionError(toString());
        }
    }

    /**
     * Writes a file for {@link Conformance#replay} for each failed operation, and returns their paths. A file is named
     * after its content, so earlier ones are kept. With no failure the folder is not created.
     */
    public List<Path> saveCounterexamples(Path directory) {
        Folder folder = new Folder();
        boolean any = false;
        for (Finding finding : findings) {
            Failure failure = finding.failure();
            if (failure != null) {
                String text = JsonLayout.of(failure.toJson());
                folder.add(
                        finding.name() + "-" + HexFormat.of().toHexDigits(text.hashCode()) + ".json",
                        out -> out.write(text));
                any = true;
            }
        }
        return any ? folder.write(directory, false) : List.of();
    }

    /** Writes the report as JUnit XML, with one test case per operation. */
    public void writeJUnit(Path file) {
        JUnitXml xml = new JUnitXml("plaquette.conform");
        for (Finding finding : findings) {
            Failure failure = finding.failure();
            xml.add(
                    finding.name(),
                    finding.verdict(),
                    finding.detail() + (failure == null ? "" : "\n" + JsonLayout.of(failure.toJson())));
        }
        xml.write(file);
    }

    /** Returns the report as the text of a JSON object. */
    public String toJson() {
        ObjectNode json = Json.object().put("verdict", verdict().id()).put("implementation", name);
        json.put("seed", plan.seed()).put("falseAlarmRate", plan.falseAlarmRate());
        ArrayNode tests = json.putArray("tests");
        for (Finding finding : findings) {
            Failure failure = finding.failure();
            tests.addObject()
                    .put("name", finding.name())
                    .put("verdict", finding.verdict().id())
                    .put("passed", finding.passed())
                    .put("declined", finding.declined())
                    .put("detail", finding.detail())
                    .set("counterexample", failure == null ? null : failure.toJson());
        }
        return JsonLayout.of(json);
    }

    /** Returns the report for people: one line per operation, then the verdict. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Finding finding : findings) {
            text.append(String.format(
                            Locale.ROOT,
                            "%-16s  %-12s  %s",
                            finding.name(),
                            finding.verdict().id(),
                            finding.detail()))
                    .append('\n');
        }
        return text + "\n" + name + ": " + verdict().id() + " (seed " + plan.seed() + ", false-alarm rate "
                + BigDecimal.valueOf(plan.falseAlarmRate()).stripTrailingZeros().toPlainString() + ")\n";
    }
}
