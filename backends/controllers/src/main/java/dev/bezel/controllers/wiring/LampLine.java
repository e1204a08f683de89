package dev.bezel.controllers.wiring;

/**
 * What switches a backlight's transistor.
 *
 * @param number a GPIO's BCM number, or with {@code pwm} the number of a hardware PWM channel
 * @param activeHigh whether high is on; a common anode that is switched directly is on when low
 */
public record LampLine(int number, boolean pwm, boolean activeHigh) {
    /** Refuses a PWM channel other than 0 to 3. */
    public LampLine {
        if (pwm && (number < 0 || number > 3)) {
            throw new IllegalArgumentException("A Raspberry Pi's PWM channels are 0 to 3, not " + number);
        }
    }
}
