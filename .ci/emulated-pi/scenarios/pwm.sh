# An SPI panel on CE0 with a dimmed backlight, a beeper's pitch, and the GPIO that the channel comes out on.
wiring dimmed sh1106-spi 'backlight = pwm0'
wiring beeper wh2004a 'beeper = pwm0' 'beeper.active = low'
wiring clash wh2004a 'backlight = pwmchip0:0' 'button.up = 18'

for backend in pi4j linux; do
  echo 0 2>/dev/null >/sys/class/pwm/pwmchip0/unexport
  draws "SPI with a PWM backlight through $backend" /tmp/dimmed --backend $backend
  expect "the light stays on afterwards through $backend" pwm_is 1 1000000 1000000

  ask open $backend /tmp/beeper
  ask beep
  expect "a beeper gets a square wave of 2 kHz through $backend" within 2 pwm_is 1 500000 250000
  ask close
  expect "a beeper that is active low stays silent afterwards through $backend" pwm_is 1 1000000 1000000

  refuses "the channel's GPIO is reserved through $backend" 'GPIO 18.*carries the PWM' /tmp/clash --backend $backend
done
