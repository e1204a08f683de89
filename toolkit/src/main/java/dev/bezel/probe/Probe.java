package dev.bezel.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Hears what one thread draws and translates while it walks through an app. It is tied to the thread, not passed
 * along, so that it also hears a user's own widgets. Outside a walk, the current probe ignores everything.
 */
public class Probe {
    private static final Probe NONE = new Probe();
    private static final PerThread<Probe> CURRENT = new PerThread<>();

    protected Probe() {}

    public static Probe current() {
        Probe probe = CURRENT.get();
        return probe == null ? NONE : probe;
    }

    /** Tells whether this thread is walking. Work that only serves a probe is skipped otherwise. */
    public static boolean isOn() {
        return CURRENT.get() != null;
    }

    /** Runs work that is no part of the app's picture, such as a driver's, where no probe hears it. */
    public static <T> T unheard(Supplier<T> work) {
        List<T> result = new ArrayList<>();
        NONE.during(() -> result.add(work.get()));
        return result.get(0);
    }

    /** Makes this the current probe while {@code work} runs. */
    public final void during(Runnable work) {
        CURRENT.with(this, work);
    }

    /** The calls that follow are about this widget. One that is animated is taken to scroll what it cuts. */
    public void painting(Object widget, boolean animated) {}

    /** Whatever else the widget cuts in this painting, it cuts on purpose. */
    public void allowCuts() {}

    public void cut(String text) {}

    /** A character of the text shows as a stand-in, such as its letter without the accent, or else as a box. */
    public void lacksGlyph(String text, String character, boolean hasStandIn) {}

    /** Returns the language in which to translate, in place of the one that the app has chosen. */
    public Locale language(Texts texts, Locale chosen) {
        return chosen;
    }

    public void untranslated(String key) {}

    /** A choice has this language among its options. */
    public void offered(Locale language) {}

    /** Tells whether the probe has taken a failure of the app's, which is then neither logged nor shown. */
    public boolean takes(RuntimeException failure) {
        return false;
    }
}
