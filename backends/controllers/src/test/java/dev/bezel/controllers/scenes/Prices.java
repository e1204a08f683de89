package dev.bezel.controllers.scenes;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.emulator.DecodedInstruction;
import java.util.List;

/** Priced bus time: the microseconds that a controller needs for what it was sent, whatever the host. */
public final class Prices {
    private Prices() {}

    /** Returns the price of writes to a panel's kind of chip. A write that two chips take at once counts once. */
    public static long of(Panel panel, List<DecodedInstruction> sent) {
        return switch (panel.controller().name()) {
            case "HD44780" ->
                sent.stream()
                        .mapToLong(each -> each.rs() ? 62 : each.value() < 4 ? 2180 : 56)
                        .sum();
            case "KS0108" ->
                13
                        * sent.stream()
                                .mapToLong(DecodedInstruction::nanos)
                                .distinct()
                                .count();
            default ->
                sent.stream()
                        .mapToLong(each -> each.rs() ? 1 : each.meaning().contains(" bit ") ? 41 : 31)
                        .sum();
        };
    }
}
