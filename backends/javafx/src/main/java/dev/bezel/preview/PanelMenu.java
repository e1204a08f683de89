package dev.bezel.preview;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** A button that offers the known panels: the modules that can be bought first, and the generic ones by chip. */
final class PanelMenu extends MenuButton {
    PanelMenu(String text, Consumer<Panel> chosen, Node afterwards) {
        super(text);
        setMnemonicParsing(false);
        Map<String, Menu> chips = new LinkedHashMap<>();
        for (Panel panel : Panels.all()) {
            MenuItem item = new MenuItem(panel.name());
            item.setOnAction(event -> {
                chosen.accept(panel);
                afterwards.requestFocus();
            });
            String chip = panel.controller().name();
            if (panel.name().matches("[a-z0-9]+-\\d+x\\d+.*")) {
                chips.computeIfAbsent(chip, name -> new Menu(name)).getItems().add(item);
            } else {
                getItems().add(item);
            }
        }
        getItems().addAll(chips.values());
    }

    void open() {
        if (!isDisabled()) {
            requestFocus();
            show();
        }
    }
}
