# The jar as a process of its own: real presses, a second app on its pins, and SIGTERM. Then opening a display again.
wiring knob wg12864a 'button.select = 4' 'encoder.a = 12' 'encoder.b = 13'

# Tells whether the app uses less than a tenth of a processor.
is_idle() {
  local before
  before=$(cut -d ' ' -f 14 /proc/$app/stat)
  sleep 0.5
  has_ended $app || (($(cut -d ' ' -f 14 /proc/$app/stat) - before < 5))
}

for backend in pi4j linux; do
  record /tmp/knob
  "${java[@]}" -jar bezel-demo.jar --wiring /tmp/knob --backend $backend --settings "$(mktemp -u)" >/tmp/first 2>&1 &
  app=$!
  within 120 grep -q 'bezel-gpio13' /sys/kernel/debug/gpio
  within 120 is_idle
  press 4
  within 120 is_idle
  turn 12 13 1
  within 120 is_idle

  refuses "a second app is told who has the pins through $backend" 'in use by "bezel' /tmp/knob --backend $backend

  kill -TERM $app
  within 120 has_ended $app || kill -KILL $app
  wait $app
  status=$?
  cat /tmp/first >/tmp/said
  expect "SIGTERM through $backend: status 143" ended_with 143
  picture "after SIGTERM through $backend" select,turn:1
done

ask reopen /tmp/knob
expect 'Pi4jDisplay and LinuxDisplay open again after closing' ended_with 0
expect 'every line is given back' holds_no_line
