# Sourced by the scripts that run on the host.
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
project=$(cd "$here/../.." && pwd)

# Everything that is fetched, built or recorded.
work=$(realpath -m "${BEZEL_PI_WORK:-${XDG_CACHE_HOME:-$HOME/.cache}/bezel/emulated-pi}")

fail() {
  echo "$1" >&2
  exit 2
}

# tool NAME ARGUMENT...: runs a program that was unpacked, not installed, with its own libraries.
tool() {
  local root=$work/tools
  "$root/lib/x86_64-linux-gnu/ld-linux-x86-64.so.2" \
    --library-path "$root/lib/x86_64-linux-gnu:$root/usr/lib/x86_64-linux-gnu" \
    "$(PATH=$root/usr/bin:$root/bin type -P "$1")" "${@:2}"
}

# Writes the present folder as an initramfs to standard output.
archive() {
  find . | tool cpio --create --format newc --quiet
}
