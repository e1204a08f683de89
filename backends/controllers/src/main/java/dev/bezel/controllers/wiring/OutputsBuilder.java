package dev.bezel.controllers.wiring;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Gathers a wiring's beeper and LEDs, and claims their GPIOs and PWM channels. */
final class OutputsBuilder {
    private final GpioClaims claims;
    private final Map<String, LampLine> leds = new LinkedHashMap<>();
    private Optional<LampLine> beeper = Optional.empty();

    OutputsBuilder(GpioClaims claims) {
        this.claims = claims;
    }

    void addBeeper(LampLine line) {
        if (beeper.isPresent()) {
            throw new IllegalArgumentException("The beeper is wired twice. Keep one of them");
        }
        beeper = Optional.of(claims.claim(line, "The beeper"));
    }

    void addLed(String name, LampLine line) {
        String id = name.toLowerCase(Locale.ROOT);
        if (!id.matches("[a-z0-9][a-z0-9-]{0,31}")) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name an LED. Use up to 32 letters, digits and hyphens, such as ready");
        }
        if (leds.containsKey(id)) {
            throw new IllegalArgumentException("The LED " + id + " is wired twice. Give each a name of its own");
        }
        leds.put(id, claims.claim(line, "The LED " + id));
    }

    Optional<LampLine> beeper() {
        return beeper;
    }

    Map<String, LampLine> leds() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(leds));
    }
}
