package dev.bezel.demo;

import static dev.bezel.Widgets.choice;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.toggle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.App;
import dev.bezel.Design;
import dev.bezel.LiveValue;
import dev.bezel.LiveValues;
import dev.bezel.Ui;
import dev.bezel.UiLoop;
import dev.bezel.bench.EmulatedDisplay;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.design.DesignNotes;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.settings.PinCode;
import dev.bezel.settings.Settings;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.text.Translations;
import dev.bezel.time.VirtualTime;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Outline;
import dev.bezel.widget.Widget;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** It is in the demo's package, which counts as a user's code. */
class LiveValuesTest {
    private enum Glaze {
        MATT,
        GLOSS
    }

    private record Cone(int number) {}

    private static final class Zone {
        final State<Float> power = State.of(0.5f);
    }

    private static final class Kiln implements App {
        final State<Integer> celsius = State.of(20);
        final State<Integer> target = State.of(900);
        final State<Boolean> lit = State.of(false);
        final State<Glaze> glaze = State.of(Glaze.MATT);
        final State<Cone> cone = State.of(new Cone(6));
        final State<PinCode> pin = State.of(PIN);
        final ListState<String> log = ListState.of(List.of("cold"));
        final List<Zone> zones = List.of(new Zone());
        final Map<String, State<String>> notes = Map.of("door", State.of("shut"));
        final Translations texts = Translations.builtIn(State.of(Locale.ENGLISH));
        final Kiln itself = this;

        @Override
        public Widget build(Ui ui) {
            ui.settings().bind("kiln.target", target, 600, 1300);
            ui.translations(texts);
            return menu(
                    "Kiln",
                    item("Now", celsius),
                    toggle("Lit", lit),
                    choice("Cone", cone, List.of(new Cone(6), new Cone(9))));
        }
    }

    private static final class Glass implements EmulatedDisplay {
        private Bitmap shown;

        @Override
        public Geometry geometry() {
            return Geometry.characters(14, 3);
        }

        @Override
        public void flush(Bitmap picture) {
            shown = picture.copy();
        }

        @Override
        public Bitmap glass() {
            return shown;
        }
    }

    private static final PinCode PIN = PinCode.of("1234");

    /** As in a real run, the app is made before the window opens, and built afterwards. */
    private final Kiln kiln = new Kiln();

    private final Subscription notes = DesignNotes.start();
    private final EmulatedDisplay display = new Glass();
    private final UiLoop loop = new UiLoop(kiln, display, new VirtualTime(), Settings.inMemory());
    private final Design design = loop.design();
    private final LiveValues values = design.values();

    @BeforeEach
    void start() {
        loop.runFor(Duration.ZERO);
    }

    @AfterEach
    void stop() {
        notes.cancel();
    }

    private String screen() {
        loop.runFor(Duration.ZERO);
        return TextPicture.of(display.glass(), display.geometry());
    }

    private List<String> listed() {
        return values.list().stream()
                .map(value -> (value.name() + " " + value.kind() + " " + value.text() + " " + value.options() + " "
                                + value.limits())
                        .replace(" []", ""))
                .toList();
    }

    private List<String> widgets() {
        loop.runFor(Duration.ZERO);
        return design.frameOn(display).widgets().stream().map(Outline::name).toList();
    }

    @Test
    void statesAreListedByTheirSettingsKeyOrTheirFields() {
        assertThat(listed())
                .containsExactly(
                        "celsius WHOLE_NUMBER 20",
                        "cone CHOICE Cone[number=6] [Cone[number=6], Cone[number=9]]",
                        "glaze CHOICE MATT [MATT, GLOSS]",
                        "kiln.target WHOLE_NUMBER 900 [600, 1300]",
                        "language CHOICE en [en, de, es, fr, it, pl, ru]",
                        "lit SWITCH false",
                        "log READ_ONLY [cold]",
                        "notes[door] TEXT shut",
                        "pin READ_ONLY ****",
                        "zones[0].power DECIMAL 0.5");
    }

    @Test
    void whatWasSetShowsAndOutlastsAReloadUntilItIsReset() {
        Map.of("celsius", "130", "language", "de", "cone", "Cone[number=9]", "zones[0].power", "0.25")
                .forEach((name, text) -> values.set(name, text, false));
        kiln.lit.set(true);
        Kiln next = new Kiln();

        design.replace(ui -> label("A version without them"));
        design.replace(next);

        assertThat(screen()).isEqualTo("""
                |Kiln         ↓|
                |→Now       130|
                | Lit       Aus|
                """);
        assertThat(next.cone.get()).isEqualTo(new Cone(9));
        assertThat(next.zones.get(0).power.get()).isEqualTo(0.25f);

        values.reset("celsius");
        assertThat(next.celsius.get()).isEqualTo(20);
        next.celsius.set(55);
        design.replace(new Kiln());
        assertThat(listed()).contains("celsius WHOLE_NUMBER 20");
    }

    @Test
    void aHeldStateUndoesWhatTheAppSetsAlsoAfterAReload() {
        values.set("celsius", "130", true);
        kiln.celsius.set(21);
        assertThat(kiln.celsius.get()).isEqualTo(130);

        Kiln next = new Kiln();
        design.replace(next);
        next.celsius.set(21);
        assertThat(next.celsius.get()).isEqualTo(130);

        values.set("celsius", "130", false);
        next.celsius.set(21);
        assertThat(next.celsius.get()).isEqualTo(21);
    }

    @Test
    void aListenerThatFightsAHoldWinsWithoutAnOverflow() {
        kiln.celsius.subscribe(() -> kiln.celsius.update(celsius -> Math.min(100, celsius)));

        values.set("celsius", "130", true);

        assertThat(kiln.celsius.get()).isEqualTo(100);
    }

    @Test
    void aBadTextIsRefusedWithTheReasonAndChangesNothing() {
        List<LiveValue> before = values.list();

        assertThatThrownBy(() -> values.set("kiln.target", "5", false))
                .hasMessage("kiln.target cannot be 5: not from 600 to 1300");
        assertThatThrownBy(() -> values.set("celsius", "hot", true)).hasMessageContaining("not a plain number");
        assertThatThrownBy(() -> values.set("log", "x", false)).hasMessageContaining("not a state that can be set");
        assertThatThrownBy(() -> values.set("kelvin", "1", false)).hasMessage("The app has no state named kelvin");

        assertThat(values.list()).isEqualTo(before);
    }

    @Test
    void aChangeIsDroppedWhenTheStateHasAnotherType() {
        values.set("celsius", "130", true);

        design.replace(new App() {
            final State<Boolean> celsius = State.of(true);

            @Override
            public Widget build(Ui ui) {
                return label(celsius);
            }
        });

        assertThat(values.list())
                .extracting(value -> value.text() + " " + value.mode())
                .containsExactly("true UNCHANGED");
    }

    @Test
    void aWidgetNamesTheLineThatMadeItOnlyWhileNotesAreTaken() {
        class Flame extends Widget {
            @Override
            protected Size measure(Layout layout) {
                return new Size(5, 8);
            }
        }
        int line = new Throwable().getStackTrace()[0].getLineNumber();
        App app = ui -> row(label("Hot"), new Flame());
        String made = " (LiveValuesTest.java:" + (line + 1) + ")";

        design.replace(app);
        assertThat(widgets()).containsExactly("Box" + made, "Label \"Hot\"" + made, "Flame" + made);

        notes.cancel();
        design.replace(app);
        assertThat(widgets()).containsExactly("Box", "Label \"Hot\"", "Flame");
    }

    @Test
    void neitherNotesNorChangesKeepAnOldAppAlive() {
        Kiln old = new Kiln();
        design.replace(old);
        values.set("cone", "Cone[number=9]", true);
        WeakReference<Object> state = new WeakReference<>(old.cone);
        old = null;

        design.replace(new Kiln());
        loop.runFor(Duration.ZERO);
        System.gc();

        assertThat(state.get()).isNull();
    }
}
