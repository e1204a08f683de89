import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.backend.HardwareBackend;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.controllers.wiring.WiringFile;
import dev.bezel.demo.EspressoMachine;
import dev.bezel.display.Beep;
import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import dev.bezel.launcher.cli.Commands;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.console.Logging;
import dev.bezel.launcher.run.Launch;
import dev.bezel.linux.LinuxDisplay;
import dev.bezel.pi4j.Pi4jDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Scanner;
import java.util.ServiceLoader;

/**
 * Carries out one command for each line of standard input, and writes its status to /tmp/status. An emulated JVM takes
 * half a minute to start, so most checks share one.
 */
public final class Runner implements Keys {
    private final List<Backend> backends = ServiceLoader.load(Backend.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();
    private final Deque<Hardware> opened = new ArrayDeque<>();

    public static void main(String[] args) throws IOException {
        Logging.setUp(false);
        Runner runner = new Runner();
        for (Scanner lines = new Scanner(System.in); lines.hasNextLine(); ) {
            int status = 1;
            try {
                status = runner.carryOut(lines.nextLine().split(" "));
            } catch (IOException | RuntimeException e) {
                e.printStackTrace();
            }
            Files.writeString(Path.of("/tmp/status"), status + "\n");
        }
        System.exit(0);
    }

    private int carryOut(String[] words) throws IOException {
        switch (words[0]) {
            case "demo" -> {
                Launch launch =
                        new Launch(new EspressoMachine(), Panels.WH2004A, backends, Console.system(), System::exit);
                return Commands.execute(launch, Arrays.copyOfRange(words, 1, words.length));
            }
            case "open" -> opened.push(named(words[1]).open(WiringFile.read(Path.of(words[2])), this));
            case "beep" -> opened.element().beep(Beep.of(2000, 60_000));
            case "close" -> opened.pop().close();
            case "reopen" -> reopen(WiringFile.read(Path.of(words[1])));
            default -> throw new IllegalArgumentException("There is no command " + words[0]);
        }
        return 0;
    }

    private HardwareBackend named(String name) {
        return (HardwareBackend) backends.stream()
                .filter(backend -> backend.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Opens and closes each kind of display twice, and then shuts Pi4J down beneath an open one. */
    private static void reopen(Wiring wiring) {
        Bitmap blank = new Bitmap(wiring.panel().geometry().size());
        Context pi4j = Pi4J.newAutoContext();
        for (int time = 0; time < 2; time++) {
            try (Pi4jDisplay lcd = Pi4jDisplay.open(pi4j, wiring)) {
                lcd.flush(blank);
            }
            try (LinuxDisplay lcd = LinuxDisplay.open(wiring)) {
                lcd.flush(blank);
            }
        }
        Pi4jDisplay late = Pi4jDisplay.open(pi4j, wiring);
        pi4j.shutdown();
        late.close();
    }

    @Override
    public void press(Key key) {
        System.out.println(key.id());
    }

    @Override
    public void hold(PanelKey key) {
        System.out.println("+" + key.id());
    }

    @Override
    public void release(PanelKey key) {
        System.out.println("-" + key.id());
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
    public void turn(Knob knob, int detents) {
        System.out.println(knob + ":" + detents);
    }

    @Override
    public void turn(int detents) {
        turn(Knob.MAIN, detents);
    }
}
