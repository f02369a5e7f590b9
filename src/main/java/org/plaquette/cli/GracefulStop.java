package org.plaquette.cli;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/** Turns Ctrl-C and SIGTERM into an interrupt, and keeps the JVM alive until the work has saved its state. */
final class GracefulStop {
    /** A step that takes longer than this is abandoned, and the checkpoint before it stands. */
    private static final long PATIENCE_SECONDS = 60;

    private GracefulStop() {}

    /** Returns the work's exit code. After a signal the JVM exits with its own, 128 plus the signal's number. */
    static int around(Output output, IntSupplier work) {
        Thread worker = Thread.currentThread();
        CountDownLatch ended = new CountDownLatch(1);
        Thread hook = new Thread(() -> {
            worker.interrupt();
            try {
                if (!ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                    output.message("plaquette: stopped within a step; the same command resumes");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.getAsInt();
        } catch (CancellationException e) {
            output.message("plaquette: " + e.getMessage() + "; the same command resumes");
            return ExitCode.ERROR;
        } finally {
            ended.countDown();
            remove(hook);
        }
    }

    private static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is already stopping. Waiting for it to halt keeps a later exit from replacing the signal's code.
            while (true) {
                Thread.interrupted();
                LockSupport.park();
            }
        }
    }
}
