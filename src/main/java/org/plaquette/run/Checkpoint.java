package org.plaquette.run;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plaquette.dynamics.Snapshot;

/**
 * Everything needed to go on with a run, as stored in {@code checkpoint.bin}. The layout is in docs/sampling.md.
 *
 * @param parameters the checksum of the parameters that it belongs to
 * @param taken the steps taken, those of the burn-in included
 * @param timing the time that the measured ones took
 * @param trace what had been written of the trace
 * @param states what had been written of the saved states
 * @param generator the four words of the generator
 * @param hints the algorithm's {@linkplain Snapshot#hints hints}
 * @param state the {@linkplain Packing packed} cochain and subcomplex
 */
@SuppressWarnings("ArrayRecordComponent") // Checkpoints are never compared or shared.
record Checkpoint(
        int parameters,
        long taken,
        Timing timing,
        Extent trace,
        Extent states,
        long[] generator,
        List<Integer> hints,
        byte[] state) {
    static final String NAME = "checkpoint.bin";

    private static final String MAGIC = "PLAQCKPT";
    private static final int VERSION = 1;
    private static final int GENERATOR_WORDS = 4;

    /** The length of a file with no hints and an empty state. */
    private static final int FIXED_BYTES = 104;

    void write(Path directory) {
        ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES + Integer.BYTES * hints.size() + state.length);
        out.put(Seals.header(MAGIC, VERSION)).putInt(parameters).putLong(taken);
        out.putLong(timing.wallNanos()).putLong(timing.cpuNanos());
        out.putLong(trace.length()).putInt(trace.crc()).putLong(states.length()).putInt(states.crc());
        Arrays.stream(generator).forEach(out::putLong);
        out.putInt(hints.size());
        hints.forEach(out::putInt);
        out.put(state);
        out.putInt(Seals.crc(out.array(), out.position()));
        Disk.replace(directory.resolve(NAME), stream -> stream.write(out.array()));
    }

    /** Reads a checkpoint, or refuses one that is damaged or does not belong to the record beside it. */
    static Checkpoint read(Path directory, RunRecord record) throws IOException {
        Path file = directory.resolve(NAME);
        byte[] bytes = Files.readAllBytes(file);
        Seals.requireHeader(file, bytes, MAGIC, VERSION);
        int end = bytes.length - Integer.BYTES;
        if (ByteBuffer.wrap(bytes).getInt(end) != Seals.crc(bytes, end)) {
            throw Disk.damaged(file, "its checksum is wrong");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, Seals.HEADER, Math.max(0, end - Seals.HEADER));
        Checkpoint checkpoint;
        try {
            checkpoint = new Checkpoint(
                    in.getInt(),
                    in.getLong(),
                    new Timing(in.getLong(), in.getLong()),
                    new Extent(in.getLong(), in.getInt()),
                    new Extent(in.getLong(), in.getInt()),
                    IntStream.range(0, GENERATOR_WORDS)
                            .mapToLong(k -> in.getLong())
                            .toArray(),
                    IntStream.range(0, in.getInt()).mapToObj(k -> in.getInt()).toList(),
                    Arrays.copyOfRange(bytes, in.position(), end));
        } catch (BufferUnderflowException e) {
            throw Disk.damaged(file, "it ends too soon");
        }
        if (checkpoint.parameters != record.checksum()) {
            throw Disk.damaged(file, "it belongs to other parameters than those in " + RunRecord.NAME);
        }
        return checkpoint;
    }

    Snapshot snapshot(Run run) {
        return Packing.snapshot(run, state, hints);
    }
}
