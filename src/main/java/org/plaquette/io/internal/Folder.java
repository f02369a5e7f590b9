package org.plaquette.io.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.plaquette.BadInputException;

/** Writes a set of files into one folder, so that a refusal or a full disk leaves the old files as they were. */
public final class Folder {
    private final Map<String, Bytes> files = new LinkedHashMap<>();

    /** What one text file holds. It is written as it is made, so it may be larger than the heap. */
    public interface Content {
        /** Writes the text. */
        void writeTo(Writer out) throws IOException;
    }

    private interface Bytes {
        void writeTo(Path file) throws IOException;
    }

    /** Refuses a path that a file, or a link that leads nowhere, keeps from being a folder. */
    public static void check(Path folder) {
        for (Path part = folder; part != null; part = part.getParent()) {
            if (Files.exists(part, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(part)) {
                throw new BadInputException(part + " is not a directory; name a folder to write into");
            }
        }
    }

    /** Creates a folder if need be. Early releases of Java 17 refuse to "create" a link to a directory. */
    public static void create(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    /** Adds a text file to the set. It is written in UTF-8. */
    public Folder add(String name, Content content) {
        files.put(name, file -> {
            try (Writer out = Files.newBufferedWriter(file)) {
                content.writeTo(out);
            }
        });
        return this;
    }

    /** Adds any file to the set. */
    public Folder addBytes(String name, byte[] content) {
        files.put(name, file -> Files.write(file, content));
        return this;
    }

    /**
     * Writes the files, creating the folder if need be, and returns their paths. They appear in the order added.
     *
     * @param replace whether a file that is already there may be replaced by a different one
     */
    public List<Path> write(Path folder, boolean replace) {
        check(folder);
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            try {
                create(folder);
                for (Map.Entry<String, Bytes> file : files.entrySet()) {
                    Path target = folder.resolve(file.getKey());
                    Path draft = folder.resolve("." + UUID.randomUUID() + ".part");
                    drafts.put(target, draft);
                    file.getValue().writeTo(draft);
                    requireReplaceable(target, draft, replace);
                }
                for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                    Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                for (Path draft : drafts.values()) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(drafts.keySet());
    }

    private static void requireReplaceable(Path target, Path draft, boolean replace) throws IOException {
        if (Files.isDirectory(target)) {
            throw new BadInputException(target + " is a folder; move it, or write somewhere else");
        }
        if (!replace && Files.exists(target) && Files.mismatch(target, draft) >= 0) {
            throw new BadInputException(
                    target + " already holds something else; choose another --out, or add --force to replace it");
        }
    }
}
