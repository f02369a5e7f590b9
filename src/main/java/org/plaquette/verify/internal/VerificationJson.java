package org.plaquette.verify.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.plaquette.internal.Version;
import org.plaquette.io.internal.Json;
import org.plaquette.verify.Claim;
import org.plaquette.verify.ClaimResult;
import org.plaquette.verify.VerificationResult;

/** The JSON forms of a list of claims and of their results. */
public final class VerificationJson {
    private static final int VERSION = 1;

    private VerificationJson() {}

    /** Returns claims that have not been run. */
    public static ObjectNode list(List<Claim> claims) {
        ObjectNode json = Json.object().put("kind", "verify-list").put("version", VERSION);
        ArrayNode array = json.putArray("claims");
        claims.forEach(claim -> array.add(of(claim)));
        return json;
    }

    /** Returns the results of a run. */
    public static ObjectNode of(VerificationResult run) {
        ObjectNode json = Json.object()
                .put("kind", "verify")
                .put("version", VERSION)
                .put("release", Version.current())
                .put("verdict", run.verdict().id())
                .put("summary", run.summary())
                .put("seed", run.seed())
                .put("thorough", run.isThorough())
                .put("falseAlarmRate", run.falseAlarmRate());
        ArrayNode claims = json.putArray("claims");
        for (ClaimResult result : run.results()) {
            ObjectNode claim =
                    of(result.claim()).put("verdict", result.verdict().id()).put("seconds", result.seconds());
            ArrayNode cases = claim.putArray("cases");
            for (ClaimResult.Case each : result.cases()) {
                cases.addObject()
                        .put("name", each.name())
                        .put("verdict", each.verdict().id())
                        .put("detail", each.detail());
            }
            claims.add(claim);
        }
        return json;
    }

    private static ObjectNode of(Claim claim) {
        return Json.object()
                .put("name", claim.name())
                .put("statement", claim.statement())
                .put("evidence", claim.evidence().id());
    }
}
