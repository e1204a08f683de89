package dev.bezel.linux.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.input.PanelKey;
import dev.bezel.linux.kernel.GpioAbi;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Each step waits for its effect, so none depends on how fast the machine is. */
class ControlsTest extends BoardFixture implements Keys {
    private static final String KNOB = BACKPACK + "encoder.a = 5; encoder.b = 6; button.select = 26";

    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

    private void listen(String lines) throws IOException {
        open(lines);
        board.sendKeysTo(this);
    }

    private void change(int line, boolean high) {
        kernel.atOnce(() -> header.change(line, high, System.nanoTime()));
    }

    @Test
    void atRestTheThreadWaitsWithNoTimeLimitAlsoAfterAPress() throws Exception {
        listen(KNOB);
        kernel.awaitSleeper();

        change(26, false);
        assertThat(heard.take()).isEqualTo("+select");
        change(26, true);
        assertThat(heard.take()).isEqualTo("-select");

        kernel.awaitSleeper();
        assertThat(header.flags.get(26) & GpioAbi.FLAG_BIAS_PULL_UP).isNotZero();
    }

    @Test
    void noDetentIsLostWhileTheProcessStandsStill() throws Exception {
        listen(KNOB);

        kernel.atOnce(() ->
                IntStream.range(0, 4 * 300).forEach(step -> header.change(5 + step % 2, step % 4 >= 2, nextNano())));

        for (int detent = 0; detent < 300; detent++) {
            assertThat(heard.take()).isEqualTo("turn 1");
        }
    }

    @Test
    void aKeypadIsScannedOnlyWhileAKeyIsDown() throws Exception {
        listen(BACKPACK + "keypad.rows = 5 6; keypad.columns = 7 8; keypad.keys = 1 2 / 3 4");

        kernel.atOnce(() -> header.key(6, 7, true));
        assertThat(heard.take()).isEqualTo("+3");
        kernel.atOnce(() -> header.key(6, 7, false));
        assertThat(heard.take()).isEqualTo("-3");

        kernel.awaitSleeper();
    }

    @Test
    void linesWithoutInterruptsArePolled() throws Exception {
        header.hasInterrupts = false;
        listen(KNOB + "; encoder.transitions = 1");

        change(6, false);
        assertThat(heard.take()).isEqualTo("turn -1");
        change(26, false);
        assertThat(heard.take()).isEqualTo("+select");
    }

    @Test
    void anExpandersButtonsArePolled() throws Exception {
        listen("panel = hd44780-16x2; expander = adafruit-plate");
        kernel.atOnce(() -> {
            bus().refresh();
            expander.press(3, true);
        });

        assertThat(heard.take()).isEqualTo("+up");
    }

    private static long nextNano() {
        long now = System.nanoTime();
        return LongStream.generate(System::nanoTime)
                .filter(next -> next > now)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void press(Key key) {
        heard.add(key.id());
    }

    @Override
    public void hold(PanelKey key) {
        heard.add("+" + key.id());
    }

    @Override
    public void release(PanelKey key) {
        heard.add("-" + key.id());
    }

    @Override
    public void hold(Key key) {
        hold((PanelKey) key);
    }

    @Override
    public void release(Key key) {
        release((PanelKey) key);
    }

    @Override
    public void turn(int detents) {
        heard.add("turn " + detents);
    }
}
