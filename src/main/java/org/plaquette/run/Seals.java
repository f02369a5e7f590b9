package org.plaquette.run;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.plaquette.BadInputException;

/** What shows stored bytes to be what they claim: versioned headers, checksums and digests. */
final class Seals {
    /** A binary file starts with eight ASCII letters that name its format, and a four-byte version. */
    static final int HEADER = 12;

    private Seals() {}

    static byte[] header(String magic, int version) {
        return ByteBuffer.allocate(HEADER)
                .put(magic.getBytes(StandardCharsets.US_ASCII))
                .putInt(version)
                .array();
    }

    /** Refuses bytes that do not start with the {@link #header}. */
    static void requireHeader(Path file, byte[] bytes, String magic, int version) {
        int letters = magic.length();
        if (bytes.length < HEADER || !Arrays.equals(bytes, 0, letters, header(magic, version), 0, letters)) {
            throw Disk.damaged(file, "it does not start with " + magic + " and a version");
        }
        int found = ByteBuffer.wrap(bytes).getInt(letters);
        if (found != version) {
            throw new BadInputException(file + " has format version " + found + ", and this release reads version "
                    + version + "; unless it is damaged, use the release of Plaquette that wrote it");
        }
    }

    static int crc(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }

    /** Returns the first eight bytes of the SHA-256, as sixteen hexadecimal digits. */
    static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, Long.BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
