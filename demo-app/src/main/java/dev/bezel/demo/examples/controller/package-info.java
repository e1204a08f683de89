/** A process controller with four soft keys and a keypad, for a 240x64. */
@NullMarked
package dev.bezel.demo.examples.controller;

import org.jspecify.annotations.NullMarked;
