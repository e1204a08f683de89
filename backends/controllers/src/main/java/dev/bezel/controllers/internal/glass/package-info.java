/**
 * How a glass is connected to its chip, and which contrast suits it. These are facts about a module, so both its driver
 * and its emulator may use them. Not exported.
 */
@NullMarked
package dev.bezel.controllers.internal.glass;

import org.jspecify.annotations.NullMarked;
