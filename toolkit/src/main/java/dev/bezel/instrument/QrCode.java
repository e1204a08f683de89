package dev.bezel.instrument;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Paragraph;
import dev.bezel.widget.Widget;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A text as a QR code, as large as fits with its quiet zone. It is dark on light, also on negative glass and on an
 * OLED. On character cells, and where even one dot for each module is too large, it shows the text.
 */
public final class QrCode extends Widget {
    /** The standard asks for this many light modules on each side. */
    private static final int STANDARD_QUIET_ZONE = 4;

    private final Supplier<String> text;
    private Widget words;
    private int quietZone = STANDARD_QUIET_ZONE;
    private String encoded = "";
    private Optional<Bitmap> symbol = Optional.empty();
    private Polarity polarity = new Polarity();

    /** How one panel was last painted. */
    private static final class Polarity {
        private boolean lightInk;
    }

    /** Makes a code of whatever {@code value} holds, as its {@code toString} writes it. */
    public QrCode(Value<?> value) {
        this.text = watch(value.map(Object::toString), "");
        this.words = new Paragraph(value).paging();
    }

    /**
     * Returns a code that has a phone join a Wi-Fi network with WPA, or an open one if the password is empty. As text,
     * it is the network's name above the password.
     */
    public static QrCode ofWifi(Value<String> network, Value<String> password) {
        return new QrCode(Value.combine(network, password, QrSymbol::wifi))
                .orText(Value.combine(network, password, (name, key) -> key.isEmpty() ? name : name + "\n" + key));
    }

    /** Sets what shows in place of the code, if that should not be the code's own text. */
    public QrCode orText(Value<?> instead) {
        words = new Paragraph(instead).paging();
        relayout();
        return this;
    }

    /** Sets the light margin in modules. Less than the standard's 4 can allow a larger code, but not all read it. */
    public QrCode quietZone(int modules) {
        if (modules < 1 || modules > 100) {
            throw new IllegalArgumentException("A quiet zone must be from 1 to 100 modules wide, not " + modules);
        }
        quietZone = modules;
        repaint();
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        int side = side(layout.size(), layout.theme());
        return side > 0 ? new Size(side, side) : layout.measure(words, layout.size());
    }

    @Override
    protected void layout(Layout layout) {
        if (side(layout.size(), layout.theme()) == 0) {
            layout.place(words, Rect.of(layout.size()));
        }
        polarity = layout.remember(Polarity.class, Polarity::new);
        if (polarity.lightInk != layout.hasLightInk()) {
            polarity.lightInk = !polarity.lightInk;
            repaint();
        }
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        int side = side(canvas.bounds().size(), theme);
        if (side == 0) {
            return;
        }
        Bitmap modules = symbol.orElseThrow();
        int dots = side / (modules.width() + 2 * quietZone);
        Canvas square = canvas.view(new Rect((canvas.width() - side) / 2, (canvas.height() - side) / 2, side, side));
        square.fill(polarity.lightInk ? Ink.SET : Ink.CLEAR);
        for (int y = 0; y < modules.height(); y++) {
            for (int x = 0; x < modules.width(); x++) {
                if (modules.get(x, y)) {
                    square.fill(new Rect((quietZone + x) * dots, (quietZone + y) * dots, dots, dots), Ink.INVERT);
                }
            }
        }
    }

    /** Returns the side in dots of the largest code that fits, with its quiet zone, or 0 if it is to be text. */
    private int side(Size room, Theme theme) {
        if (theme.cell().width() > 1) {
            return 0;
        }
        if (!encoded.equals(text.get())) {
            encoded = text.get();
            symbol = QrSymbol.of(encoded);
        }
        int most = Math.min(room.width(), room.height());
        return symbol.map(modules -> most - most % (modules.width() + 2 * quietZone))
                .orElse(0);
    }
}
