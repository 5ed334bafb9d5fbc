#!/bin/sh
# Builds the libFuzzer targets with ASan and UBSan in build-fuzz/, and runs each in turn.
# Usage: scripts/fuzz.sh [SECONDS [TARGET...]]
# It needs clang and its runtime (libclang-rt-dev). A finding is left in build-fuzz/findings/;
# `build-fuzz/tests/fuzz/TARGET FILE` repeats it.
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
seconds=${1:-300}
[ $# -eq 0 ] || shift
[ $# -gt 0 ] || set -- shexc shexj shexr turtle jsonld html xhtml rdfxml archive map query validate

# Prints the examples and seeds whose names match a pattern.
samples() {
  find "$root/examples" "$root/tests" -type f -name "$1" -size -16k | sort
}

# Prints one seed of a target, made from a file.
make_seed() {
  case $1 in
  shexj | shexr) ./rdfshex convert "$2" --to "$1" 2>/dev/null ;;
  archive) yes '<x:s> <x:p> 1 .' | head -n 9000 | "$2" ;;
  validate) cat "$2" && printf '\f' && cat "${2%.shex}.ttl" "${2%/*}/data.ttl" 2>/dev/null ;;
  *) cat "$2" ;;
  esac
}

seed_corpus() {
  case $1 in
  turtle) samples '*.ttl' && samples '*.trig' && samples '*.nq' ;;
  jsonld | html | xhtml) samples "*.$1" ;;
  rdfxml) samples '*.rdf' ;;
  archive) printf '%s\n' gzip xz bzip2 zstd ;;
  map) samples '*.smap' && samples '*map.json' ;;
  query) samples '*.rq' ;;
  *) samples '*.shex' ;;
  esac | cat -n | while read -r number file; do
    make_seed "$1" "$file" >"corpus/$1/seed-$number" || true
  done
}

[ -x "$root/configure" ] || "$root/autogen.sh"
mkdir -p "$root/build-fuzz/findings"
cd "$root/build-fuzz"
[ -f Makefile ] ||
  ../configure CC=clang CFLAGS='-O1 -g -fsanitize=fuzzer-no-link' --enable-sanitizers --without-curl
make -s tests/libsupport.la libwhole.la rdfshex

export G_SLICE=always-malloc G_DEBUG=fatal-criticals
for target; do
  make -s "tests/fuzz/$target" LDFLAGS=-fsanitize=fuzzer
  mkdir -p "corpus/$target"
  seed_corpus "$target"
  # rasqal's own leaks would set off a slow search after each query; the one at exit remains.
  if [ "$target" = query ]; then leaks=0; else leaks=1; fi
  "tests/fuzz/$target" -detect_leaks=$leaks -max_total_time="$seconds" -max_len=8192 -timeout=10 \
    -dict="$root/tests/fuzz/words.dict" -artifact_prefix="findings/$target-" "corpus/$target"
done
