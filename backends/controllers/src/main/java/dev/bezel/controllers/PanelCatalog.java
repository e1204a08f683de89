package dev.bezel.controllers;

import static dev.bezel.controllers.Panels.WG12864A;
import static dev.bezel.controllers.Panels.WG24064B;
import static dev.bezel.controllers.Panels.WH2004A;

import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.hd44780.Hd44780;
import dev.bezel.controllers.ks0108.Ks0108;
import dev.bezel.controllers.lc7981.Lc7981;
import dev.bezel.controllers.pcd8544.Pcd8544;
import dev.bezel.controllers.sh1106.Sh1106;
import dev.bezel.controllers.ssd1306.Ssd1306;
import dev.bezel.controllers.ssd1322.Ssd1322;
import dev.bezel.controllers.st7565.St7565;
import dev.bezel.controllers.st7920.St7920;
import dev.bezel.controllers.t6963c.T6963c;
import java.util.List;

/** Every named panel. It is apart from {@link Panels}, so that an app on one of its constants loads no other chip. */
final class PanelCatalog {
    static final List<Panel> ALL = List.of(
            WH2004A,
            WG12864A,
            WG24064B,
            WH2004A.withName("WH2004A-TMI-JT#").withLook(WinstarCode.look("TMI")),
            WH2004A.withName("WH2004A-CFH-JT#").withLook(WinstarCode.look("CFH")),
            WG12864A.withName("WG12864A-WGH-TN").withLook(WinstarCode.look("WGH")),
            WG24064B.withName("WG24064B-TFH-VZ#").withLook(WinstarCode.look("TFH")),
            WG24064B.withName("WG24064B-TMI-VZ#").withLook(WinstarCode.look("TMI")),
            hd44780(8, 1),
            hd44780(8, 2),
            Panel.of("hd44780-16x1", Hd44780.split16x1()),
            hd44780(16, 1).withName("hd44780-16x1-linear"),
            hd44780(16, 2),
            hd44780(16, 4),
            hd44780(20, 2),
            hd44780(20, 4),
            hd44780(24, 2),
            hd44780(40, 2),
            hd44780(40, 4),
            ks0108("128x64", ChipSelects.activeHigh(Pin.CS1, Pin.CS2)),
            ks0108("128x64-low", ChipSelects.activeLow(Pin.CS1, Pin.CS2)),
            ks0108("128x64-swapped", ChipSelects.activeHigh(Pin.CS2, Pin.CS1)),
            ks0108("128x64-coded", ChipSelects.coded(List.of(Pin.CS1), 0, 1)),
            ks0108("192x64", ChipSelects.activeLow(Pin.CS1, Pin.CS2, Pin.CS3)),
            ks0108("192x64-high", ChipSelects.activeHigh(Pin.CS1, Pin.CS2, Pin.CS3)),
            ks0108("192x64-coded", ChipSelects.coded(List.of(Pin.CS1, Pin.CS2), 0b00, 0b01, 0b10)),
            ks0108("192x64-coded-swapped", ChipSelects.coded(List.of(Pin.CS1, Pin.CS2), 0b00, 0b10, 0b01)),
            lc7981(160, 80),
            lc7981(160, 160),
            lc7981(240, 64),
            lc7981(240, 128),
            ws0010(16, 2),
            ws0010(20, 2),
            ws0010(20, 4),
            t6963c("240x64", T6963c.of(240, 64)),
            t6963c("240x64-6dot", T6963c.of(240, 64).withDotsPerByte(6)),
            t6963c("240x128", T6963c.of(240, 128)),
            t6963c("240x128-6dot", T6963c.of(240, 128).withDotsPerByte(6)),
            Panel.of("st7920-128x64", St7920.of(128, 64)).withLook(Look.WHITE_ON_BLUE),
            st7565("st7565-128x64", St7565.of(128, 64)),
            st7565(
                    "st7565-128x64-lm6059",
                    St7565.of(128, 64)
                            .withReversed(false, true)
                            .withBias(7)
                            .withColumnOffset(1)
                            .withFirstLine(32)),
            st7565(
                    "st7567-128x64",
                    St7565.of(128, 64).withBias(7).withRatio(3).withContrast(10).withColumnOffset(4)),
            st7565(
                    "st7567-128x64-gfxhat",
                    St7565.of(128, 64)
                            .withReversed(false, true)
                            .withBias(7)
                            .withRatio(3)
                            .withContrast(58)),
            oled("ssd1306-128x64", Ssd1306.of(128, 64), 0x7FD8FF),
            oled("ssd1306-128x32", Ssd1306.of(128, 32), 0xF0F8FF),
            oled("ssd1306-96x16", Ssd1306.of(96, 16), 0xF0F8FF),
            oled("ssd1306-72x40", Ssd1306.of(72, 40), 0xF0F8FF),
            oled("ssd1306-64x48", Ssd1306.of(64, 48), 0x7FD8FF),
            oled("ssd1306-64x32", Ssd1306.of(64, 32), 0xF0F8FF),
            oled("ssd1309-128x64", Ssd1306.ssd1309(128, 64), 0xF0F8FF),
            oled("ssd1322-256x64", Ssd1322.of(), 0xFFD83A),
            oled("sh1106-128x64", Sh1106.of(128, 64), 0xF0F8FF),
            oled("sh1106-128x64-offset0", Sh1106.of(128, 64).withColumnOffset(0), 0xF0F8FF),
            Panel.of("pcd8544-84x48", Pcd8544.of()).withLook(new Look(0xB9C9B4, 0x1E2A22, Look.Lighting.PLAIN, 0.6)));

    private PanelCatalog() {}

    private static Panel hd44780(int columns, int rows) {
        return Panel.of("hd44780-" + columns + "x" + rows, Hd44780.of(columns, rows));
    }

    private static Panel ks0108(String variant, ChipSelects selects) {
        return Panel.of("ks0108-" + variant, Ks0108.of(selects));
    }

    private static Panel lc7981(int width, int height) {
        return Panel.of("lc7981-" + width + "x" + height, Lc7981.of(width, height));
    }

    private static Panel ws0010(int columns, int rows) {
        return oled("ws0010-" + columns + "x" + rows, Hd44780.ws0010(columns, rows), 0xFFD83A);
    }

    private static Panel t6963c(String variant, T6963c chip) {
        return Panel.of("t6963c-" + variant, chip).withLook(Look.WHITE_ON_BLUE);
    }

    private static Panel st7565(String name, St7565 chip) {
        return Panel.of(name, chip).withLook(Look.BLACK_ON_WHITE);
    }

    private static Panel oled(String name, Controller chip, int ink) {
        return Panel.of(name, chip).withLook(Look.oled(ink));
    }
}
