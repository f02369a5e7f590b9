package org.plaquette.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * The part of a growing file that a checkpoint vouches for. Whatever follows it was written later, and may be torn.
 *
 * @param length the number of bytes
 * @param crc their CRC-32
 */
record Extent(long length, int crc) {
    static final Extent EMPTY = new Extent(0, 0);

    /** Refuses a file that does not begin with these bytes. Returns their running checksum, to be continued. */
    CRC32 verify(Path file) throws IOException {
        CRC32 sum = new CRC32();
        if (length == 0) {
            return sum;
        } else if (!Files.isRegularFile(file) || Files.size(file) < length) {
            throw Disk.damaged(file, "it is missing, or shorter than the checkpoint records");
        }
        try (InputStream in = Files.newInputStream(file)) {
            for (long left = length; left > 0; left -= Disk.BUFFER) {
                sum.update(in.readNBytes((int) Math.min(left, Disk.BUFFER)));
            }
        }
        if ((int) sum.getValue() != crc) {
            throw Disk.damaged(file, "it has changed since the checkpoint");
        }
        return sum;
    }
}
