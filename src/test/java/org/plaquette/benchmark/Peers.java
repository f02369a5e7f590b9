package org.plaquette.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.plaquette.dynamics.Algorithm;
import org.plaquette.dynamics.Dynamics;
import org.plaquette.dynamics.Start;
import org.plaquette.io.internal.Export;
import org.plaquette.model.Model;
import org.plaquette.random.RandomSource;
import org.plaquette.random.SeededRandom;
import org.plaquette.topology.CubicalLattice;
import org.plaquette.topology.Filtration;

/** Times the other programs that the table compares with. */
final class Peers {
    private static final int FILTRATIONS = 10;

    private Peers() {}

    /** Runs a command to its end and returns its standard output. */
    static String output(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed");
        }
        return text;
    }

    /** CPU seconds per step of ATEAMS, from the command in the property {@code ateams}; NaN if there is none. */
    static double ateams(String algorithm, int side, int q, int steps) throws IOException {
        String command = System.getProperty("ateams", "");
        return command.isEmpty()
                ? Double.NaN
                : Double.parseDouble(output(List.of(command, algorithm, "" + side, "" + q, "" + steps))
                        .strip());
    }

    /** Seconds for PHAT's default reduction of a PIC filtration of the 10^4 torus, without reading or writing files. */
    static double phat() throws IOException {
        Model model = Model.selfDual(CubicalLattice.torus(10, 10, 10, 10), 2, 2);
        Dynamics pic = Dynamics.create(model, Algorithm.PIC.settings());
        RandomSource random = SeededRandom.of(1);
        pic.start(Start.HOT, random);
        Path folder = Files.createDirectories(Path.of("target", "benchmark"));
        double seconds = 0;
        for (int step = -20; step < FILTRATIONS; step++) {
            pic.step(random);
            if (step >= 0) {
                int[] order = pic.cochain().satisfied().cells().stream().toArray();
                random.shuffle(order, order.length);
                Export export = new Export(model.complex());
                export.addPhat(Filtration.of(model.complex(), 2, order));
                export.write(folder, true);
                seconds += reduction(folder);
            }
        }
        return seconds / FILTRATIONS;
    }

    /** PHAT rounds its own figure to a tenth of a second, so this times the gap between its two messages. */
    private static double reduction(Path folder) throws IOException {
        Process process = new ProcessBuilder("phat", "--ascii", "--verbose", "filtration.phat", "pairs.txt")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        long start = 0;
        double seconds = Double.NaN;
        try (BufferedReader lines = process.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("Computing persistence pairs ...")) {
                    start = System.nanoTime();
                } else if (line.startsWith("Computing persistence pairs took")) {
                    seconds = (System.nanoTime() - start) / 1e9;
                }
            }
        }
        return seconds;
    }
}
