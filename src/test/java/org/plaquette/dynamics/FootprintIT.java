package org.plaquette.dynamics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plaquette.Child;
import org.plaquette.model.Model;
import org.plaquette.topology.CubicalLattice;

/** Tries the heap's limit from both sides: a chain is either refused at once, or gets through its dearest steps. */
class FootprintIT {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "PSW, 26, 2, cold",
        "PIC, 20, 2, hot",
        "PIC, 20, 3, cold",
        "INVASION, 16, 2, hot",
        "LOOP_CLUSTER, 16, 3, cold"
    })
    void aHeapJustAboveTheEstimateIsEnough(Algorithm algorithm, int side, int q, String start) throws Exception {
        Model model = Model.selfDual(CubicalLattice.torus(side, side, side, side), 2, q);
        double estimate = Dynamics.heapBytes(model, algorithm.settings());
        String sample = "sample --torus " + side + "^4 --q " + q + " --algorithm " + algorithm + " --start " + start
                + " --steps 12 --burn-in 0 --seed 1";
        run(0.95 * estimate, sample).expect(2);
        run(1.2 * estimate, sample).expect(0);
    }

    private Child run(double heap, String arguments) throws Exception {
        String jar = Path.of("target/plaquette.jar").toAbsolutePath().toString();
        List<String> command = new ArrayList<>(List.of(Child.JAVA, "-Xmx" + (long) heap / 1024 + "k", "-jar", jar));
        command.addAll(List.of(arguments.split(" ")));
        return Child.start(folder, Map.of(), command);
    }
}
