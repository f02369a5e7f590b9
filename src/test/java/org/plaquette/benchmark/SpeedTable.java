package org.plaquette.benchmark;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Prints the tables of docs/performance.md as Markdown.
 *
 * <p>The property {@code only} chooses sections, from {@code steps}, {@code peers}, {@code large} and {@code samples}.
 */
public final class SpeedTable {
    private static final String ISING = " 48^3 i=1 beta=0.4433092 cold";

    /** Three-dimensional Z_2 gauge theory at the dual of the Ising model's critical point. */
    private static final String CRITICAL = " beta=1.522826 cold";

    private static final List<String> STEPS = List.of(
            "psw 10^4",
            "psw 10^4 q=3",
            "psw 10^4 cold",
            "psw 10^4 q=3 cold",
            "psw 10^4 flip",
            "psw 10^4 q=3 flip",
            "psw 10^4 q=4",
            "psw 10^4 q=5",
            "psw 10^4 q=6",
            "psw 10^4 q=4 cold",
            "psw 10^4 q=5 cold",
            "psw 10^4 q=6 cold",
            "pic 10^4",
            "pic 10^4 q=3",
            "psw 16^4",
            "psw" + ISING,
            "union-find" + ISING,
            "psw 16^3" + CRITICAL,
            "psw 32^3" + CRITICAL,
            "psw 64^3" + CRITICAL,
            "glauber 4^4",
            "glauber 10^4",
            "glauber 10^4 q=1000");

    private static final List<String> SAMPLES = List.of(
            "psw 6^4 flip",
            "psw 6^4",
            "loop-cluster 6^4",
            "glauber 6^4",
            "metropolis 6^4",
            "pic 6^4",
            "psw 12^3 box" + CRITICAL,
            "loop-cluster 12^3 box" + CRITICAL,
            "dual-potts 12^3 box" + CRITICAL,
            "glauber 12^3 box" + CRITICAL,
            "metropolis 12^3 box" + CRITICAL);

    private final Map<String, Timing> timings = new HashMap<>();

    private SpeedTable() {}

    public static void main(String[] args) throws IOException {
        String only = System.getProperty("only", "");
        SpeedTable table = new SpeedTable();
        if (only.isEmpty() || only.contains("steps") || only.contains("peers") || only.contains("large")) {
            print("| Chain | Satisfied | ms per step | ns per cell | Bytes per step |%n|---|---|---|---|---|");
        }
        if (only.isEmpty() || only.contains("steps") || only.contains("peers")) {
            for (String workload : STEPS) {
                table.step(workload, 20, "2g");
            }
        }
        if (only.isEmpty() || only.contains("large")) {
            table.large();
        }
        if (only.isEmpty() || only.contains("peers")) {
            table.peers();
        }
        if (only.isEmpty() || only.contains("samples")) {
            samples();
        }
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    private void step(String workload, int steps, String heap) throws IOException {
        Timing t = Timing.of(workload, steps, 2, heap);
        timings.put(workload, t);
        print(
                "| `%s` | %.3f | %.2f | %.1f | %.0f |",
                workload, t.satisfied(), 1e3 * t.seconds(), t.nanosPerCell(), t.bytes());
    }

    private void large() throws IOException {
        step("pic 24^4", 12, "4g");
        step("psw 32^4", 10, "4g");
        step("psw 32^4 cold", 10, "4g");
        step("pic 32^4", 10, "4g");
        step("psw 40^4", 6, "1500m");
        step("psw 40^4 cold", 6, "1500m");
        step("pic 40^4", 6, "8g");
        step("psw 64^4", 4, "12g");
    }

    private void peers() throws IOException {
        print("%n| Chain | Peer | Peer's ms per step | Ratio |%n|---|---|---|---|");
        compare("psw 10^4", "ATEAMS", Peers.ateams("psw", 10, 2, 20));
        compare("psw 10^4 q=3", "ATEAMS", Peers.ateams("psw", 10, 3, 20));
        compare("psw 16^4", "ATEAMS", Peers.ateams("psw", 16, 2, 3));
        compare("pic 10^4", "ATEAMS", Peers.ateams("pic", 10, 2, 12));
        compare("pic 10^4", "PHAT's reduction alone", Peers.phat());
    }

    private void compare(String workload, String peer, double seconds) {
        print(
                "| `%s` | %s | %.0f | %.0f |",
                workload, peer, 1e3 * seconds, seconds / timings.get(workload).seconds());
    }

    private static void samples() throws IOException {
        print("%n| Chain | Satisfied | ms per step | tau | Independent samples per second |%n|---|---|---|---|---|");
        for (String workload : SAMPLES) {
            Timing t = Timing.of(workload, 1000, 6, "2g");
            double rate = 1 / (2 * t.tau() * t.seconds());
            print("| `%s` | %.3f | %.2f | %.1f | %.0f |", workload, t.satisfied(), 1e3 * t.seconds(), t.tau(), rate);
        }
    }
}
