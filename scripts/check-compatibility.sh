#!/bin/sh
# Checks that a build keeps the promises of each release in tests/compatibility: its ABI, its
# example programs and its Python tests, unchanged.
# The build needs debug information, and the clone its history.
# tests/test-compatibility.c does the same for stored data.
#
#   check-compatibility.sh FOLDER           checks the build there
#   check-compatibility.sh FOLDER --record  prints its ABI, to be a new release's abi.xml
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
build=$(cd "$1" && pwd)
library=$build/.libs/libredland-shex.so
headers=$root/src/redland-shex
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

die() {
  printf 'check-compatibility: %s\n' "$*" >&2
  exit 1
}

record_abi() {
  abidw --headers-dir "$headers" --drop-private-types --exported-interfaces-only \
    --no-corpus-path --no-comp-dir-path --no-show-locs --no-architecture --no-elf-needed \
    --no-parameter-names --type-id-style hash "$library"
}

# New functions, and new values at the end of an enumeration, are no change. Nor is the layout of our
# structs, which are all opaque: libabigail sees those whose private header has a public one's name.
check_abi() {
  record_abi >"$scratch/abi.xml"
  grep -q '<function-decl' "$scratch/abi.xml" || die "$library has no debug information"
  printf '[suppress_type]\ntype_kind = struct\nname_regexp = ^shex_\n' >"$scratch/opaque"
  abidiff --no-added-syms --no-default-suppression --suppressions "$scratch/opaque" \
    "$1/abi.xml" "$scratch/abi.xml" || die "the ABI of ${1##*/} has changed"
}

# expect STATUS TEXT COMMAND...: the command exits with STATUS, and its output holds TEXT.
expect() {
  wanted=$1 text=$2
  shift 2
  status=0
  output=$("$@" 2>&1) || status=$?
  case $status:$output in
  "$wanted":*"$text"*) ;;
  *) die "expected status $wanted and '$text' from $*, found status $status and: $output" ;;
  esac
}

# Builds the examples of the present folder with the headers under $1, and runs them.
run_examples() {
  for source in *.c; do
    # shellcheck disable=SC2046 # several words
    ${CC:-cc} -Wall -Werror -I"$1" "$source" -o "${source%.c}" "$library" \
      -Wl,-rpath,"$build/.libs" $(pkg-config --cflags --libs redland rasqal raptor2 glib-2.0)
  done
  query='PREFIX shex: <urn:x-shex:>
    SELECT DISTINCT ?f { ?f ?p ?o FILTER shex:conforms(?f, <http://example.org/Circle>) }'
  expect 0 conformant ./validate-model figures.shex figures.ttl http://example.org/f1 :Circle
  expect 0 example.org/f1 ./query-model figures.shex figures.ttl "$query"
  expect 0 example.org/f1 ./query-rasqal figures.shex figures.ttl "$query"
  expect 1 example.org/cat ./valid-store "schema='staff.shex',map='staff.smap'" hires.ttl staff.ttl
}

# With the release's own headers they stand for old binaries, and with today's for old sources.
check_examples() (
  old=$scratch/${1##*/}
  mkdir "$old"
  git -C "$root" archive -o "$old.tar" "$(cat "$1/commit")" examples src/redland-shex ||
    die "this clone lacks the commit of ${1##*/}; 'git fetch --unshallow' brings it"
  tar -xf "$old.tar" -C "$old"
  cd "$old/examples"
  run_examples "$old/src"
  run_examples "$root/src"
)

# The release's own tests of the Python package, on today's package and library.
check_python() (
  old=$scratch/python-${1##*/}
  commit=$(cat "$1/commit")
  git -C "$root" cat-file -e "$commit:tests/python" 2>/dev/null || return 0
  mkdir "$old"
  git -C "$root" archive "$commit" examples tests/python | tar -x -C "$old"
  rm "$old/tests/python/test_package.py"
  ln -s "$root/python" "$old/python"
  output=$(SHEX_SRCDIR=$old SHEX_BUILDDIR=$build "$old/tests/python/run" 2>&1) || true
  if ! echo "$output" | grep -q '^ok' || echo "$output" | grep -q '^not ok'; then
    die "Python code for ${1##*/} fails: $output"
  fi
)

if [ "${2:-}" = --record ]; then
  record_abi
  exit
fi
for release in "$root"/tests/compatibility/*; do
  check_abi "$release"
  check_examples "$release"
  check_python "$release"
  echo "check-compatibility: programs for ${release##*/} work"
done
