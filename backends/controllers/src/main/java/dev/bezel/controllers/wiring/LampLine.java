package dev.bezel.controllers.wiring;

/**
 * The output that switches a backlight, an LED or a beeper, usually through a transistor.
 *
 * @param number a GPIO's BCM number, or with {@code pwm} the number of a hardware PWM channel. Either can also
 *     come from {@link Wiring.Builder#line}
 * @param activeHigh whether a high level turns the lamp on. LEDs with a common anode that are switched directly are on
 *     when it is low
 */
public record LampLine(int number, boolean pwm, boolean activeHigh) {
    /** Refuses a PWM channel other than 0 to 3. */
    public LampLine {
        if (pwm && (number < 0 || (number > 3 && number < GpioClaims.FIRST_NAMED))) {
            throw new IllegalArgumentException("A Raspberry Pi's PWM channels are 0 to 3, not " + number
                    + ". For any other, name its chip as in pwmchip0:" + Math.abs(number));
        }
    }
}
