#!/bin/sh
# Checks the format of all C code and lints all code. The folder is a configured build.
# usage: lint.sh FOLDER
set -eu
cd "$(dirname "$0")/.."
config=$1/config.h
flags=$(pkg-config --cflags redland glib-2.0 json-c libpcre2-8 libxml-2.0 libcurl check |
  sed 's/-I/-isystem /g')

echo clang-format
git ls-files -z '*.c' '*.h' | xargs -0 clang-format --dry-run --Werror

echo includes
scripts/check-includes.py

echo comments in the public headers
scripts/api-reference.py

echo shellcheck
git grep -z -l -e '^#!/bin/sh' -e '^#!/usr/bin/env bash' | xargs -0 shellcheck

echo flake8 and mypy
git ls-files -z '*.py' | xargs -0 flake8 --max-line-length 100
git ls-files -z '*.py' ':!tests' |
  MYPYPATH=tests/integration xargs -0 mypy --strict --cache-dir /dev/null

echo eslint and tsc
make -s -C "$1" integration-packages
NODE_PATH=$(realpath "$1")/npm/node_modules
export NODE_PATH
git ls-files -z '*.js' | xargs -0 "$NODE_PATH/.bin/eslint"
"$NODE_PATH/.bin/tsc" --noEmit --allowJs --checkJs --strict --target es2022 --module node16 \
  --skipLibCheck --baseUrl "$NODE_PATH" --typeRoots "$NODE_PATH/@types" --types node \
  tests/integration/untyped.d.ts tests/integration/web*.js tests/integration/update-compare.js

echo clang-tidy
# The analyser's default of 225,000 nodes a function is too slow for CI.
flags="-std=c11 -include $config -Isrc -I$1 $flags -Xclang -analyzer-config -Xclang max-nodes=40000"
export flags
# shellcheck disable=SC2016 # the inner shell expands them
git ls-files -z '*.c' | xargs -0 -n 4 -P "$(nproc)" sh -c \
  'out=$(clang-tidy --quiet "$@" -- $flags 2>&1) ||
     { echo "$out" | grep -v "warnings generated"; exit 1; }
   echo "$out" | scripts/check-malloc-warnings.py' sh
