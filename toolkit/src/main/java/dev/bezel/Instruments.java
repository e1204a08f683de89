package dev.bezel;

import dev.bezel.image.Animation;
import dev.bezel.instrument.AnimatedPicture;
import dev.bezel.instrument.Gauge;
import dev.bezel.instrument.Meter;
import dev.bezel.instrument.Plot;
import dev.bezel.instrument.QrCode;
import dev.bezel.instrument.Spectrum;
import dev.bezel.instrument.Table;
import dev.bezel.state.Value;
import java.util.List;

/** Tables, gauges, meters, plots and codes, by name. {@link Widgets} has these too, so one static import is enough. */
public sealed class Instruments extends Editors permits Widgets {
    Instruments() {}

    /** Returns a table with a row for each element that a list has now. {@link Table#column} adds the columns. */
    public static <T> Table<T> table(List<? extends T> elements) {
        return new Table<>(Value.of(List.copyOf(elements)));
    }

    /** As {@link #table(List)}, for a list that can change. */
    public static <T> Table<T> table(Value<? extends List<? extends T>> elements) {
        return new Table<>(elements);
    }

    /** Returns a round dial, from 0 to 100 unless it is given a range. */
    public static Gauge gauge(Value<? extends Number> value) {
        return new Gauge(value);
    }

    /** Returns a level meter with peak hold, from 0 to 100 unless it is given a range. */
    public static Meter meter(Value<? extends Number> level) {
        return new Meter(level);
    }

    /** Returns a column with peak hold for each of a list of levels. */
    public static Spectrum spectrum(Value<? extends List<? extends Number>> bands) {
        return new Spectrum(bands);
    }

    /** Returns a chart of readings over time, to which {@link Plot#series} adds the series. */
    public static Plot plot() {
        return new Plot();
    }

    /** Returns a text as a QR code. */
    public static QrCode qrCode(String text) {
        return qrCode(Value.of(text));
    }

    /** Returns a QR code that follows a value. */
    public static QrCode qrCode(Value<?> value) {
        return new QrCode(value);
    }

    /** Returns a QR code that has a phone join a Wi-Fi network. See {@link QrCode#ofWifi}. */
    public static QrCode wifiCode(String network, String password) {
        return wifiCode(Value.of(network), Value.of(password));
    }

    /** As {@link #wifiCode(String, String)}, with a name and a password that can change. */
    public static QrCode wifiCode(Value<String> network, Value<String> password) {
        return QrCode.ofWifi(network, password);
    }

    /** Returns a picture that moves. */
    public static AnimatedPicture animation(Animation frames) {
        return new AnimatedPicture(frames);
    }
}
