package org.plaquette.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code exact} command. The cube's figures follow by hand from its 128 (1, 15, 15, 1) cochains. */
class ExactCommandTest {
    private static JsonNode json(String options) {
        return Cli.run("exact --json " + options).expect(0).json();
    }

    @Test
    void theKeysThatScriptsRelyOn() {
        JsonNode json = json("--box 1x1x1 --method cochains");
        assertThat(json.get("cells").intValue()).isEqualTo(6);
        assertThat(json.get("method").textValue()).isEqualTo("cochains");
        assertThat(json.get("densityOfStates")).hasToString("[\"128\",\"0\",\"1920\",\"0\",\"1920\",\"0\",\"128\"]");
        assertThat(json.get("logZ").doubleValue()).isCloseTo(11.531604069372154, within(1e-13));
        assertThat(json.at("/satisfied/mean").doubleValue()).isCloseTo(4.272792206135784, within(1e-13));
        assertThat(json.at("/satisfied/variance").doubleValue()).isCloseTo(1.38, within(1e-13));
        assertThat(json.at("/occupied/mean").doubleValue())
                .isCloseTo(4.272792206135784 * (2 - Math.sqrt(2)), within(1e-13));
        assertThat(json.at("/occupied/distribution")).hasSize(7);
        assertThat(json.has("fractions")).isFalse();
    }

    @Test
    void aRationalPGivesFractions() {
        JsonNode json = json("--box 1x1x1 --p 1/2 --wilson 1x1 --giants");
        JsonNode fractions = json.get("fractions");
        assertThat(fractions.get("reducedZ").textValue()).isEqualTo("730");
        assertThat(fractions.at("/satisfied/mean").textValue()).isEqualTo("1464/365");
        assertThat(fractions.at("/occupied/mean").textValue()).isEqualTo("732/365");
        assertThat(fractions.at("/satisfied/distribution/0").textValue()).isEqualTo("1/365");
        assertThat(fractions.at("/occupied/distribution/0").textValue()).isEqualTo("32/365");
        assertThat(fractions.at("/wilson/1x1").textValue()).isEqualTo("123/365");
        assertThat(fractions.at("/giants/distribution")).hasToString("[\"1\"]");
        assertThat(json.at("/wilson/1x1").doubleValue()).isEqualTo(123.0 / 365);
        assertThat(json.get("giants")).hasToString("{\"field\":2,\"distribution\":[1.0]}");
    }

    @Test
    void severalLoops() {
        JsonNode json = json("--torus 3^3 --wilson 1x1,2x1,polyakov");
        double plaquette = 2 * json.at("/satisfied/mean").doubleValue() / 81 - 1;
        assertThat(json.at("/wilson/1x1").doubleValue()).isCloseTo(plaquette, within(1e-14));
        assertThat(json.at("/wilson/2x1").doubleValue()).isStrictlyBetween(plaquette * plaquette, plaquette);
        assertThat(json.at("/wilson/polyakov")).hasToString("0.0");
    }

    @Test
    void theEndsOfTheRange() {
        JsonNode frozen = json("--torus 2x2x2 --p 1");
        assertThat(frozen.get("logZ").isNull()).isTrue();
        assertThat(frozen.at("/fractions/reducedZ").textValue()).isEqualTo("1024");
        assertThat(json("--torus 2x2x2 --p 0").at("/satisfied/mean").doubleValue())
                .isEqualTo(12);
        assertThat(json("--torus 2x2x2 --beta 1e6").get("logZ").doubleValue()).isEqualTo(24e6 + Math.log(1024));
    }

    @Test
    void theDensityOfStatesIsLeftOutOnlyWhenItIsCostlyOrUnwanted() {
        assertThat(json("--torus 12x12").get("densityOfStates")).hasSize(145);
        assertThat(json("--torus 12x12 --moments-only").has("densityOfStates")).isFalse();
        assertThat(json("--torus 1000x1000").has("densityOfStates")).isFalse();
        Cli large = Cli.run("exact --torus 100x100 --q 3 --json").expect(0);
        assertThat(large.json().has("densityOfStates")).isFalse();
        assertThat(large.err()).hasLineCount(1).contains("--distributions");
        assertThat(Cli.run("exact --torus 4x4 --json").err()).isEmpty();
    }

    @Test
    void theTable() {
        assertThat(Cli.run("exact --box 1x1x1 --p 1/2 --wilson 1x1 --giants")
                        .expect(0)
                        .out())
                .containsPattern("method +subcomplexes\n")
                .containsPattern("satisfied mean +4.010958904110 += 1464/365\n")
                .containsPattern("Wilson 1x1 +0.3369863013699 += 123/365\n")
                .containsPattern("Pr\\[giants = 0] +1.0+ += 1\n")
                .containsPattern("\n6 +0.1753424657534 +0.002739726027397 +128\n$");
    }

    @Test
    void aLongTableIsPrintedOnRequest() {
        assertThat(Cli.run("exact --torus 12x12").expect(0).out())
                .contains("Add --distributions")
                .doesNotContain("Pr[satisfied = m]");
        assertThat(Cli.run("exact --torus 12x12 --distributions").expect(0).out())
                .contains("\n144 ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--torus 10^4 | out of reach",
                "--torus 2^4 --max-seconds 0.01 | raise --max-seconds",
                "--torus 2x2 --method guess | unknown method",
                "--torus 2^3 --method closed-form | choose another --method",
                "--torus 2x2 --q 4 --giants | --field",
                "--torus 2x2 --field 2 | add --giants",
                "--torus 2x2 --distributions --moments-only | only one",
                "--torus 2x2 --wilson 3x1 | does not fit",
                "--torus 2x2 --wilson square | cannot read the loop",
                "--torus 2x2 --q 1 | q = 1",
                "--torus 2x2 --beta -1 | beta",
                "--torus 2x2 --p 1.5 | p = 1.5",
                "--torus 1x2 | side of 1",
                "--torus 2x2 --cell-dim 3 | --cell-dim"
            })
    void refusals(String options, String fragment) {
        Cli.run("exact " + options).refusedWith(fragment);
    }
}
