package org.plaquette.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.plaquette.BadInputException;

/**
 * Reads a trace from NumPy's {@code .npy} format, versions 1 to 3.
 *
 * <p>The array holds integers or floats of either byte order. It has one axis, or two in C or Fortran order, or one
 * axis of records with named fields. Memory grows with the data that arrive, never with what the header claims.
 */
final class TraceArray {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int MOST_SERIES_AS_ROWS = 8;
    private static final String TYPE = "'([<>|=](?:[iu][1248]|f[48]|b1))'";
    private static final Pattern PLAIN = Pattern.compile("'descr': *" + TYPE);
    private static final Pattern RECORDS = Pattern.compile("'descr': *\\[(.*)\\]");
    private static final Pattern FIELD = Pattern.compile("\\G *\\('([^']*)', *" + TYPE + "\\),?");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\((\\d{1,9})L?,(?: *(\\d{1,9})L?,?)? *\\)");

    private final InputStream in;
    private final String source;
    private final List<String> names = new ArrayList<>();
    private final List<String> types = new ArrayList<>();
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();

    private TraceArray(InputStream in, String source) {
        this.in = in;
        this.source = source;
    }

    static Trace read(InputStream in, String source) throws IOException {
        return new TraceArray(in, source).read();
    }

    private Trace read() throws IOException {
        String header = header();
        readTypes(header);
        Matcher shape = SHAPE.matcher(header);
        if (!shape.find() || (shape.group(2) != null && !names.isEmpty())) {
            throw refusal("is not shaped like a trace; save an array with one row for each step");
        }
        int first = Integer.parseInt(shape.group(1));
        int second = shape.group(2) == null ? types.size() : Integer.parseInt(shape.group(2));
        boolean turned = shape.group(2) != null && first <= MOST_SERIES_AS_ROWS && second > MOST_SERIES_AS_ROWS * first;
        int rows = turned ? second : first;
        int width = turned ? first : second;
        TraceBuilder.requireWidth(source, width);
        TraceBuilder builder =
                new TraceBuilder(source, "row", names.isEmpty() ? Collections.nCopies(width, "") : names);
        if (turned && width > 1) {
            builder.warn("The array has " + width + " long rows, so each is taken to be one column of the trace.");
        }
        boolean byColumn = names.isEmpty() && header.matches("(?s).*'fortran_order': *True.*") != turned;
        DoubleStream.Builder[] columns = new DoubleStream.Builder[width];
        Arrays.setAll(columns, c -> DoubleStream.builder());
        for (long k = 0; k < (long) rows * width; k++) {
            int column = (int) (byColumn ? k / rows : k % width);
            String type = types.get(names.isEmpty() ? 0 : column);
            if (!fill(type.charAt(2) - '0')) {
                long row = byColumn ? k % rows : k / width;
                throw refusal("is cut short at row " + (row + 1) + " of " + rows + "; write or copy it again");
            }
            columns[column].accept(next(type));
        }
        if (fill(1)) {
            throw refusal("goes on after its array ends; save the whole trace with one call of numpy.save");
        }
        return builder.build(
                Arrays.stream(columns).map(column -> column.build().toArray()).toList());
    }

    private String header() throws IOException {
        byte[] start = exactly(8);
        int version = start[6];
        if (version < 1 || version > 3) {
            throw refusal("has .npy version " + version + ", but only 1 to 3 are known; save it as CSV");
        }
        int length = ByteBuffer.wrap(Arrays.copyOf(exactly(version == 1 ? 2 : 4), 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        if (length < 0 || length > LONGEST_HEADER) {
            throw refusal("has a damaged .npy header; write or copy it again");
        }
        return new String(exactly(length), version == 3 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
    }

    private byte[] exactly(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw refusal("is cut short in its .npy header; write or copy it again");
        }
        return bytes;
    }

    private void readTypes(String header) {
        Matcher plain = PLAIN.matcher(header);
        Matcher records = RECORDS.matcher(header);
        if (plain.find()) {
            types.add(plain.group(1));
            return;
        } else if (records.find()) {
            Matcher field = FIELD.matcher(records.group(1));
            while (field.find()) {
                names.add(field.group(1));
                types.add(field.group(2));
                if (field.end() == records.group(1).length()) {
                    return;
                }
            }
        }
        throw refusal("does not hold integers, float32 or float64; save it after astype(float)");
    }

    /** Returns whether {@code size} more bytes are in the buffer, reading them if need be. */
    private boolean fill(int size) throws IOException {
        if (buffer.remaining() < size) {
            buffer.compact();
            int n = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
            buffer.position(buffer.position() + n).flip();
        }
        return buffer.remaining() >= size;
    }

    private double next(String type) {
        buffer.order(type.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int size = type.charAt(2) - '0';
        if (type.charAt(1) == 'f') {
            return size == Float.BYTES ? buffer.getFloat() : buffer.getDouble();
        }
        long signed = switch (size) {
            case Byte.BYTES -> buffer.get();
            case Short.BYTES -> buffer.getShort();
            case Integer.BYTES -> buffer.getInt();
            default -> buffer.getLong();
        };
        return signed < 0 && type.charAt(1) == 'u' ? signed + Math.scalb(1.0, Byte.SIZE * size) : signed;
    }

    private BadInputException refusal(String what) {
        return new BadInputException(source + " " + what);
    }
}
