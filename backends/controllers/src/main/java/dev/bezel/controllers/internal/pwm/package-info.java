/** Hardware PWM through Linux's sysfs, which needs no native code. */
@NullMarked
package dev.bezel.controllers.internal.pwm;

import org.jspecify.annotations.NullMarked;
