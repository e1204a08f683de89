package dev.bezel.preview;

import dev.bezel.LiveValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.BiConsumer;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;

/**
 * Drags a number through its limits. Where it has none, the slider goes from 0 to 200, or to 1 for what looks like a
 * fraction, and grows tenfold whenever the number leaves it.
 */
final class ValueSlider extends Slider {
    private static final double USUAL_SPAN = 200;

    private final boolean whole;
    private final boolean limited;
    private boolean showing;
    private boolean dragging;

    /** {@code set} gets a number's text, and whether the mouse is still down. */
    ValueSlider(LiveValue first, BiConsumer<String, Boolean> set, Runnable done) {
        whole = first.kind() == LiveValue.Kind.WHOLE_NUMBER;
        limited = !first.limits().isEmpty();
        setMax(limited ? numberIn(first.limits().get(1)) : whole ? USUAL_SPAN : 1);
        setMin(limited ? numberIn(first.limits().get(0)) : 0);
        valueProperty().addListener((source, was, is) -> {
            if (!showing) {
                set.accept(text(), dragging);
            }
        });
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> dragging = true);
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            dragging = false;
            set.accept(text(), false);
            done.run();
        });
    }

    void show(String text) {
        double number = numberIn(text);
        if (dragging || !Double.isFinite(number)) {
            return;
        }
        showing = true;
        while (!limited && Math.abs(number) > getMax()) {
            setMax(Math.max(USUAL_SPAN, 10 * getMax()));
        }
        setMin(limited || (number >= 0 && getMin() == 0) ? getMin() : -getMax());
        setBlockIncrement(Math.pow(10, -decimals()));
        setValue(number);
        showing = false;
    }

    private int decimals() {
        return whole ? 0 : getMax() - getMin() <= 2 ? 2 : 1;
    }

    private String text() {
        return BigDecimal.valueOf(getValue())
                .setScale(decimals(), RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** An app's own codec may write a number in any way. */
    private static double numberIn(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
