package dev.bezel;

import dev.bezel.time.TimeSource;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The thread that runs a loop, and the clock that it keeps to. Safe from any thread. */
final class UiThread {
    final TimeSource time;
    final StallDetector stalls;
    private volatile @Nullable Thread thread;

    UiThread(TimeSource time) {
        this.time = time;
        this.stalls = new StallDetector(time);
    }

    /** Makes the calling thread the UI's, and watches it for stalls while it does {@code work}. */
    void run(Runnable work) {
        thread = Thread.currentThread();
        stalls.watching(work);
    }

    void wake() {
        LockSupport.unpark(thread);
    }
}
