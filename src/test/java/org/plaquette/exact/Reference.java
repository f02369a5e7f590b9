package org.plaquette.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.plaquette.model.Model;
import org.plaquette.topology.CubicalLattice;

/**
 * Densities of states, with log Z and the moments of satisfied at the self-dual point.
 *
 * <p>Source: an independent brute-force enumeration that shares no code with this project. It did the 2^4 torus by a
 * Walsh-Hadamard convolution.
 */
record Reference(Model model, double logZ, double mean, double variance, String density) {
    static final List<Reference> SMALL = List.of(
            new Reference(
                    Model.selfDual(CubicalLattice.freeBox(1, 1, 1), 2, 2),
                    11.531604069372154,
                    4.272792206135784,
                    1.379999999999999,
                    "128 0 1920 0 1920 0 128"),
            new Reference(
                    Model.selfDual(CubicalLattice.freeBox(1, 1, 1), 2, 4),
                    19.072429764040326,
                    3.0245901639344264,
                    1.6223461435098077,
                    "2998272 5898240 5160960 1966080 737280 0 16384"),
            new Reference(
                    Model.selfDual(CubicalLattice.freeBox(2, 2, 1), 2, 3),
                    45.388708355743155,
                    11.665660157240758,
                    5.466285704191618,
                    """
                    1890870266646 16873970258232 78609166900056 236931907374144 507537370530864
                    812304022725648 1013654199268728 1007892481756320 822651249145860 547910717969880
                    304430887770984 137116892588184 50964907047624 15257135417472 4012643144736 814099587552
                    181054508526 20662426080 6198727824 0 129140163
                    """),
            new Reference(
                    Model.selfDual(CubicalLattice.torus(2, 2, 2), 2, 2),
                    29.767302824223002,
                    18.508128432668418,
                    11.061740032048258,
                    """
                    1024 0 0 0 43008 0 229376 0 1588224 0 3440640 0 6172672 0 3440640 0 1588224 0 229376 0
                    43008 0 0 0 1024
                    """),
            new Reference(
                    Model.selfDual(CubicalLattice.torus(3, 3), 2, 6),
                    35.332862013449834,
                    3.6748853240409907,
                    2.179559277166509,
                    """
                    19682949611520 35429853496320 28341706014720 13231208632320 3961743851520 799967508480
                    101583175680 10883911680 0 60466176
                    """),
            new Reference(
                    Model.selfDual(CubicalLattice.torus(4, 4), 1, 2),
                    29.623892851067968,
                    28.524990301106545,
                    16.1327963958486,
                    """
                    2 0 0 0 32 0 64 0 424 0 1728 0 6688 0 13568 0 20524 0 13568 0 6688 0 1728 0 424 0 64 0 32
                    0 0 0 2
                    """),
            new Reference(
                    Model.selfDual(CubicalLattice.torus(2, 2, 2), 1, 3),
                    25.27166491392112,
                    23.655272574721177,
                    2.362646955938638,
                    "114 0 216 0 792 0 1392 0 1674 0 1224 0 792 0 216 0 90 0 48 0 0 0 0 0 3"),
            new Reference(
                    Model.selfDual(Samples.projectivePlane(), 2, 2),
                    15.745356341523559,
                    7.072554358650227,
                    2.083828775267538,
                    "64 0 2880 0 13440 0 13440 0 2880 0 64"),
            new Reference(
                    Model.selfDual(Samples.projectivePlane(), 2, 3),
                    21.036648274104905,
                    5.773502691896258,
                    2.440169358562923,
                    "248832 1244160 2799360 3732480 3265920 1959552 816480 233280 43740 4860 243"),
            new Reference(
                    Model.selfDual(Samples.projectivePlane(), 2, 4),
                    24.849083432824415,
                    5.000169348010161,
                    2.5015241034126996,
                    """
                    60467200 201543680 302376960 268615680 156979200 62447616 17633280 3194880 460800 20480
                    2048
                    """),
            new Reference(
                    Model.selfDual(Samples.projectivePlane(), 2, 6),
                    30.29986207918609,
                    4.08252482737291,
                    2.4162012337880516,
                    """
                    75937507776 151874922240 136687849920 72899066880 25516632960 6121640448 1022232960
                    115706880 9097920 311040 15552
                    """));

    static final Reference FOUR_TORUS = new Reference(
            Model.selfDual(CubicalLattice.torus(2, 2, 2, 2), 2, 2),
            98.58800375725973,
            88.15530432528865,
            82.72863093912008,
            """
                    524288 0 0 0 0 0 33554432 0 69206016 0 301989888 0 2885681152 0 9261023232 0 62974328832 0
                    322122547200 0 1653495300096 0 8715327504384 0 44283522449408 0 213641638969344 0
                    989009635442688 0 4102385391632384 0 15754419223658496 0 51666269761437696 0
                    151501432850219008 0 369075471331098624 0 791141409833877504 0 1398140862176690176 0
                    2165018240546242560 0 2752449544061976576 0 3046528600818843648 0 2752449544061976576 0
                    2165018240546242560 0 1398140862176690176 0 791141409833877504 0 369075471331098624 0
                    151501432850219008 0 51666269761437696 0 15754419223658496 0 4102385391632384 0
                    989009635442688 0 213641638969344 0 44283522449408 0 8715327504384 0 1653495300096 0
                    322122547200 0 62974328832 0 9261023232 0 2885681152 0 301989888 0 69206016 0 33554432 0 0
                    0 0 0 524288
                    """);

    /** The counts must agree digit for digit. The source summed its moments in doubles, which leaves 12 digits. */
    void check(Solution solution) {
        assertThat(solution.densityOfStates())
                .as("%s", solution)
                .contains(Arrays.stream(density.strip().split("\\s+"))
                        .map(BigInteger::new)
                        .toList());
        checkMoments(solution);
    }

    void checkMoments(Solution solution) {
        assertThat(solution.logZ()).as("%s", solution).isCloseTo(logZ, withinPercentage(1e-10));
        assertThat(solution.satisfied().mean()).isCloseTo(mean, withinPercentage(1e-10));
        assertThat(solution.satisfied().variance()).isCloseTo(variance, withinPercentage(1e-10));
    }
}
