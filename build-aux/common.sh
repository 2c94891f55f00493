# shellcheck shell=bash
# Set-up shared by the scripts here and by .ci/run.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

on_debian() {
  command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

has_package() {
  local package=$1 kind=$2 name=$3
  if on_debian; then
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]]
    return
  fi
  case $kind in
    cmd) command -v "$name" >/dev/null ;;
    pc) pkg-config --exists "$name" 2>/dev/null ;;
    py) python3 -c "import $name" 2>/dev/null ;;
  esac
}

# Takes groups of packages.tsv.
install_packages() {
  local group package kind name missing=() as_root=()
  while IFS=$'\t' read -r group package kind name; do
    if [[ " $* " == *" $group "* ]] && ! has_package "$package" "$kind" "$name"; then
      if on_debian; then missing+=("$package"); else missing+=("$name (Debian: $package)"); fi
    fi
  done <"$root/build-aux/packages.tsv"
  ((${#missing[@]} > 0)) || return 0

  if ! on_debian; then
    echo "Please install these with your package manager, then try again:" >&2
    printf '  %s\n' "${missing[@]}" >&2
    return 1
  fi
  echo "Installing: ${missing[*]}" >&2
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq >&2 || echo "Going on with the package lists at hand." >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Takes a build folder and options for meson, which count only while the folder is new.
set_up() {
  local folder=$root/$1 log
  shift
  [[ -f $folder/build.ninja ]] && return
  echo "Setting up $folder" >&2
  log=$(meson setup "$folder" "$root" "$@" 2>&1) || {
    echo "$log" >&2
    return 1
  }
}

# Turns ninja's steps into one line that changes on a terminal, and elsewhere into a line for each
# tenth of the work. All other lines pass through.
show_progress() {
  local line finished total percent shown=-1
  while IFS= read -r line; do
    if [[ ! $line =~ ^\[([0-9]+)/([0-9]+)\] ]]; then
      printf '%s\n' "$line"
      continue
    fi
    finished=${BASH_REMATCH[1]} total=${BASH_REMATCH[2]}
    ((finished > 0)) || continue
    percent=$((100 * finished / total))
    if [[ -t 2 ]]; then
      printf '\r\033[KCompiling: %d%% (%d of %d)' "$percent" "$finished" "$total" >&2
    elif ((shown < 0 || percent / 10 != shown / 10)); then
      printf 'Compiling: %d%% (%d of %d)\n' "$percent" "$finished" "$total" >&2
    fi
    shown=$percent
  done
  if [[ -t 2 ]] && ((shown >= 0)); then echo >&2; fi
}

# Takes a build folder and targets, or none for all. Says nothing unless it has work to do.
compile() {
  local folder=$root/$1 log
  shift
  log=$(
    set -o pipefail
    NINJA_STATUS='[%f/%t] ' ninja -C "$folder" "$@" 2>&1 | show_progress
  ) || {
    echo "$log" >&2
    return 1
  }
}

# The optimised build that build-aux/run and build-aux/eph share. Takes targets.
compile_release() {
  set_up _build-release --buildtype=release -Dtests=disabled && compile _build-release "$@"
}

# Takes a build folder and arguments for meson test. A window test spends part of its time waiting
# for frames, so there is one test more than there are cores.
run_tests() {
  local folder=$root/$1
  shift
  MESON_TESTTHREADS=${MESON_TESTTHREADS:-$(($(nproc) + 1))} \
    meson test -C "$folder" --print-errorlogs "$@"
}
