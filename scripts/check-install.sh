#!/bin/sh
# Checks an installation as its users would: both commands, the storage module under rdfproc, the C
# examples through pkg-config, and the Python package.
#
#   check-install.sh BINDIR LIBDIR DOCDIR   what is installed there (`make installcheck`)
#   check-install.sh                        builds afresh, installs under a new prefix and with
#                                           DESTDIR, and checks that uninstall leaves nothing
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

die() {
  printf 'check-install: %s\n' "$*" >&2
  exit 1
}

# expect STATUS TEXT COMMAND...: the command exits with STATUS, and its output holds TEXT.
expect() {
  wanted=$1 text=$2
  shift 2
  status=0
  "$@" >"$scratch/output" 2>&1 || status=$?
  if [ "$status" -ne "$wanted" ] || ! grep -qF -- "$text" "$scratch/output"; then
    cat "$scratch/output" >&2
    die "expected status $wanted and '$text', found status $status from: $*"
  fi
}

query='PREFIX shex: <urn:x-shex:>
  SELECT DISTINCT ?f { ?f ?p ?o FILTER shex:conforms(?f, <http://example.org/Circle>) }'

check_commands() {
  expect 0 conformant "$bindir/rdfshex" validate -s figures.shex -m figures.smap -f tsv figures.ttl
  expect 0 example.org/f1 "$bindir/roqet-shex" --schema figures.shex -D figures.ttl -r csv -e "$query"
}

run_rdfproc() {
  REDLAND_MODULE_PATH="$libdir/redland" rdfproc -n -s shex -t "schema='staff.shex',map='staff.smap'" \
    staff "$@"
}

check_storage() {
  expect 0 'Added 5 triples' run_rdfproc parse-stream hires.ttl turtle
  expect 1 'does not conform' run_rdfproc add http://example.org/zoe \
    http://www.w3.org/1999/02/22-rdf-syntax-ns#type http://example.org/Staff
}

check_examples() {
  flags=$(PKG_CONFIG_PATH="$libdir/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}" \
    pkg-config --cflags --libs redland-shex)
  for source in *.c; do
    # shellcheck disable=SC2086 # each holds several words
    ${CC:-cc} "$source" -o "${source%.c}" $flags -Wl,-rpath,"$libdir"
  done
  expect 0 conformant ./validate-model figures.shex figures.ttl http://example.org/f1 :Circle
  expect 0 example.org/f1 ./query-model figures.shex figures.ttl "$query"
  expect 0 example.org/f1 ./query-rasqal figures.shex figures.ttl "$query"
  expect 1 example.org/cat ./valid-store "schema='staff.shex',map='staff.smap'" hires.ttl staff.ttl
}

# Where configure found no Python, no package is installed.
check_python() {
  package=$(find "$libdir" "$bindir/../lib" -maxdepth 4 -path '*/python3*/redland_shex' | head -n 1)
  [ -z "$package" ] ||
    expect 0 True env PYTHONPATH="${package%/*}" python3 -B -c 'import redland_shex
print(redland_shex.Schema.from_file("figures.shex").validate("figures.ttl", "figures.smap").ok)'
}

check_installation() {
  bindir=$1 libdir=$2
  mkdir "$scratch/examples"
  cp "$3"/examples/*.* "$scratch/examples"
  cd "$scratch/examples"
  check_commands
  check_storage
  check_examples
  check_python
}

files_in() {
  (cd "$1" && find . ! -type d | sort)
}

check_fresh_build() {
  prefix=$scratch/prefix stage=$scratch/stage
  [ -x "$root/configure" ] || "$root/autogen.sh"
  mkdir "$scratch/build"
  cd "$scratch/build"
  "$root/configure" --quiet --prefix="$prefix" CFLAGS=-O0
  make -s

  make -s install DESTDIR="$stage" >/dev/null
  [ ! -e "$prefix" ] || die "make install wrote outside DESTDIR"
  outside=$(find "$stage" ! -type d ! -path "$stage$prefix/*")
  [ -z "$outside" ] || die "installed outside the prefix: $outside"
  ! grep -rlF "$stage" "$stage" || die "these files name DESTDIR"
  staged=$(files_in "$stage$prefix")
  make -s uninstall DESTDIR="$stage" >/dev/null

  make -s install >/dev/null
  [ "$(files_in "$prefix")" = "$staged" ] || die "DESTDIR changes what is installed"
  # With the build tree out of the way, nothing can lean on it.
  mv "$scratch/build" "$scratch/away"
  check_installation "$prefix/bin" "$prefix/lib" "$prefix/share/doc/redland-shex"
  mv "$scratch/away" "$scratch/build"
  make -s -C "$scratch/build" uninstall >/dev/null

  left=$(find "$prefix" "$stage" ! -type d -o -name '*shex*')
  [ -z "$left" ] || die "make uninstall left: $left"
}

case $# in
0) check_fresh_build ;;
3) check_installation "$@" ;;
*) die "usage: check-install.sh [BINDIR LIBDIR DOCDIR]" ;;
esac
echo "check-install: the installation works"
