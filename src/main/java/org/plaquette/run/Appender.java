package org.plaquette.run;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** A file that only grows, and keeps count of its length and checksum for the next checkpoint. */
final class Appender implements Closeable {
    private final Path file;
    private final CRC32 sum;
    private final FileOutputStream raw;
    private final OutputStream out;
    private long length;

    /** Cuts the file back to a {@linkplain Extent#verify verified} extent, whose running checksum is {@code sum}. */
    Appender(Path file, Extent extent, CRC32 sum) throws IOException {
        this.file = file;
        this.sum = sum;
        length = extent.length();
        try (RandomAccessFile whole = new RandomAccessFile(file.toFile(), "rw")) {
            whole.setLength(length);
        }
        raw = new FileOutputStream(file.toFile(), true);
        out = new BufferedOutputStream(raw, Disk.BUFFER);
    }

    boolean isEmpty() {
        return length == 0;
    }

    void append(byte[] bytes) {
        try {
            out.write(bytes);
        } catch (IOException e) {
            throw Disk.cannotWrite(file, e);
        }
        sum.update(bytes);
        length += bytes.length;
    }

    /** Forces everything to the device, after which a checkpoint may vouch for it. */
    Extent commit() {
        try {
            out.flush();
            raw.getFD().sync();
        } catch (IOException e) {
            throw Disk.cannotWrite(file, e);
        }
        return new Extent(length, (int) sum.getValue());
    }

    /** Closes the file. Bytes that were not committed may be dropped. */
    @Override
    public void close() throws IOException {
        raw.close();
    }
}
