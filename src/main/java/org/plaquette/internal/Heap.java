package org.plaquette.internal;

import java.util.Locale;
import org.plaquette.BadInputException;

/** Refuses work that cannot fit in the Java heap before any of it is allocated. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;

    private Heap() {}

    /** Returns the most bytes that the heap may grow to. */
    public static long capacity() {
        return Runtime.getRuntime().maxMemory();
    }

    /** Throws a {@link BadInputException} that names {@code what} unless {@code bytes} fit in the heap. */
    public static void require(double bytes, String what) {
        if (bytes > capacity()) {
            double needed = Math.ceil(bytes / MEGABYTE);
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s needs about %.0f MB of heap but Java has %.0f MB; choose a smaller one, or raise the heap"
                            + " with java -Xmx%.0fm (JAVA_OPTS=-Xmx%4$.0fm for the launcher)",
                    what,
                    needed,
                    capacity() / MEGABYTE,
                    1.2 * needed));
        }
    }
}
