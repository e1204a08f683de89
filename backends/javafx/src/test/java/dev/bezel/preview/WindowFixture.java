package dev.bezel.preview;

import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.toggle;

import dev.bezel.App;
import dev.bezel.UiLoop;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.controllers.internal.backend.Viewer;
import dev.bezel.controllers.internal.backend.ViewerHost;
import dev.bezel.controllers.internal.design.Capture;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.display.Display;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Keys;
import dev.bezel.javafx.NeedsTextLayout;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.time.VirtualTime;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Presses keys in the real window and reads the dots back from its pixels. The app runs on the test's thread. */
@ExtendWith(NeedsTextLayout.class)
abstract class WindowFixture implements ViewerHost {
    static final App APP = ui -> menu(
            "Oven", number("Target", State.of(180)).step(5).unit("°C"), toggle("Lamp", State.of(false)), menu("More"));

    final FxRobot robot = new FxRobot();
    final VirtualTime time = new VirtualTime();
    final CountDownLatch quit = new CountDownLatch(1);
    Panel panel;
    Emulator emulator;
    DesignSession session;
    final List<String> saved = new CopyOnWriteArrayList<>();
    Viewer window;
    UiLoop loop;

    @BeforeAll
    static void startJavaFx() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    @AfterEach
    void closeWindow() {
        window.close();
        WaitForAsyncUtils.waitForFxEvents();
    }

    void open(Panel shown) {
        open(shown, APP);
    }

    void open(Panel shown, App app) {
        panel = shown;
        session = new DesignSession(new EmulatedPanel(panel, panel.defaultBus(), time));
        emulator = session.first().module();
        Display display = session.first().open();
        loop = new UiLoop(app, display, time, Settings.inMemory());
        session.attach(loop.design(), display);
        window = new PreviewBackend().open(this);
        robot.clickOn(".glass");
    }

    void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        loop.runFor(Duration.ZERO);
        session.first().takeSnapshot();
        WaitForAsyncUtils.waitForFxEvents();
    }

    String label(String id) {
        settle();
        return robot.lookup(id).<Label>query().getText();
    }

    ListView<String> list(String id) {
        settle();
        return robot.lookup(id).query();
    }

    Bitmap dotsInWindow() {
        return dotsInWindow(0, panel);
    }

    Bitmap dotsInWindow(int place, Panel panel) {
        settle();
        Node card = robot.lookup("#panels")
                .<Region>query()
                .getChildrenUnmodifiable()
                .get(place);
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

    String textInWindow() {
        return TextPicture.of(dotsInWindow(), panel.geometry());
    }

    @Override
    public String title() {
        return "Oven";
    }

    Panel panel() {
        return panel;
    }

    @Override
    public DesignSession session() {
        return session;
    }

    @Override
    public Capture capture() {
        return new Capture() {
            @Override
            public Path screenshot(EmulatedPanel emulated) {
                saved.add("picture of " + emulated.panel());
                return Path.of("oven-1.png");
            }

            @Override
            public Path storyboard(Storyboard board) {
                saved.add(board.scenes().size() + " screens on " + board.panel());
                return Path.of("oven-1.html");
            }

            @Override
            public Supplier<Path> record(EmulatedPanel emulated) {
                return () -> {
                    saved.add("recording of " + emulated.panel());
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
