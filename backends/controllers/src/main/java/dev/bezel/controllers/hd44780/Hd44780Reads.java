package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.NibbleAssembler;

/** An emulated chip's side of a read: its data register, or its busy flag and address counter. */
record Hd44780Reads(Hd44780Core core, NibbleAssembler nibbles, ChipMonitor monitor) {
    int answer(boolean rs) {
        return nibbles.answer(rs ? core.dataRegister() : (monitor.isBusy() ? 0x80 : 0) | core.addressCounter());
    }

    void end(boolean rs, long dataNanos) {
        if (rs) {
            monitor.requireReady();
        }
        int value = nibbles.assemble(true, rs, answer(rs));
        if (value != NibbleAssembler.INCOMPLETE && rs) {
            core.readData();
            monitor.busyFor(dataNanos, Rule.BUSY, "a data read");
        } else if (value != NibbleAssembler.INCOMPLETE) {
            monitor.decoded(false, value, () -> "read busy flag and address");
        }
    }
}
