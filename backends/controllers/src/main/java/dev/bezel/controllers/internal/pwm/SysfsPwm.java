package dev.bezel.controllers.internal.pwm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/**
 * A PWM channel under {@code /sys/class/pwm}. It is never unexported, since that would put out a backlight and leave an
 * output that is active low on.
 */
public final class SysfsPwm implements PwmChannel {
    /** After an export, udev takes a moment to give the new files to their group. */
    private static final int TRIES = 100;

    private static final long BETWEEN_TRIES_NANOS = 20_000_000;

    private final SystemFiles files;
    private final Path folder;

    /** In nanoseconds, as the kernel has them. */
    private long period;

    private long duty;
    private boolean enabled;

    private SysfsPwm(SystemFiles files, Path folder) {
        this.files = files;
        this.folder = folder;
        this.period = number("period");
        this.duty = number("duty_cycle");
        this.enabled = number("enable") != 0;
    }

    /** Takes over a channel as it is, and exports it first if nobody has. */
    public static PwmChannel open(SystemFiles files, PwmPlace place) throws IOException {
        boolean isNew = !Files.isDirectory(place.folder());
        if (isNew) {
            files.write(place.chip().resolve("export"), String.valueOf(place.channel()));
        }
        for (int tries = isNew ? TRIES : 1; ; tries--) {
            try {
                SysfsPwm channel = new SysfsPwm(files, place.folder());
                channel.prepare();
                return channel;
            } catch (AccessDeniedException e) {
                if (tries == 1) {
                    throw e;
                }
                LockSupport.parkNanos(BETWEEN_TRIES_NANOS);
            }
        }
    }

    @Override
    public void set(int hertz, double part) {
        long newPeriod = Math.round(1e9 / hertz);
        long newDuty = Math.round(newPeriod * part);
        try {
            // The kernel refuses a duty cycle that is longer than the period, even for a moment.
            if (newDuty <= period) {
                setDuty(newDuty);
            }
            if (newPeriod != period) {
                period = write("period", newPeriod);
            }
            setDuty(newDuty);
            if (!enabled) {
                enabled = write("enable", 1) == 1;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes each file once, which shows that we may. Until there is a period, the kernel refuses all else. */
    private void prepare() throws IOException {
        period = write("period", period > 0 ? period : Math.round(1e9 / DIMMING_HZ));
        write("duty_cycle", duty);
        if (SystemFiles.text(folder.resolve("polarity")).equals("inversed")) {
            enabled = write("enable", 0) == 1; // Many chips change their polarity only while they are off.
            files.write(folder.resolve("polarity"), "normal");
        }
        write("enable", enabled ? 1 : 0);
    }

    private void setDuty(long nanos) throws IOException {
        if (nanos != duty) {
            duty = write("duty_cycle", nanos);
        }
    }

    private long write(String attribute, long value) throws IOException {
        files.write(folder.resolve(attribute), String.valueOf(value));
        return value;
    }

    private long number(String attribute) {
        String text = SystemFiles.text(folder.resolve(attribute));
        return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    }
}
