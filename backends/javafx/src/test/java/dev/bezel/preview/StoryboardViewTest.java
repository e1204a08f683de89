package dev.bezel.preview;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.Widgets;
import dev.bezel.controllers.Panels;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class StoryboardViewTest extends WindowFixture {
    private final List<String> ran = new CopyOnWriteArrayList<>();

    private App oven(String hint) {
        return ui -> menu(
                "Oven",
                action("Purge", () -> {
                    ran.add("purge");
                    ui.open(Widgets.label("Purging"));
                }),
                menu("Setup", Widgets.label(hint)));
    }

    private List<String> texts(String query) {
        settle();
        return robot.lookup(query).<Label>queryAll().stream()
                .map(Label::getText)
                .distinct()
                .toList();
    }

    private boolean asks() {
        settle();
        return robot.lookup("#repeat").query().isVisible();
    }

    @Test
    void itMarksFindingsFollowsASaveAndTheMarkedPanelAndAClickGoesThere() {
        open(Panels.named("hd44780-16x2"), oven("Water temperature"));
        settle();
        assertThat(session.screens().latest().get()).isEmpty();

        robot.clickOn("Storyboard");
        assertThat(label("#storyboard-summary")).isEqualTo("2 screens, 1 finding");
        assertThat(texts(".scene .broken")).containsExactly("cut: \"Water temperature\"");

        robot.clickOn("Setup");
        assertThat(textInWindow()).contains("|Setup", "→Water temp");

        loop.design().replace(oven("Water"));
        assertThat(label("#storyboard-summary")).isEqualTo("2 screens, 0 findings");
        assertThat(textInWindow()).contains("→Water  ");

        session.add(Panels.WH2004A);
        settle();
        settle();
        robot.clickOn("Save HTML");
        assertThat(ran).isEmpty();
        window.close();
        assertThat(saved).containsExactly("2 screens on wh2004a");
    }

    @Test
    void theWindowAsksOnceBeforeAnActionIsRepeated() {
        open(Panels.WH2004A, oven(""));
        robot.type(KeyCode.ENTER);
        assertThat(asks()).isFalse();

        loop.design().replace(oven(""));
        assertThat(asks()).isTrue();
        assertThat(label("#repeat-text")).contains("Repeat \"Purge\"");
        assertThat(textInWindow()).contains("→Purge");
        assertThat(ran).hasSize(1);

        robot.clickOn("Repeat on each save");
        assertThat(textInWindow()).contains("Purging");
        loop.design().replace(oven(""));
        assertThat(asks()).isFalse();
        assertThat(ran).hasSize(3);
    }
}
