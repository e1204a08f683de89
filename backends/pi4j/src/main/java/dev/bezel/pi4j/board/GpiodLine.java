package dev.bezel.pi4j.board;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.GpioLineEvent;
import com.pi4j.library.gpiod.internal.LineRequestFlag;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.board.Advice;
import dev.bezel.controllers.internal.board.Host;
import dev.bezel.controllers.wiring.Controls;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A GPIO from the library beneath Pi4J's gpiod provider, on the chip that the provider has opened.
 *
 * <p>The provider's own inputs and outputs will not do. The thread of an input can end as it starts, which loses every
 * edge, and otherwise wakes every 10 ms. A line that is closed is never released, so it cannot be opened again. Turning
 * one round starts or stops such a thread. The library has none of these faults, and is the same from 2.8 to 4.0.
 *
 * <p>The methods are synchronized because a native line must not be used while it is freed.
 */
final class GpiodLine implements Line {
    /** Nothing can end a wait for an edge, so this is also how long closing may take. */
    private static final long WAIT_NANOS = 250_000_000;

    private final GpioLine line;
    private final String consumer;
    private @Nullable Thread watcher;
    private boolean released;
    private boolean closed;

    private GpiodLine(int gpio, Host.Gpio wanted) {
        this.line = GpioDContext.getInstance().getOrOpenLine(gpio);
        this.consumer = "bezel-gpio" + gpio;
        line.update();
        if (line.isUsed()) {
            throw new BusException(Advice.isHeld(wanted, Objects.requireNonNullElse(line.getConsumer(), "")));
        }
    }

    static Line output(int gpio, Host.Gpio wanted, boolean high) {
        GpiodLine output = new GpiodLine(gpio, wanted);
        output.line.requestOutputFlags(
                output.consumer, flagOf(high ? Controls.Pull.UP : Controls.Pull.DOWN), high ? 1 : 0);
        return output;
    }

    /** Starts a thread that calls {@code onEdge} until {@code ending}, which must be true before {@link #close}. */
    static Line input(int gpio, Host.Gpio wanted, Controls.Pull pull, Runnable onEdge, BooleanSupplier ending) {
        GpiodLine input = new GpiodLine(gpio, wanted);
        input.line.requestBothEdgeEventsFlags(input.consumer, flagOf(pull));
        Thread watcher = new Thread(() -> input.watch(onEdge, ending), input.consumer);
        watcher.setDaemon(true);
        input.watcher = watcher;
        watcher.start();
        return input;
    }

    @Override
    public synchronized void set(boolean high) {
        if (released) {
            open().setDirectionOutput(high ? 1 : 0);
            released = false;
        } else {
            open().setValue(high ? 1 : 0);
        }
    }

    @Override
    public synchronized void release() {
        open().setDirectionInput();
        released = true;
    }

    @Override
    public synchronized boolean isHigh() {
        return open().getValue() == 1;
    }

    @Override
    public synchronized void close() {
        closed = true;
        boolean interrupted = false;
        while (watcher != null && watcher.isAlive()) {
            try {
                watcher.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        GpioDContext.getInstance().closeLine(line);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private GpioLine open() {
        if (closed) {
            throw new IllegalStateException("Pi4J has been shut down");
        }
        return line;
    }

    private void watch(Runnable onEdge, BooleanSupplier ending) {
        GpioLineEvent event = GpioDContext.getInstance().openLineEvent();
        while (!ending.getAsBoolean()) {
            try {
                if (line.eventWait(WAIT_NANOS)) {
                    line.eventRead(event);
                    onEdge.run();
                }
            } catch (RuntimeException signalled) {
                LockSupport.parkNanos(WAIT_NANOS); // If the line is gone, reading it says so.
            }
        }
        GpioDContext.getInstance().closeLineEvent(event);
    }

    private static int flagOf(Controls.Pull pull) {
        return switch (pull) {
            case UP -> LineRequestFlag.BIAS_PULL_UP.getVal();
            case DOWN -> LineRequestFlag.BIAS_PULL_DOWN.getVal();
            case OFF -> LineRequestFlag.BIAS_DISABLE.getVal();
        };
    }
}
