package dev.bezel.preview;

import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.toggle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.UiLoop;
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
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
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
        panel = shown;
        emulator = panel.emulate(time);
        loop = new UiLoop(APP, panel.open(bus(), emulator::set, time), time, Settings.inMemory());
        window = new PreviewBackend().connect(this);
        robot.clickOn("#glass");
    }

    private Bitmap dotsInWindow() {
        WaitForAsyncUtils.waitForFxEvents();
        loop.runFor(Duration.ZERO);
        window.frameSent();
        WaitForAsyncUtils.waitForFxEvents();

        ImageView view = robot.lookup("#glass").query();
        Image pixels = WaitForAsyncUtils.waitForAsyncFx(10_000, () -> view.snapshot(null, null));
        GlassImage glass = GlassImage.fitting(
                panel.geometry(), panel.look(), new Size((int) pixels.getWidth(), (int) pixels.getHeight()));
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

        robot.interact(() -> ((Stage) robot.window(robot.lookup("#glass").<ImageView>query())).close());

        assertThat(quit.getCount()).isZero();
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
    public Emulator emulator() {
        return emulator;
    }

    @Override
    public Keys keys() {
        return loop.keys();
    }

    @Override
    public void quit() {
        quit.countDown();
    }

    @Test
    void theGlassTakesTheBacklightsColourIfThePanelHasColours() {
        open(Panels.named("WH2004A-CFH-JT#"));

        window.light(Backlight.ON.withColour(0xFF0000));
        WaitForAsyncUtils.waitForFxEvents();

        int corner = robot.lookup("#glass")
                .<ImageView>query()
                .getImage()
                .getPixelReader()
                .getArgb(0, 0);
        assertThat(corner & 0xFFFFFF).isEqualTo(0xE43B3C);
    }
}
