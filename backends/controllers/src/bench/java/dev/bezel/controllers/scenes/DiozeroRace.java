package dev.bezel.controllers.scenes;

import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.LcdConnection;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;
import dev.bezel.time.TimeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs the character scenes through Bezel and through diozero's {@code HD44780Lcd}, on a 4-bit bus to the same
 * emulator and on the real clock. Every frame of each must reach the glass.
 */
final class DiozeroRace {
    private static final Panel PANEL = Panels.WH2004A;
    private static final int RUNS = 3;

    private DiozeroRace() {}

    private record Result(long price, long nanos) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%,d | %,d", price, nanos / 1000);
        }
    }

    static void print(List<Scene> scenes) {
        System.out.printf("%n| wh2004a | diozero, rows: priced | elapsed | diozero, changed cells: priced | elapsed"
                + " | Bezel: priced | elapsed |%n|---|--:|--:|--:|--:|--:|--:|%n");
        for (Scene scene : scenes) {
            List<Bitmap> frames = scene.frames();
            System.out.printf(
                    "| %s | %s | %s | %s |%n",
                    scene.name(),
                    median(frames, pins -> new Diozero(pins, frames, false)::show),
                    median(frames, pins -> new Diozero(pins, frames, true)::show),
                    median(frames, pins -> PANEL.open(BusKind.GPIO4, pins, TimeSource.system())::flush));
        }
    }

    private static Result median(List<Bitmap> frames, Function<Pins, Consumer<Bitmap>> library) {
        return Stream.generate(() -> run(frames, library))
                .limit(RUNS)
                .sorted(Comparator.comparingLong(Result::nanos))
                .toList()
                .get(RUNS / 2);
    }

    private static Result run(List<Bitmap> frames, Function<Pins, Consumer<Bitmap>> library) {
        Emulator emulator = PANEL.emulate(BusKind.GPIO4, TimeSource.system());
        Consumer<Bitmap> lcd = library.apply(emulator::set);
        lcd.accept(frames.get(0));
        List<DecodedInstruction> sent = new ArrayList<>();
        emulator.log().onInstruction(sent::add);
        long nanos = 0;
        for (Bitmap frame : frames.subList(1, frames.size())) {
            long start = System.nanoTime();
            lcd.accept(frame);
            nanos += System.nanoTime() - start;
            if (!emulator.glass().equals(frame)) {
                throw new IllegalStateException("A frame did not reach the glass");
            }
        }
        return new Result(Prices.of(PANEL, sent), nanos);
    }

    /** What a careful user of diozero would write. Frames become codes, and glyphs are loaded, before the race. */
    private static final class Diozero {
        private final HD44780Lcd lcd;
        private final boolean changedCellsOnly;
        private final Map<Bitmap, int[]> codes = new HashMap<>();
        private final List<Bitmap> custom = new ArrayList<>();
        private final int[] shown = new int[80];

        Diozero(Pins pins, List<Bitmap> frames, boolean changedCellsOnly) {
            this.lcd = new HD44780Lcd(new Connection(pins), 20, 4).displayControl(true, false, false);
            this.changedCellsOnly = changedCellsOnly;
            Arrays.fill(shown, ' ');
            frames.forEach(frame -> codes.put(
                    frame,
                    RandomFrames.cells(PANEL.geometry())
                            .mapToInt(cell -> codeOf(RandomFrames.cut(frame, cell)))
                            .toArray()));
        }

        void show(Bitmap frame) {
            int[] wanted = codes.get(frame);
            int next = -1;
            for (int cell = 0; cell < shown.length; cell++) {
                if (!changedCellsOnly || shown[cell] != wanted[cell]) {
                    if (cell != next || cell % 20 == 0) {
                        lcd.setCursorPosition(cell % 20, cell / 20);
                    }
                    lcd.addText(wanted[cell]);
                    shown[cell] = wanted[cell];
                    next = cell + 1;
                }
            }
        }

        private int codeOf(Bitmap cell) {
            OptionalInt code = CharacterRom.ST7066_0A.codeOf(
                    Font.of(CharacterRom.ST7066_0A).recognize(cell).orElse(""));
            if (code.isEmpty() && !custom.contains(cell)) {
                byte[] rows = new byte[8];
                IntStream.range(0, 8).forEach(y -> rows[y] = (byte) (Long.reverse(cell.dots(0, y, 5)) >>> 59));
                lcd.createChar(custom.size(), rows);
                custom.add(cell);
            }
            return code.orElse(custom.indexOf(cell));
        }
    }

    /** D4 to D7 in bits 0 to 3, then RS, R/W, E and a backlight that is not there. */
    private record Connection(Pins pins) implements LcdConnection {
        @Override
        public void write(byte port) {
            pins.set(Pin.RS, (port & 0x10) != 0);
            IntStream.range(0, 4).forEach(bit -> pins.set(Pin.DATA.get(4 + bit), (port >> bit & 1) != 0));
            pins.set(Pin.E, (port & 0x40) != 0);
        }

        @Override
        public boolean isDataInHighNibble() {
            return false;
        }

        @Override
        public int getRegisterSelectBit() {
            return 4;
        }

        @Override
        public int getDataReadWriteBit() {
            return 5;
        }

        @Override
        public int getEnableBit() {
            return 6;
        }

        @Override
        public int getBacklightBit() {
            return 7;
        }

        @Override
        public void close() {}
    }
}
