package org.plaquette.run;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.plaquette.BadInputException;
import org.plaquette.io.internal.Folder;

/**
 * Writes files so that a crash leaves either the old content or the new, and words what can go wrong.
 *
 * <p>Data goes through streams, not channels. An interrupt closes a channel, and it is after an interrupt that the last
 * checkpoint has to be written.
 */
final class Disk {
    static final int BUFFER = 1 << 16;

    /** Writes the content of a file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Disk() {}

    static void replace(Path file, String text) {
        replace(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a temporary file, forces it to the device, and renames it. The caller keeps other writers away. */
    static void replace(Path file, Content content) {
        Path temporary = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            try {
                try (FileOutputStream raw = new FileOutputStream(temporary.toFile())) {
                    OutputStream out = new BufferedOutputStream(raw, BUFFER);
                    content.writeTo(out);
                    out.flush();
                    raw.getFD().sync();
                }
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
        syncFolderOf(file);
    }

    /** Makes a new name outlast a power cut. Some systems cannot, and there the old, consistent file may come back. */
    private static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        } catch (IOException e) {
            return;
        }
    }

    /** Creates a directory if need be, or refuses a path that cannot be one. */
    static void createDirectory(Path directory) {
        Folder.check(directory);
        try {
            Folder.create(directory);
        } catch (IOException e) {
            throw cannotWrite(directory, e);
        }
    }

    /** Refuses a directory in which one of the names is taken, unless its {@code record} shows that it is ours. */
    static void refuseForeign(Path directory, String record, List<String> names) {
        for (String name : names) {
            // The record is written first, so looking for it last is right even while another process is starting.
            if (Files.exists(directory.resolve(name), LinkOption.NOFOLLOW_LINKS)
                    && !Files.exists(directory.resolve(record))) {
                throw new BadInputException(directory + " already holds " + name + " but no " + record
                        + ", so that is not ours to overwrite; move it, or choose another --out");
            }
        }
    }

    static UncheckedIOException cannotWrite(Path file, IOException e) {
        String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
        return new UncheckedIOException(
                "cannot write " + file + ": " + (reason == null ? "access denied" : reason)
                        + "; once that is put right, the same command goes on from what was saved",
                e);
    }

    static BadInputException damaged(Path file, String why) {
        return new BadInputException(
                file + " is damaged: " + why + "; restore it from a copy, or start again in another directory");
    }

    /** Lets Ctrl-C end long work on files between two of its parts. */
    static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("stopped; run the same command again to finish");
        }
    }
}
