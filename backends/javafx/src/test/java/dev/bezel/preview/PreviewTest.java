package dev.bezel.preview;

import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.toggle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.UiLoop;
import dev.bezel.Widgets;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.backend.Connection;
import dev.bezel.controllers.backend.Host;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.controllers.studio.Camera;
import dev.bezel.controllers.studio.Station;
import dev.bezel.controllers.studio.Studio;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.time.VirtualTime;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Presses keys in the real window and reads the dots back from its pixels. The app runs on the test's thread. */
class PreviewTest implements Host {
    private static final App APP = ui -> menu(
            "Oven", number("Target", State.of(180)).step(5).unit("°C"), toggle("Lamp", State.of(false)), menu("More"));

    private final FxRobot robot = new FxRobot();
    private final VirtualTime time = new VirtualTime();
    private final CountDownLatch quit = new CountDownLatch(1);
    private Panel panel;
    private Emulator emulator;
    private Studio studio;
    private final List<String> saved = new CopyOnWriteArrayList<>();
    private Connection window;
    private UiLoop loop;

    @BeforeAll
    static void startJavaFx() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    @AfterEach
    void closeWindow() {
        window.close();
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void open(Panel shown) {
        open(shown, APP);
    }

    private void open(Panel shown, App app) {
        panel = shown;
        emulator = panel.emulate(time);
        studio = new Studio(new Station(panel, bus(), emulator, time));
        Display display = studio.first().open();
        loop = new UiLoop(app, display, time, Settings.inMemory());
        studio.attach(loop.design(), display);
        window = new PreviewBackend().connect(this);
        robot.clickOn(".glass");
    }

    private void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        loop.runFor(Duration.ZERO);
        studio.first().look();
        WaitForAsyncUtils.waitForFxEvents();
    }

    private String label(String id) {
        settle();
        return robot.lookup(id).<Label>query().getText();
    }

    private ListView<String> list(String id) {
        settle();
        return robot.lookup(id).query();
    }

    private Bitmap dotsInWindow() {
        return dotsInWindow(0, panel);
    }

    private Bitmap dotsInWindow(int place, Panel panel) {
        settle();
        Node card =
                robot.lookup("#deck").<Region>query().getChildrenUnmodifiable().get(place);
        Node view = card.lookup(".glass");
        Image pixels = WaitForAsyncUtils.waitForAsyncFx(10_000, () -> view.snapshot(null, null));
        GlassImage glass = panel.image(new Size((int) pixels.getWidth(), (int) pixels.getHeight()));
        Bitmap dots = new Bitmap(panel.geometry().size());
        for (int y = 0; y < dots.height(); y++) {
            for (int x = 0; x < dots.width(); x++) {
                int colour = pixels.getPixelReader()
                        .getArgb(glass.dot(x, y).x(), glass.dot(x, y).y());
                dots.set(x, y, (colour & 0xFFFFFF) == panel.look().ink());
            }
        }
        return dots;
    }

    private String textInWindow() {
        return TextPicture.of(dotsInWindow(), panel.geometry());
    }

    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b"})
    void theKeyboardWorksTheMenu(String name) {
        open(Panels.named(name));
        Bench expected = Bench.show(panel.geometry(), APP);
        assertThat(dotsInWindow()).isEqualTo(expected.picture());

        robot.type(KeyCode.ENTER, KeyCode.UP);
        assertThat(dotsInWindow()).isEqualTo(expected.press(Key.SELECT, Key.UP).picture());

        robot.type(KeyCode.ESCAPE, KeyCode.DOWN, KeyCode.SPACE);
        assertThat(dotsInWindow())
                .isEqualTo(expected.press(Key.BACK, Key.DOWN, Key.SELECT).picture());
    }

    @Test
    void theButtonsAndTheWheelWorkItToo() {
        open(Panels.WH2004A);

        robot.clickOn("Select").clickOn("Up").clickOn("Up").clickOn("Down").clickOn("Select");
        robot.scroll(2, VerticalDirection.DOWN).scroll(1, VerticalDirection.UP);
        assertThat(textInWindow()).isEqualTo("""
                |Oven                |
                | Target        185°C|
                |→Lamp            Off|
                | More              >|
                """);

        robot.clickOn("Down").clickOn("Select");
        assertThat(textInWindow()).contains("(empty)");
        robot.clickOn("Back");
        assertThat(textInWindow()).startsWith("|Oven  ");
    }

    @Test
    void theWindowShowsTheChipAndNotTheCanvas() {
        open(Panels.WH2004A);
        dotsInWindow();

        Bus stray = panel.bus(bus(), emulator::set, time);
        Pin.DATA.forEach(pin -> emulator.set(pin, true));
        emulator.set(Pin.RS, false);
        stray.write(1, false, 0x18, 0); // Shifts the picture to the left.
        stray.write(1, false, 0x18, 0); // And again, too soon.

        assertThat(textInWindow()).startsWith("|en   ");
        assertThat(robot.lookup("#status").<Label>query().getText()).contains("broken rules, first BUSY");
    }

    @Test
    void closingTheWindowEndsTheRun() {
        open(Panels.WH2004A);

        robot.interact(() -> ((Stage) robot.window(robot.lookup(".glass").<ImageView>query())).close());

        assertThat(quit.getCount()).isZero();
    }

    @Test
    void theGlassTakesTheBacklightsColourIfThePanelHasColours() {
        open(Panels.named("WH2004A-CFH-JT#"), ui -> {
            ui.backlight().set(Backlight.ON.withColour(0xFF0000));
            return APP.build(ui);
        });
        settle();

        int corner = robot.lookup(".glass")
                .<ImageView>query()
                .getImage()
                .getPixelReader()
                .getArgb(0, 0);

        assertThat(corner & 0xFFFFFF).isEqualTo(0xE44647);
    }

    @Test
    void aPanelIsAddedFromTheKeyboardAndFollowsTheSameKeys() {
        open(Panels.WH2004A);
        robot.type(KeyCode.DOWN);

        robot.push(KeyCode.CONTROL, KeyCode.N).type(KeyCode.DOWN, KeyCode.ENTER);
        settle();
        robot.type(KeyCode.ENTER);

        assertThat(textInWindow()).contains("|→Lamp             On|");
        assertThat(studio.shown().get()).hasSize(2);
        Panel added = studio.shown().get().get(1).panel();
        assertThat(dotsInWindow(1, added))
                .isEqualTo(Bench.show(added.geometry(), APP)
                        .press(Key.DOWN, Key.SELECT)
                        .picture());

        robot.push(KeyCode.CONTROL, KeyCode.W);
        settle();
        assertThat(robot.lookup(".glass").queryAll()).hasSize(1);
    }

    @Test
    void aPanelIsSwitchedByItsName() {
        open(Panels.WH2004A);

        robot.clickOn(".card .menu-button").clickOn("wg12864a");

        assertThat(dotsInWindow(0, Panels.WG12864A))
                .isEqualTo(Bench.show(Panels.WG12864A.geometry(), APP).picture());
    }

    @Test
    void theInspectorShowsTheFrameAndFindsTheWidgetUnderADot() {
        open(Panels.WH2004A);
        assertThat(robot.lookup("#inspector").query().isVisible()).isFalse();
        settle();

        robot.push(KeyCode.CONTROL, KeyCode.I).type(KeyCode.DOWN);

        assertThat(list("#instructions").getItems()).hasSize(4); // Two addresses, a space and an arrow.
        assertThat(label("#cost")).contains("for 4 instructions", "for a full redraw");
        robot.moveTo(".glass").moveBy(0, 10).clickOn();
        assertThat(list("#widgets").getSelectionModel().getSelectedItem()).endsWith("Toggle \"Lamp\"  100x8 at 0,16");
        assertThat(label("#slots")).isEqualTo("CGRAM");
    }

    @Test
    void theInspectorWarnsWhenTheSlotsOverflow() {
        open(Panels.WH2004A, ui -> Widgets.label("БГДЖЗИЛФЦЧШЩ"));

        robot.clickOn("Inspector");

        assertThat(label("#slots")).startsWith("CGRAM overflows");
    }

    @Test
    void theModuleRecoversFromNoiseAndFromBeingUnplugged() {
        open(Panels.WH2004A);
        Bitmap whole = dotsInWindow();
        robot.clickOn("Inspector");

        for (List<String> harm : List.of(List.of("Inject noise"), List.of("Unplug", "Unplug"))) {
            harm.forEach(button -> robot.interact(robot.lookup(button).<ButtonBase>query()::fire));
            assertThat(dotsInWindow()).isNotEqualTo(whole);
            loop.runFor(Duration.ofSeconds(10));
            assertThat(dotsInWindow()).isEqualTo(whole);
        }
    }

    @Test
    void aProblemShowsAsTextWhileThePictureStays() {
        open(Panels.WH2004A);

        studio.problem().set(Optional.of("my_oven.java:3: ';' expected"));

        assertThat(label("#problem")).isEqualTo("my_oven.java:3: ';' expected");
        assertThat(textInWindow()).startsWith("|Oven");
    }

    @Test
    void aRecordingThatIsStillRunningIsSavedOnClose() {
        open(Panels.WH2004A);

        robot.push(KeyCode.CONTROL, KeyCode.S).push(KeyCode.CONTROL, KeyCode.R);
        window.close();

        assertThat(saved).containsExactly("picture of wh2004a", "film of wh2004a");
    }

    @Override
    public String title() {
        return "Oven";
    }

    @Override
    public Panel panel() {
        return panel;
    }

    @Override
    public BusKind bus() {
        return panel.defaultBus();
    }

    @Override
    public Optional<Wiring> wiring() {
        return Optional.empty();
    }

    @Override
    public Studio studio() {
        return studio;
    }

    @Override
    public Camera camera() {
        return new Camera() {
            @Override
            public Path photograph(Station station) {
                saved.add("picture of " + station.panel());
                return Path.of("oven-1.png");
            }

            @Override
            public Supplier<Path> film(Station station) {
                return () -> {
                    saved.add("film of " + station.panel());
                    return Path.of("oven-1.gif");
                };
            }
        };
    }

    @Override
    public Keys keys() {
        return loop.keys();
    }

    @Override
    public void quit() {
        quit.countDown();
    }
}
