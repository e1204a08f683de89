package dev.bezel.controllers.emulator;

/**
 * One byte that a chip took or gave.
 *
 * @param nanos when, from power-on
 * @param chip which chip of the module, from 0
 * @param rs the level of the register select line
 * @param meaning what the chip made of it, in its data sheet's words
 */
public record DecodedInstruction(long nanos, int chip, boolean rs, int value, String meaning) {}
