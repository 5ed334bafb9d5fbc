#!/bin/sh
# Makes ./configure in a checkout. A release tarball has it already.
set -eu
cd "$(dirname "$0")"
if ! command -v autoreconf >/dev/null; then
  echo "autogen.sh: install autoconf, automake, libtool and pkg-config first" >&2
  exit 1
fi
exec autoreconf --install --force
