package dev.bezel.launcher.remote.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import dev.bezel.time.VirtualTime;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Two ends of a link in one process, with a clock that only the test moves. */
@Timeout(30)
abstract class LinkFixture {
    static final Panel OLED = Panels.named("ssd1306-128x64");
    static final PanelDescription PANEL =
            new PanelDescription(OLED.name(), BusKind.I2C, OLED.geometry(), OLED.look(), true, Duration.ZERO, true);
    static final Scene BLANK = Scene.blank(OLED.geometry().size());

    final VirtualTime time = new VirtualTime();
    final List<String> input = new CopyOnWriteArrayList<>();
    final Keys app = new Keys() {
        @Override
        public void press(Key key) {
            press((PanelKey) key);
        }

        @Override
        public void press(PanelKey key) {
            input.add("press " + key.id());
        }

        @Override
        public void hold(Key key) {
            hold((PanelKey) key);
        }

        @Override
        public void hold(PanelKey key) {
            input.add("hold " + key.id());
        }

        @Override
        public void release(Key key) {
            release((PanelKey) key);
        }

        @Override
        public void release(PanelKey key) {
            input.add("release " + key.id());
        }

        @Override
        public void turn(int detents) {
            turn(Knob.MAIN, detents);
        }

        @Override
        public void turn(Knob knob, int detents) {
            input.add("turn " + knob + " " + detents);
        }

        @Override
        public void setTiming(KeyTiming timing) {
            input.add("long press " + timing.longPress().toMillis());
        }
    };

    Streams appSide;
    Streams panelSide;

    @BeforeEach
    void connect() throws IOException {
        Pipe down = Pipe.open();
        Pipe up = Pipe.open();
        appSide = new Streams(Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink()));
        panelSide = new Streams(Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()));
    }

    @AfterEach
    void disconnect() throws IOException {
        appSide.out().close();
        panelSide.out().close();
    }

    AppEnd openApp(Streams streams, boolean toViewer) {
        AppEnd end = new AppEnd(streams, Optional.of(PANEL).filter(own -> toViewer), time);
        end.sendKeysTo(app, Runnable::run);
        end.open();
        return end;
    }

    void advance(int seconds) {
        time.waitUntil(time.nanos() + Duration.ofSeconds(seconds).toNanos());
    }

    static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
            LockSupport.parkNanos(200_000);
        }
    }

    static Scene withDot(int x) {
        Bitmap picture = BLANK.picture().copy();
        picture.set(x, 0, true);
        return BLANK.withPicture(picture);
    }

    static Message key(int action, String name) {
        return Message.of(Message.Type.KEY, body -> Message.putText(body.put((byte) action), name));
    }

    static byte[] bytes(Greeting greeting, List<Message> messages) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        greeting.write(bytes);
        for (Message message : messages) {
            message.write(new DataOutputStream(bytes));
        }
        return bytes.toByteArray();
    }

    static Streams playing(byte[] bytes) {
        return new Streams(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream());
    }
}
