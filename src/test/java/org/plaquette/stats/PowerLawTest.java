package org.plaquette.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plaquette.BadInputException;
import org.plaquette.stats.PowerLaw.Weighting;

/** Holds the fit to SciPy and to closed forms. */
class PowerLawTest {
    private static final double[] SIDES = {4, 6, 8, 12, 16, 24};
    private static final double[] TAUS = {2.11, 2.71, 3.30, 4.10, 4.95, 6.02};
    private static final double[] ERRORS = {0.02, 0.03, 0.05, 0.04, 0.09, 0.15};

    /** The expected values are from SciPy 1.10.1: curve_fit with the analytic Jacobian and xtol = ftol = 1e-14. */
    @ParameterizedTest
    @CsvSource({
        "EQUAL,    0.983308914, 0.574289416, 0.043629983, 0.016350085, 0.029688475, 'tau)'",
        "RELATIVE, 0.922610556, 0.601058560, 0.021548331, 0.011124271, 5.554946460, 'sigma=error)'",
        "ABSOLUTE, 0.922610556, 0.601058560, 0.018285367, 0.009439774, 5.554946460, 'absolute_sigma=True)'"
    })
    void equalsSciPy(Weighting weighting, double a, double z, double aError, double zError, double chi, String call) {
        PowerLaw fit = PowerLaw.fit(SIDES, TAUS, ERRORS, weighting);
        assertThat(new double[] {
                    fit.amplitude(), fit.exponent(), fit.amplitudeError(), fit.exponentError(), fit.chiSquare()
                })
                .containsExactly(new double[] {a, z, aError, zError, chi}, within(1e-8));
        assertThat(fit.degreesOfFreedom()).isEqualTo(4);
        assertThat(fit.weighting().description()).endsWith(call);
    }

    @Test
    void twoPointsFitExactlyAndHaveNoScatter() {
        double[] sides = {2, 4};
        double[] taus = {12, 48};
        PowerLaw fit = PowerLaw.fit(sides, taus);
        assertThat(fit.at(10)).isCloseTo(300, within(1e-9));
        assertThat(fit.exponentError()).isNaN();
        // z = log2(tau2 / tau1), and each tau is known to one part in a hundred.
        assertThat(PowerLaw.fit(sides, taus, new double[] {0.12, 0.48}, Weighting.ABSOLUTE)
                        .exponentError())
                .isCloseTo(0.01 * Math.sqrt(2) / Math.log(2), within(1e-9));
    }

    @Test
    void findsASteepLawOnAnyScale() {
        double[] sides = {100, 200, 400, 800};
        PowerLaw fit = PowerLaw.fit(sides, Series.of(4, k -> 1e-40 * Math.pow(sides[k], 25)));
        assertThat(fit.exponent()).isCloseTo(25, within(1e-6));
        assertThat(fit.amplitude()).isCloseTo(1e-40, within(1e-45));
    }

    @Test
    void refusesPointsThatCannotBeFitted() {
        double[] good = {1, 2};
        refused(new double[] {4, 4}, good, good, "two different sides");
        refused(new double[] {0, 4}, good, good, "every side");
        refused(good, new double[] {1, Double.NaN}, good, "every tau");
        refused(good, good, new double[] {1, Double.POSITIVE_INFINITY}, "every error");
        refused(good, new double[] {1}, good, "one tau for each of the 2 sides");
    }

    private static void refused(double[] sides, double[] taus, double[] errors, String message) {
        assertThatThrownBy(() -> PowerLaw.fit(sides, taus, errors, Weighting.RELATIVE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
