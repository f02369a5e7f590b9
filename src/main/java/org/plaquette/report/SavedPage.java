package org.plaquette.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.plaquette.BadInputException;
import org.plaquette.io.internal.JsonFields;
import org.plaquette.io.internal.Text;
import org.plaquette.report.Sheet.Badge;
import org.plaquette.stats.internal.Figures;

/** The page for the saved JSON of a check or a verification. It shows what the file says, and judges nothing anew. */
final class SavedPage {
    private static final int VERSION = 1;
    private static final String REMEDY =
            "; name the directory of a run or a study, or a file saved from 'check --json' or 'verify --json'";

    private SavedPage() {}

    static Page of(Path file) {
        String text = Text.read(file);
        if (!text.stripLeading().startsWith("{")) {
            throw new BadInputException(file + " holds no JSON object" + REMEDY);
        }
        JsonFields json = JsonFields.parse(file.toString(), text);
        String kind = json.get("kind").node().asText();
        if (!kind.equals("check") && !kind.equals("verify")) {
            throw new BadInputException(file + " is not the result of a check or a verification" + REMEDY);
        }
        json.requireVersion(kind, VERSION);
        return kind.equals("check") ? check(json) : verification(json);
    }

    private static Page check(JsonFields json) {
        Page page = new Page(
                "check",
                "Check of " + json.get("trace").text(),
                headline(json),
                json.get("summary").text());
        page.facts.put("model", json.get("model").text());
        if (json.has("algorithm")) {
            page.facts.put("algorithm", json.get("algorithm").text());
        }
        page.facts.put("rows", whole(json.get("rows")) + ", of which " + whole(json.get("burnIn")) + " are burn-in");
        page.facts.put("against", json.get("against").text());
        page.facts.put("false-alarm rate", Figures.plain(number(json.get("falseAlarmRate"))));
        page.list("Likely causes", texts(json.get("causes")));
        page.list("Warnings", texts(json.get("warnings")));
        Sheet tests = Sheet.of(
                "tests",
                "Tests",
                "A test fails if its p-value is below its level. The levels sum to the false-alarm rate.",
                List.of("test", "verdict", "p-value", "level", "finding"));
        for (JsonFields test : json.get("tests").elements()) {
            tests.row(List.of(
                    test.get("name").text(),
                    verdict(test),
                    number(test.get("pValue")),
                    number(test.get("level")),
                    test.get("message").text()));
        }
        page.add(tests);
        Sheet estimates = Sheet.of("estimates", "Estimates", Tables.TAU, List.of("observable", "mean", "tau"));
        JsonFields observables = json.get("observables");
        for (String name : List.of("satisfied", "occupied", "giants")) {
            if (observables.has(name)) {
                JsonFields each = observables.get(name);
                estimates.row(List.of(name, measured(each, "mean", "error"), measured(each, "tau", "tauError")));
                page.add(Plots.histogram(name, histogram(each.get("histogram")), "expected"));
            }
        }
        page.add(estimates);
        return page;
    }

    private static Points.Histogram histogram(JsonFields json) {
        int from = whole(json.get("from"));
        int width = json.get("width").integer(1, Integer.MAX_VALUE);
        return new Points.Histogram(
                Points.bins(from, width, shares(json.get("observed"))),
                json.has("expected") ? Points.bins(from, width, shares(json.get("expected"))) : List.of());
    }

    private static double[] shares(JsonFields array) {
        for (JsonFields share : array.elements()) {
            // A sum of probabilities may pass 1 by rounding.
            if (!(number(share) >= 0 && number(share) < 1 + 1e-6)) {
                throw share.mustBe("a number from 0 to 1");
            }
        }
        return array.elements().stream().mapToDouble(SavedPage::number).toArray();
    }

    private static Page verification(JsonFields json) {
        Sheet claims = Sheet.of(
                "claims",
                "Claims",
                "Exact claims are equalities of integers and fractions. Statistical ones are tests on seeded runs.",
                List.of("claim", "verdict", "evidence", "cases", "seconds", "statement"));
        Sheet cases = Sheet.of("cases", "Cases", "All that was tried.", List.of("claim", "verdict", "case", "finding"));
        List<String> doubts = new ArrayList<>();
        List<JsonFields> worstFirst = new ArrayList<>(json.get("claims").elements());
        worstFirst.sort(Comparator.comparing(claim -> verdict(claim).tone(), Comparator.reverseOrder()));
        for (JsonFields claim : worstFirst) {
            String name = claim.get("name").text();
            List<JsonFields> tried = claim.get("cases").elements();
            claims.row(List.of(
                    name,
                    verdict(claim),
                    claim.get("evidence").text(),
                    tried.size(),
                    number(claim.get("seconds")),
                    claim.get("statement").text()));
            for (JsonFields each : tried) {
                String what = each.get("name").text();
                String detail = each.get("detail").text();
                cases.row(List.of(name, verdict(each), what, detail));
                if (verdict(each).tone() != Tone.GOOD) {
                    doubts.add(name + ", " + what + " (" + verdict(each) + "): " + detail);
                }
            }
        }
        long held = worstFirst.stream()
                .filter(claim -> verdict(claim).tone() == Tone.GOOD)
                .count();
        Page page = new Page(
                "verification",
                "Verification of Plaquette " + json.get("release").text(),
                headline(json),
                held + " of " + Page.count(worstFirst.size(), "claim") + " held, tried on "
                        + Page.count(cases.rows().size(), "case") + ".");
        page.facts.put("depth", json.get("thorough").node().asBoolean() ? "thorough" : "standard");
        page.facts.put("seed", json.get("seed").bigInteger().toString());
        page.facts.put("false-alarm rate", Figures.plain(number(json.get("falseAlarmRate"))));
        page.list("Cases that did not pass", doubts);
        page.add(claims);
        page.add(cases);
        return page;
    }

    private static Badge verdict(JsonFields owner) {
        JsonFields verdict = owner.get("verdict");
        Tone tone = switch (verdict.text()) {
            case "pass" -> Tone.GOOD;
            case "inconclusive" -> Tone.CAUTION;
            case "fail" -> Tone.BAD;
            default -> throw verdict.mustBe("pass, fail or inconclusive");
        };
        return new Badge(tone, verdict.text());
    }

    private static Badge headline(JsonFields json) {
        Badge verdict = verdict(json);
        String word = verdict.text();
        return new Badge(verdict.tone(), word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
    }

    private static List<String> texts(JsonFields array) {
        return array.elements().stream().map(JsonFields::text).toList();
    }

    private static Measured measured(JsonFields owner, String value, String error) {
        return new Measured(number(owner.get(value)), number(owner.get(error)));
    }

    private static int whole(JsonFields value) {
        return value.integer(0, Integer.MAX_VALUE);
    }

    private static double number(JsonFields value) {
        if (!value.node().isNumber() && !value.node().isNull()) {
            throw value.mustBe("a number, or null if it is undefined");
        }
        return value.node().isNull() ? Double.NaN : value.node().doubleValue();
    }
}
