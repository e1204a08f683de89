# What the scenarios are written with, inside the guest. Each check prints one line that starts with ok or FAILED.
# A line that starts with @ is for ComparePictures on the host.

keys=select,down
section=0
java=(java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData)
system_calls=/sys/kernel/tracing/events/syscalls/sys_enter_ioctl

run_scenarios() {
  start_runner
  for scenario; do
    echo "== $scenario"
    source "scenarios/$scenario.sh"
  done
  stop_runner
}

# expect DESCRIPTION COMMAND...: the command must succeed. If it does not, the last output of Bezel is shown.
expect() {
  if "${@:2}"; then
    echo "ok $1"
  else
    echo "FAILED $1"
    sed 's/^/    /' /tmp/said
  fi
}

# start_runner [COMMAND...]: starts a Runner, with the command in place of plain java. It is the process $runner, and
# gets what ask is given until stop_runner. What it prints goes to /tmp/said.
start_runner() {
  local command=("$@")
  (($#)) || command=("${java[@]}")
  local fifo
  fifo=$(mktemp -u)
  mkfifo "$fifo"
  "${command[@]}" -cp bezel-demo.jar:. Runner <"$fifo" >>/tmp/said 2>&1 &
  runner=$!
  exec {commands}>"$fifo"
}

stop_runner() {
  exec {commands}>&-
  wait $runner
}

# with_runner FUNCTION [COMMAND...]: runs a function with a Runner of its own.
with_runner() {
  local runner commands
  start_runner "${@:2}"
  "$1"
  stop_runner
}

# ask COMMAND...: has the Runner carry it out, and sets $status.
ask() {
  : >/tmp/said
  rm -f /tmp/status
  echo "$*" >&$commands
  within 120 has_answered
  status=$(cat /tmp/status 2>/dev/null || echo 99)
}

has_answered() { [[ -s /tmp/status ]] || has_ended $runner; }
has_ended() { ! kill -0 "$1" 2>/dev/null; }
said() { grep -qE "$1" /tmp/said; }

# demo WIRING OPTION...: a whole run of the demo's command line, with fresh settings.
demo() {
  ask demo --settings "$(mktemp -u)" --keys $keys,quit --wiring "$@"
}

# within SECONDS COMMAND...: waits until the command succeeds.
within() {
  local deadline=$((SECONDS + $1))
  until "${@:2}"; do
    ((SECONDS < deadline)) || return 1
    sleep 0.2
  done
}

# ended_with STATUS [PATTERN]: it printed one line that matches, or without a pattern nothing at all.
ended_with() {
  if (($# == 1)); then
    ((status == $1)) && [[ ! -s /tmp/said ]]
  else
    ((status == $1)) && said "$2" && (($(wc -l </tmp/said) == 1))
  fi
}

# wiring NAME BASE LINE...: writes /tmp/NAME, which is an example wiring with more lines.
wiring() {
  { cat "wiring/$2.properties" && printf '%s\n' "${@:3}"; } >"/tmp/$1"
}

# Starts a section of the host's record, by a write to a register that the GPIO block does not have.
mark() {
  devmem 0x3f2000b0 32 "$1"
}

# record WIRING: starts a section, and counts the calls of ioctl in it.
record() {
  section=$((section + 1))
  mark $section
  sed "s/^/@wiring $section /" "$1"
  echo 'hist:keys=common_pid' >$system_calls/trigger
}

# picture DESCRIPTION KEYS [MOST]: ends the section, whose pins must have drawn what a headless run does with the keys,
# in at most so many calls a byte.
picture() {
  local calls
  calls=$(awk '$1 == "Hits:" { print $2 }' $system_calls/hist)
  echo '!hist:keys=common_pid' >$system_calls/trigger
  mark 0
  echo "@picture $section $2 $calls ${3:-Infinity} $1"
}

# draws DESCRIPTION WIRING [OPTION...]: a whole run must end well and leave the right picture. It must print nothing,
# or one line that matches $notice. $most limits the calls a byte.
draws() {
  record "$2"
  demo "${@:2}"
  expect "$1: ends well" ended_with 0 ${notice:+"$notice"}
  picture "$1" $keys ${most:-}
}

# refuses DESCRIPTION PATTERN WIRING [OPTION...]: a run must fail with one line that matches.
refuses() {
  demo "${@:3}"
  expect "$1" ended_with 1 "$2"
}

# level GPIO LEVEL
level() {
  echo "$1 $2" >/sys/module/wires/parameters/level
}

# press GPIO: a press that bounces once.
press() {
  level "$1" 0 && level "$1" 1 && level "$1" 0
  sleep 0.1
  level "$1" 1
  sleep 0.1
}

# press_key ROW COLUMN
press_key() {
  echo "$1 $2" >/sys/module/wires/parameters/key
  sleep 0.1
  echo "-1 -1" >/sys/module/wires/parameters/key
  sleep 0.1
}

# turn A B DETENTS: turns a knob, clockwise if A is its first line.
turn() {
  local detent step
  for ((detent = 0; detent < $3; detent++)); do
    for step in "$1 0" "$2 0" "$1 1" "$2 1"; do
      level $step
      sleep 0.003
    done
  done
}

# heard EVENT...: the Runner printed exactly these keys and turns.
heard() {
  [[ $(paste -sd ' ' /tmp/said) == "$*" ]]
}

# pwm_is ENABLE PERIOD DUTY_CYCLE: of channel 0.
pwm_is() {
  [[ $(cat /sys/class/pwm/pwmchip0/pwm0/{enable,period,duty_cycle} 2>/dev/null | paste -sd ' ') == "$*" ]]
}

holds_no_line() {
  ! grep -q bezel /sys/kernel/debug/gpio
}
