# A user who is not root, without and with the right to the devices, and a temporary folder from which nothing may run.
wiring dimmed sh1106-spi 'backlight = pwm0'
mkdir -p /home/panel
chown panel /home/panel
as_panel=(/usr/bin/setpriv --reuid panel --regid panel --clear-groups "${java[@]}")

# What the udev rules of Raspberry Pi OS do.
echo 0 2>/dev/null >/sys/class/pwm/pwmchip0/export
gpio_files=(/dev/gpiochip* /sys/class/pwm/pwmchip0/pwm0/*)
chgrp gpio "${gpio_files[@]}"
chgrp i2c /dev/i2c-*
chgrp spi /dev/spidev*
chmod g+rw "${gpio_files[@]}" /dev/i2c-* /dev/spidev*

as_a_user() {
  for backend in pi4j linux; do
    refuses "GPIO without its group through $backend" 'usermod -aG gpio' wiring/wh2004a.properties --backend $backend
    refuses "I2C without its group through $backend" 'usermod -aG i2c' wiring/ssd1306-i2c.properties --backend $backend
    refuses "SPI without its group through $backend" 'usermod -aG spi' /tmp/dimmed --backend $backend
  done
  # A running process cannot join a group, so the files come to its own.
  chgrp panel "${gpio_files[@]}" /dev/i2c-* /dev/spidev*
  for backend in pi4j linux; do
    draws "a user in the devices' group through $backend" /tmp/dimmed --backend $backend
  done
}
with_runner as_a_user "${as_panel[@]}"

with_noexec() {
  notice='noexec.*Using the linux backend' draws 'a noexec folder with no --backend' wiring/wh2004a.properties
}
mkdir /noexec
mount -t tmpfs -o noexec,mode=1777 none /noexec
with_runner with_noexec "${as_panel[@]}" -Djava.io.tmpdir=/noexec
