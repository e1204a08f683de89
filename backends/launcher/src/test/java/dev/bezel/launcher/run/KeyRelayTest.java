package dev.bezel.launcher.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeyRelayTest {
    private static final Map<Class<?>, Object> SAMPLES = Map.of(
            Key.class, Key.UP,
            PanelKey.class, NamedKey.LEFT,
            Knob.class, Knob.of("volume"),
            int.class, 3,
            KeyTiming.class, KeyTiming.USUAL);

    /** It goes through the interface's methods, so that one added later cannot be forgotten here. */
    @Test
    void everyMethodOfKeysIsPassedOn() throws ReflectiveOperationException {
        List<Method> called = new ArrayList<>();
        KeyRelay relay = new KeyRelay();
        assertThat(relay.takesText()).isFalse();
        relay.sendTo((Keys) Proxy.newProxyInstance(
                Keys.class.getClassLoader(),
                new Class<?>[] {Keys.class},
                (proxy, method, arguments) -> called.add(method)));
        assertThat(called).extracting(Method::getName).containsExactly("setTiming");
        called.clear();

        for (Method method : Keys.class.getMethods()) {
            method.invoke(
                    relay,
                    Arrays.stream(method.getParameterTypes()).map(SAMPLES::get).toArray());
        }

        assertThat(called).containsExactlyInAnyOrder(Keys.class.getMethods());
        assertThat(relay.takesText()).isTrue();
    }
}
