package dev.bezel.controllers.scenes;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.trace.Replay;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Prints the bus time of the frames in captures of u8g2's pins, beside Bezel's for the same pictures. The captures are
 * of a slow host, so u8g2's bytes are also sent again through Bezel's own bus. The first frame is left out, since it
 * comes with the start-up.
 */
final class CaptureTable {
    private static final Path FOLDER = Path.of(System.getenv().getOrDefault("BEZEL_CAPTURES", "../shared/captures"));
    private static final List<String> PANELS = List.of(
            "t6963c-240x64", "st7920-128x64", "st7565-128x64", "ssd1306-128x64", "sh1106-128x64", "pcd8544-84x48");

    private record Frame(Bitmap picture, List<DecodedInstruction> bytes) {
        long capturedNanos() {
            return bytes.get(bytes.size() - 1).nanos() - bytes.get(0).nanos();
        }
    }

    private CaptureTable() {}

    static void print() throws IOException {
        if (!Files.isDirectory(FOLDER)) {
            System.out.printf("%nNo comparison with u8g2's captures: there is no folder %s%n", FOLDER);
            return;
        }
        System.out.printf(
                "%n| panel, bus | frame | u8g2: bytes | as captured | on Bezel's bus | Bezel: bytes | time |%n");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        for (String name : PANELS) {
            print(Panels.named(name), read(name));
        }
    }

    private static List<Frame> read(String name) throws IOException {
        List<Frame> frames = new ArrayList<>();
        List<DecodedInstruction> bytes = new ArrayList<>();
        try (InputStream capture = Files.newInputStream(FOLDER.resolve(name + ".vcd"))) {
            Replay replay = Replay.open(Panels.named(name), capture);
            replay.emulator().log().onInstruction(bytes::add);
            replay.onFrame(glass -> {
                        frames.add(new Frame(glass, List.copyOf(bytes)));
                        bytes.clear();
                    })
                    .play();
        }
        return frames;
    }

    private static void print(Panel panel, List<Frame> frames) {
        BusKind kind = panel.controller().buses().contains(BusKind.SPI) ? BusKind.SPI : BusKind.GPIO8;
        TestModule bezel = new TestModule(panel, kind);
        TestModule u8g2 = new TestModule(panel, kind);
        Bus bus = u8g2.writingBus();
        bus.settle(500_000_000);
        bus.reset(1_000_000, 10_000_000);
        for (int i = 0; i < frames.size(); i++) {
            Frame frame = frames.get(i);
            long u8g2Start = u8g2.time.nanos();
            frame.bytes()
                    .forEach(each ->
                            bus.write(1, each.rs(), each.value(), panel.timing().nanos(Wait.DATA)));
            bus.settle(0);
            if (!u8g2.emulator.glass().equals(frame.picture())) {
                throw new IllegalStateException(
                        "Sent again, u8g2's bytes draw another frame " + (i + 1) + " on " + panel);
            }
            long bezelStart = bezel.time.nanos();
            int bytes = bezel.show(frame.picture()).size();
            if (i > 0) {
                System.out.printf(
                        Locale.ROOT,
                        "| %s, %s | %d | %,d | %.0f | %.2f | %,d | %.2f |%n",
                        panel,
                        kind,
                        i + 1,
                        frame.bytes().size(),
                        frame.capturedNanos() / 1e6,
                        (u8g2.time.nanos() - u8g2Start) / 1e6,
                        bytes,
                        (bezel.time.nanos() - bezelStart) / 1e6);
            }
        }
    }
}
