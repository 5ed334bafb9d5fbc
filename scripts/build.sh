#!/bin/sh
# Builds the project in a folder of its own, configuring it first if that has not been done.
# usage: build.sh FOLDER [CONFIGURE-OPTION...]
set -eu
cd "$(dirname "$0")/.."
top=$PWD
folder=$1
shift

quietly() {
  log=$(mktemp)
  "$@" >"$log" 2>&1 && status=0 || status=$?
  [ "$status" = 0 ] || cat "$log" >&2
  rm -f "$log"
  return "$status"
}

echo "Building in $folder/"
[ -x configure ] || quietly ./autogen.sh
# A build in the source tree itself would hide this one's files from make.
if [ -f config.status ]; then
  echo "build.sh: the source tree is configured; run 'make distclean' there first" >&2
  exit 1
fi
mkdir -p "$folder"
cd "$folder"
# A folder that was configured before Check was installed has no tests.
if [ ! -f Makefile ] || [ $# -gt 0 ] ||
  { grep -q '^CHECK_LIBS = *$' Makefile && pkg-config --exists check; }; then
  quietly "$top/configure" "$@"
fi
quietly make -j"$(nproc)"
