package dev.bezel.controllers.internal.design;

import dev.bezel.Design;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out how an emulated module came by its picture, for as long as someone asks. */
final class PanelInspector {
    private final Panel panel;
    private final BusKind bus;
    private final Emulator module;
    private final State<Optional<Inspection>> inspection = State.of(Optional.empty());
    /** The instructions of the frame that is being sent. */
    private final List<DecodedInstruction> heard = new ArrayList<>();

    private List<DecodedInstruction> instructions = List.of();
    private Duration busTime = Duration.ZERO;
    private Bitmap picture;
    private @Nullable Supplier<Design.Frame> frames;
    private @Nullable FullRedraw fullRedraw;

    PanelInspector(Panel panel, BusKind bus, Emulator module) {
        this.panel = panel;
        this.bus = bus;
        this.module = module;
        this.picture = new Bitmap(panel.geometry().size());
    }

    Value<Optional<Inspection>> inspection() {
        return inspection;
    }

    void startListening() {
        module.log().onInstruction(heard::add);
    }

    /** Drops what was heard outside a frame, such as the instructions of a repair. */
    void forgetInstructions() {
        heard.clear();
    }

    /** Starts reporting with the widgets that {@code source} gives, or with null stops. */
    void inspect(@Nullable Supplier<Design.Frame> source) {
        frames = source;
        report();
    }

    void frameSent(Bitmap sent, Duration took) {
        if (!heard.isEmpty()) {
            busTime = took;
            instructions = List.copyOf(heard);
        }
        picture = sent.copy();
        report();
    }

    private void report() {
        if (frames == null) {
            inspection.set(Optional.empty());
            return;
        }
        fullRedraw = fullRedraw == null ? new FullRedraw(panel, bus) : fullRedraw;
        FullRedraw.Result full = fullRedraw.of(picture);
        inspection.set(Optional.of(new Inspection(
                frames.get(), instructions, busTime, full.busTime(), module.customGlyphs(), !full.exact())));
    }
}
