package dev.bezel.preview;

import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Turns the computer's keyboard into a panel's keys. */
final class Keyboard {
    private static final Map<KeyCode, PanelKey> SPECIAL = Map.of(
            KeyCode.UP, Key.UP,
            KeyCode.DOWN, Key.DOWN,
            KeyCode.ENTER, Key.SELECT,
            KeyCode.ESCAPE, Key.BACK,
            KeyCode.LEFT, NamedKey.LEFT,
            KeyCode.RIGHT, NamedKey.RIGHT,
            KeyCode.SPACE, NamedKey.SPACE,
            KeyCode.BACK_SPACE, NamedKey.BACKSPACE);

    private final Keys keys;
    private final HeldKeys held;
    /** The key that has just gone down. Its character depends on the layout, and comes in the next event. */
    private @Nullable KeyCode typing;

    private Keyboard(Keys keys, HeldKeys held) {
        this.keys = keys;
        this.held = held;
    }

    /** The keyboard is the panel's while {@code panels} has the focus, and Esc gives it that back. */
    static void listen(Window window, Node panels, Keys keys, HeldKeys held) {
        Keyboard keyboard = new Keyboard(keys, held);
        panels.addEventFilter(KeyEvent.ANY, event -> {
            if (panels.equals(event.getTarget())) {
                keyboard.pass(event);
            }
        });
        window.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !panels.isFocused()) {
                panels.requestFocus();
            }
        });
        // A key that is let go elsewhere would otherwise repeat for ever.
        List.of(panels.focusedProperty(), window.focusedProperty())
                .forEach(focused -> focused.addListener((source, was, is) -> {
                    if (!is) {
                        held.releaseEach(key -> true);
                    }
                }));
    }

    private void pass(KeyEvent event) {
        if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
            pressed(event);
        } else if (event.getEventType().equals(KeyEvent.KEY_TYPED)) {
            typed(event);
        } else {
            released(event);
        }
    }

    private void pressed(KeyEvent event) {
        KeyCode code = event.getCode();
        PanelKey key = code.name().matches("F([1-9]|1[0-2])") && !event.isAltDown()
                ? NamedKey.of(code.name())
                : SPECIAL.get(code);
        typing = key == null && !code.isModifierKey() ? code : null;
        if (key != null) {
            held.hold(code, key);
            event.consume();
        }
    }

    private void typed(KeyEvent event) {
        String text = event.getCharacter();
        KeyCode code = typing;
        typing = null;
        // Windows reports AltGr, which types characters, as Ctrl and Alt together.
        boolean shortcut = event.isMetaDown() || (event.isControlDown() && !event.isAltDown());
        if (shortcut || text.isBlank() || text.chars().anyMatch(Character::isISOControl)) {
            return;
        }
        List<NamedKey> characters = NamedKey.typing(text);
        if (code != null && characters.size() == 1) {
            held.hold(code, characters.get(0));
        } else {
            characters.forEach(keys::press);
        }
        event.consume();
    }

    private void released(KeyEvent event) {
        typing = null;
        if (held.release(event.getCode())) {
            event.consume();
        } else if (!event.getCode().isModifierKey()) {
            // If Shift goes up first, a key can come up under another code than it went down with.
            held.releaseEach(
                    key -> key instanceof NamedKey named && named.character().isPresent());
        }
    }
}
