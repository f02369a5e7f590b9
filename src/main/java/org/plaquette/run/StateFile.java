package org.plaquette.run;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.plaquette.dynamics.Snapshot;

/**
 * The layout of {@code states.bin}: a header, then for each saved step a {@linkplain Packing packed} state and its
 * CRC-32. All states have one length, so any of them is read without the others.
 */
final class StateFile {
    static final String NAME = "states.bin";

    private static final String MAGIC = "PLAQSTAT";
    private static final int VERSION = 1;

    private StateFile() {}

    static byte[] header() {
        return Seals.header(MAGIC, VERSION);
    }

    static byte[] frame(Snapshot snapshot) {
        byte[] packed = Packing.pack(snapshot);
        return ByteBuffer.allocate(packed.length + Integer.BYTES)
                .put(packed)
                .putInt(Seals.crc(packed, packed.length))
                .array();
    }

    /** Reads the state of a step that was saved. */
    static Snapshot read(Path file, Run run, long step) throws IOException {
        byte[] packed = new byte[Packing.length(run)];
        long frame = (long) packed.length + Integer.BYTES;
        long end = Seals.HEADER + step / run.saveEvery() * frame;
        if (!Files.exists(file) || Files.size(file) < end) {
            throw Disk.damaged(file, "it is missing, or ends before step " + step);
        }
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] header = new byte[Seals.HEADER];
            in.readFully(header);
            Seals.requireHeader(file, header, MAGIC, VERSION);
            in.seek(end - frame);
            in.readFully(packed);
            if (in.readInt() != Seals.crc(packed, packed.length)) {
                throw Disk.damaged(file, "the checksum of step " + step + " is wrong");
            }
        }
        return Packing.snapshot(run, packed, List.of());
    }
}
