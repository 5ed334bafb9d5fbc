#!/bin/sh
# Installs what is missing of the named groups of Debian or Ubuntu packages.
# usage: install-packages.sh GROUP...    (build, test, lint, sanitizers, integration, bench)
set -eu

packages_of() {
  case $1 in
  build)
    echo gcc libc6-dev make autoconf automake libtool pkg-config librdf0-dev librasqal3-dev \
      libraptor2-dev libglib2.0-dev libpcre2-dev zlib1g-dev liblzma-dev \
      libzstd-dev libbz2-dev libxml2-dev libgmp-dev rasqal-utils
    # Any flavour of libcurl will do, and they conflict with each other.
    pkg-config --exists libcurl 2>/dev/null || echo libcurl4-gnutls-dev
    ;;
  test) echo git check g++ python3 python3-librdf redland-utils librdf-storage-sqlite sqlite3 \
    python3-rdflib python3-pip xz-utils bzip2 zstd libjson-c-dev librdf-perl ruby ruby-librdf ;;
  lint) echo git clang-format clang-tidy shellcheck flake8 mypy abigail-tools ;;
  sanitizers) echo clang libclang-rt-dev ;;
  integration)
    echo postgresql pgbouncer librdf-storage-postgresql virtuoso-opensource-7-bin
    command -v chromium >/dev/null || echo chromium
    command -v npm >/dev/null || echo nodejs npm
    ;;
  bench) echo python3 python3-rdflib serdi time zstd ;;
  *)
    echo "install-packages.sh: no group '$1'" >&2
    return 2
    ;;
  esac
}

wanted=
for group in "$@"; do
  wanted="$wanted $(packages_of "$group")"
done

if ! command -v apt-get >/dev/null; then
  echo "Not Debian or Ubuntu, so nothing is installed. The equivalents of these are needed:$wanted"
  exit 0
fi

missing=
for package in $wanted; do
  dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
    missing="$missing $package"
done
[ -n "$missing" ] || exit 0

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

echo "Installing:$missing"
as_root apt-get -qq update
# shellcheck disable=SC2086 # one word a package
as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install -y --no-install-recommends $missing
