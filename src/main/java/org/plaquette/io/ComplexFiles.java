package org.plaquette.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.plaquette.BadInputException;
import org.plaquette.io.internal.CellLines;
import org.plaquette.io.internal.ComplexJson;
import org.plaquette.io.internal.Folder;
import org.plaquette.io.internal.JsonFields;
import org.plaquette.io.internal.Text;
import org.plaquette.topology.CellComplex;

/**
 * Reads and writes cell complexes. The end of a file's name gives its format.
 *
 * <ul>
 *   <li>{@code .facets}: one simplex per line, as its integer vertices, such as {@code 1 2 4}.
 *   <li>{@code .cub}: one elementary cube per line in CHomP's notation, such as {@code [0,1]x[2,2]}.
 *   <li>{@code .json}: any CW complex, as versioned boundary matrices.
 * </ul>
 *
 * <p>Text may be in UTF-8, UTF-16 or UTF-32, with any line ends. A file that cannot be understood is refused with a
 * {@link BadInputException} that names the place. The limits are those of {@link CellComplex#ofFacets}.
 */
public final class ComplexFiles {
    private ComplexFiles() {}

    /** Reads a complex, which takes the file's name unless the file gives another. */
    public static CellComplex read(Path file) {
        String text = Text.read(file);
        String name = String.valueOf(file.getFileName());
        // Notepad and browsers add .txt to whatever name is typed.
        String lowered = name.toLowerCase(Locale.ROOT).replaceFirst("\\.txt$", "");
        return switch (lowered.substring(lowered.lastIndexOf('.') + 1)) {
            case "facets" -> CellComplex.ofFacets(name, CellLines.facets(name, text));
            case "cub" -> CellComplex.ofCubes(name, CellLines.cubes(name, text));
            case "json" -> ComplexJson.read(JsonFields.parse(name, text), name);
            default ->
                throw new BadInputException(
                        "cannot tell the format of " + file + "; end its name with .facets, .cub or .json");
        };
    }

    /**
     * Writes a complex to a {@code .json} file, which reads back with the same numbers, signs and labels. The folder is
     * created if need be, and an older file is replaced only once the new one is whole.
     */
    public static void write(CellComplex complex, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new BadInputException("a complex is written only as JSON; end the name of " + file + " with .json");
        }
        String text = ComplexJson.text(complex);
        Path target = file.toAbsolutePath();
        new Folder()
                .add(String.valueOf(target.getFileName()), out -> out.write(text))
                .write(Objects.requireNonNullElse(target.getParent(), target), true);
    }
}
