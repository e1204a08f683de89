package dev.bezel.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.bench.Audit;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.demo.examples.controller.Controller;
import dev.bezel.demo.examples.player.Player;
import dev.bezel.demo.examples.printer.Printer;
import dev.bezel.storyboard.Storyboard;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each app passes the audit on the panels that it is made for, and the audit gets to its deepest screens. */
class AuditedAppsTest {
    private static void assertPasses(App app, List<String> panels, String... screens) {
        Audit audit = Audit.of(app, panels.stream().map(Panels::named).toArray(Panel[]::new))
                .assertPasses();

        assertThat(audit.storyboards())
                .hasSameSizeAs(panels)
                .allSatisfy(board -> assertThat(board.scenes())
                        .extracting(Storyboard.Scene::name)
                        .contains(screens));
    }

    @Test
    void theDemo() {
        assertPasses(
                new EspressoMachine(),
                List.of("wh2004a", "hd44780-16x2", "wg12864a", "wg24064b"),
                "Brew",
                "Boiler chart");
    }

    @Test
    void thePrinter() {
        assertPasses(new Printer(), List.of("wh2004a", "wg12864a"), "Tune", "Z axis", "Grip the paper");
    }

    @Test
    void thePlayer() {
        assertPasses(new Player(), List.of("hd44780-16x2", "ssd1306-128x64", "ssd1322-256x64"), "Queue", "Display");
    }

    @Test
    void theController() {
        assertPasses(new Controller(), List.of("wg24064b"), "Tank, Floor", "Sunday", "Password", "Boiler");
    }
}
