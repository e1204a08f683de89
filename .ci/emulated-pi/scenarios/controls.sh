# Buttons, two knobs and a keypad, and what they cost while nobody touches them.

# Prints how often the threads that read the controls have gone to sleep.
sleeps() {
  local task total=0
  for task in /proc/$runner/task/*; do
    if [[ $(<$task/comm) =~ ^bezel-(inputs|gpio) ]]; then
      total=$((total + $(awk '/^voluntary/ { print $2 }' $task/status)))
    fi
  done
  echo $total
}

for backend in pi4j linux; do
  ask open $backend wiring/front-panel.properties
  sleep 1
  press 22
  press 25
  turn 17 27 2
  turn 24 23 1
  press_key 6 20
  press_key 19 16
  expect "buttons, knobs and a keypad through $backend" \
    within 5 heard +select -select +play -play main:1 main:1 volume:-1 +6 -6 +0 -0
  ask close

  ask open $backend wiring/wh2004a-pcf8574.properties
  sleep 1
  before=$(sleeps)
  sleep 5
  woke=$((($(sleeps) - before + 4) / 5))
  [[ $backend == linux ]] && limit=0 || limit=70
  expect "an untouched knob and its button through $backend: $woke wake-ups a second" \
    test $before -gt 0 -a $woke -le $limit

  if [[ $backend == linux ]]; then
    kill -STOP $runner
    turn 5 6 50
    press 26
    kill -CONT $runner
    expect '50 detents and a press while the process stands still' \
      within 5 heard $(printf 'main:1 %.0s' {1..50}) +select -select
  fi
  ask close
done
