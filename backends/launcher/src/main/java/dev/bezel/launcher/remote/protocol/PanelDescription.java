package dev.bezel.launcher.remote.protocol;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.glass.Look;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.log.SafeText;
import dev.bezel.text.CharacterRom;
import java.nio.ByteBuffer;
import java.time.Duration;

/**
 * What the end that has the module tells the other about it.
 *
 * @param takesKeys from a {@code serve}, whether it has buttons or a viewer; from an app, whether it accepts keys
 */
public record PanelDescription(
        String name,
        BusKind bus,
        Geometry geometry,
        Look look,
        boolean lightInk,
        Duration responseTime,
        boolean takesKeys) {
    private static final int LONGEST_SIDE = 1024;
    private static final int MOST_DOTS = 1024 * 256;
    private static final int LIGHT_INK = 1;
    private static final int TAKES_KEYS = 2;
    private static final int PERCENT = 100;

    /** Refuses a size outside the protocol's limits. */
    public PanelDescription {
        Size size = geometry.size();
        if (Math.min(size.width(), size.height()) < 1
                || Math.max(size.width(), size.height()) > LONGEST_SIDE
                || size.width() * size.height() > MOST_DOTS) {
            throw new IllegalArgumentException("A link carries up to " + MOST_DOTS + " dots, with 1 to " + LONGEST_SIDE
                    + " on a side, and not " + size);
        }
    }

    public static PanelDescription of(Panel panel, BusKind bus, Display display, boolean takesKeys) {
        return new PanelDescription(
                panel.name(),
                bus,
                display.geometry(),
                panel.look(),
                display.hasLightInk(),
                display.responseTime(),
                takesKeys);
    }

    Message toMessage() {
        return Message.of(Message.Type.PANEL, body -> {
            Message.putText(body, name);
            Message.putText(body, bus.name());
            Message.putText(
                    body,
                    geometry instanceof Geometry.Characters cells ? cells.rom().name() : "");
            Message.putText(body, look.lighting().name());
            body.putShort((short) (geometry.size().width() / geometry.cell().width()))
                    .putShort(
                            (short) (geometry.size().height() / geometry.cell().height()))
                    .putInt(look.background())
                    .putInt(look.ink())
                    .put((byte) Math.round(PERCENT * look.roomLight()))
                    .putShort((short) Math.min(Short.MAX_VALUE, responseTime.toMillis()))
                    .put((byte) ((lightInk ? LIGHT_INK : 0) | (takesKeys ? TAKES_KEYS : 0)));
        });
    }

    static PanelDescription get(ByteBuffer body) {
        String name = SafeText.of(Message.getText(body));
        BusKind bus = BusKind.valueOf(Message.getText(body));
        String rom = Message.getText(body);
        Look.Lighting lighting = Look.Lighting.valueOf(Message.getText(body));
        int across = Short.toUnsignedInt(body.getShort());
        int down = Short.toUnsignedInt(body.getShort());
        Geometry geometry = rom.isEmpty()
                ? Geometry.pixels(across, down)
                : new Geometry.Characters(across, down, CharacterRom.valueOf(rom));
        Look look = new Look(body.getInt(), body.getInt(), lighting, Message.getByte(body, PERCENT) / (double) PERCENT);
        Duration responseTime = Duration.ofMillis(Short.toUnsignedInt(body.getShort()));
        int flags = Message.getByte(body, LIGHT_INK | TAKES_KEYS);
        return new PanelDescription(
                name, bus, geometry, look, (flags & LIGHT_INK) != 0, responseTime, (flags & TAKES_KEYS) != 0);
    }
}
