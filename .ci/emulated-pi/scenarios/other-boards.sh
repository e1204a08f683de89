# A board that Pi4J does not list, and pins that are given by name or by chip and offset.
model=/sys/firmware/devicetree/base/model
printf 'Radxa ROCK 3C\0' >/tmp/model
mount --bind /tmp/model $model

# Pi4J reads the board's name once for each process.
on_another_board() {
  local unknown='Pi4J does not know this board \(Radxa ROCK 3C\)'
  refuses 'another board through pi4j' "$unknown.*--backend linux" wiring/wh2004a.properties --backend pi4j
  for name in wh2004a wh2004a-pcf8574 sh1106-spi; do
    notice="$unknown. Using the linux" draws "$name on another board with no --backend" wiring/$name.properties
  done
  draws 'Pi4J still serves a wiring without GPIOs on another board' wiring/ssd1306-i2c.properties
}
with_runner on_another_board
umount $model

# The host follows the pins by their numbers, so it is given the example that this is made from.
sed -E 's/= (25|24)$/= line:GPIO\1/; s/= (16|19)$/= gpiochip0:\1/; s/= (20|21)$/= pinctrl-bcm2835:\1/' \
  wiring/wh2004a.properties >/tmp/named
record wiring/wh2004a.properties
demo /tmp/named
expect 'named lines with no --backend: ends well' ended_with 0 'only by number.*Using the linux backend'
picture 'named lines' $keys
