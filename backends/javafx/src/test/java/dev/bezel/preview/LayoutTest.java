package dev.bezel.preview;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panels;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane.ScrollBarPolicy;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class LayoutTest extends WindowFixture {
    @Test
    void threePanelsFillTheirCardsBesideTheInspectorAndNeverCoverTheKeys() {
        open(Panels.WH2004A);
        session.add(Panels.WG24064B);
        session.add(Panels.WG12864A);
        robot.push(KeyCode.CONTROL, KeyCode.I);

        for (Size size : List.of(new Size(1920, 1040), new Size(1366, 700), new Size(560, 360))) {
            List<Bounds> glasses = boundsAt(size, ".glass");
            List<Bounds> cards = boundsAt(size, ".card");
            double keys = boundsAt(size, ".key").get(0).getMinY();

            assertThat(cards).hasSize(3).allMatch(card -> card.getMaxY() <= keys);
            assertThat(robot.lookup((Node node) -> node instanceof Workspace)
                                    .<Workspace>query()
                                    .getVbarPolicy()
                            == ScrollBarPolicy.ALWAYS)
                    .isEqualTo(keys > size.height());
            for (int i = 0; i < 3; i++) {
                assertThat(cards.get(i).contains(glasses.get(i))).isTrue();
                assertThat(cards.get(i).getHeight() - glasses.get(i).getHeight())
                        .isLessThan(60);
            }
        }
        assertThat(boundsAt(new Size(1366, 700), ".glass"))
                .as("three pixels or more to a dot")
                .zipSatisfy(
                        List.of(100, 240, 128),
                        (glass, dots) -> assertThat(glass.getWidth()).isGreaterThan(3 * dots));
    }

    @Test
    void aProblemDoesNotMoveTheGlass() {
        open(Panels.WH2004A);
        List<Bounds> before = boundsAt(new Size(800, 500), ".glass");

        session.problem().set(Optional.of("Oven.java:3: ';' expected\n".repeat(40)));

        assertThat(boundsAt(new Size(800, 500), ".glass")).isEqualTo(before);
    }

    @Test
    void aLongInstructionTakesMoreLines() {
        open(Panels.WH2004A);
        robot.push(KeyCode.CONTROL, KeyCode.I).clickOn("Bus");
        var instructions = list("#instructions");

        robot.interact(() -> instructions.getItems().setAll("short", "long ".repeat(20)));
        boundsAt(new Size(800, 500), "#instructions");

        ListCell<?> brief = robot.lookup("short").query();
        ListCell<?> wrapped = robot.lookup("long ".repeat(20)).query();
        assertThat(wrapped.getWidth()).isLessThanOrEqualTo(instructions.getWidth());
        assertThat(wrapped.getHeight()).isGreaterThan(1.5 * brief.getHeight());
    }

    /** The screen in memory is smaller than some of these sizes, so the content is sized, and not the stage. */
    private List<Bounds> boundsAt(Size size, String selector) {
        settle();
        Parent root = robot.lookup("#panels").query().getScene().getRoot();
        return WaitForAsyncUtils.waitForAsyncFx(10_000, () -> {
            root.applyCss();
            root.resize(size.width(), size.height());
            root.layout();
            root.layout();
            return robot.from(root).lookup(selector).queryAll().stream()
                    .map(node -> node.localToScene(node.getLayoutBounds()))
                    .toList();
        });
    }
}
