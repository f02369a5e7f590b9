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
import org.plaquette.io.internal.Quoting;
import org.plaquette.verify.internal.JUnitXml;
import org.plaquette.verify.internal.conform.Failure;
import org.plaquette.verify.internal.conform.Finding;
import org.plaquette.verify.internal.conform.Plan;

/**
 * The outcome of a {@link Conformance} test, operation by operation. Instances are immutable.
 *
 * <p>It is a pass only if every operation that was to be tested had cases judged, and failed none.
 */
public final class ConformanceResult {
    private static final int VERSION = 1;

    private final String name;
    private final Plan plan;
    private final List<Finding> findings;

    ConformanceResult(String name, Plan plan, List<Finding> findings) {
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

    /** Returns one line, with no line feed: the verdict, the implementation, and the operations that decided it. */
    public String summary() {
        Verdict verdict = verdict();
        List<String> deciding = findings.stream()
                .filter(finding -> finding.verdict() == verdict)
                .map(Finding::name)
                .toList();
        String outcome = switch (verdict) {
            case PASS -> " passed ";
            case FAIL -> " failed ";
            case INCONCLUSIVE -> " could not be judged on ";
        };
        return verdict.id() + ": " + Quoting.printable(name) + outcome + deciding.size() + " of " + findings.size()
                + (findings.size() == 1 ? " operation" : " operations")
                + (verdict == Verdict.PASS ? "" : " (" + String.join(", ", deciding) + ")") + "; false-alarm rate "
                + BigDecimal.valueOf(plan.falseAlarmRate()).stripTrailingZeros().toPlainString() + ", seed "
                + plan.seed();
    }

    /** Throws an {@link AssertionError} that holds the whole text, unless the verdict is a pass. */
    public void assertPassed() {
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

    /** Writes the result as JUnit XML, with one test case per operation. */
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

    /** Returns the JSON object that the command {@code conform --json} prints. */
    public String toJson() {
        ObjectNode json = Json.object().put("kind", "conform").put("version", VERSION);
        json.put("verdict", verdict().id()).put("summary", summary());
        json.put("implementation", name).put("seed", plan.seed()).put("falseAlarmRate", plan.falseAlarmRate());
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

    /** Returns one line per operation, and then the summary. */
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
        return text + "\n" + summary() + "\n";
    }
}
