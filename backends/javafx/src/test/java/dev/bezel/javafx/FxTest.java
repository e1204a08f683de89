package dev.bezel.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.util.concurrent.TimeoutException;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelReader;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

@ExtendWith(NeedsTextLayout.class)
class FxTest {
    private final FxRobot robot = new FxRobot();

    @BeforeAll
    static void startJavaFx() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    @Test
    void aPropertyAndAStateFollowEachOtherUntilCancelled() {
        SimpleIntegerProperty property = new SimpleIntegerProperty();
        State<Integer> state = State.of(1);
        Subscription binding =
                WaitForAsyncUtils.waitForAsyncFx(10_000, () -> FxStates.bind(property.asObject(), state));
        assertThat(property.get()).isEqualTo(1);

        state.set(2);
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(property.get()).isEqualTo(2);
        robot.interact(() -> property.set(3));
        assertThat(state.get()).isEqualTo(3);

        robot.interact(binding::cancel).interact(() -> property.set(4));
        assertThat(state.get()).isEqualTo(3);
    }

    @Test
    void anObservableBecomesAValue() {
        SimpleStringProperty name = new SimpleStringProperty();
        Value<String> value = FxStates.valueOf(name, "none");
        assertThat(value.get()).isEqualTo("none");

        name.set("Oven");

        assertThat(value.get()).isEqualTo("Oven");
    }

    @Test
    void theCrystalRisesIn150MillisecondsAndFallsIn200() {
        SlowResponse response = new SlowResponse(new Size(1, 1));

        assertThat(response.advance(Bitmap.parse("#"), 75_000_000)).isTrue();
        assertThat(response.percentOn(0, 0)).isEqualTo(50);
        assertThat(response.advance(Bitmap.parse("#"), 75_000_000)).isFalse();
        assertThat(response.advance(Bitmap.parse("."), 150_000_000)).isTrue();
        assertThat(response.percentOn(0, 0)).isEqualTo(25);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 2})
    void inAnySceneAndAtAnyScaleADotIsWholePixels(double scale) {
        Panel panel = Panels.WG12864A;
        Bitmap picture = new Bitmap(panel.geometry().size());
        picture.set(7, 3, true);
        Stage stage = WaitForAsyncUtils.waitForAsyncFx(10_000, () -> new Stage());
        GlassView glass = new GlassView(panel);
        robot.interact(() -> {
            stage.setScene(new Scene(glass, 500, 300));
            stage.show();
            stage.setRenderScaleX(scale);
            stage.setRenderScaleY(scale);
            glass.display().flush(picture);
        });
        robot.interact(glass::layout);

        ImageView view = (ImageView) glass.lookup(".glass");
        GlassImage expected = panel.image(new Size((int) (500 * scale), (int) (300 * scale)));
        PixelReader pixels = view.getImage().getPixelReader();
        assertThat(view.getFitWidth() * scale)
                .isEqualTo(view.getImage().getWidth())
                .isEqualTo(expected.size().width());
        assertThat(pixels.getArgb(expected.dot(7, 3).x(), expected.dot(7, 3).y()) & 0xFFFFFF)
                .isEqualTo(panel.look().ink());
        robot.interact(stage::close);
    }
}
