# A 32-bit Java, on which Pi4J's hardware SPI cannot work.
wiring dimmed sh1106-spi 'backlight = pwm0'
refuses '32 bits: SPI through pi4j' '32-bit Java.*--backend linux' /tmp/dimmed --backend pi4j
notice='32-bit Java. Using the linux backend' draws '32 bits: SPI and PWM with no --backend' /tmp/dimmed

for backend in pi4j linux; do
  draws "32 bits: wh2004a through $backend" wiring/wh2004a.properties --backend $backend
  draws "32 bits: ssd1306-i2c through $backend" wiring/ssd1306-i2c.properties --backend $backend
  ask open $backend wiring/wh2004a-pcf8574.properties
  sleep 1
  press 26
  turn 6 5 1
  expect "32 bits: a button and a knob through $backend" within 5 heard +select -select main:-1
  ask close
done
