#!/bin/sh
# Installs what the tests need, builds, and runs them. The last line has the totals.
# usage: test.sh [FOLDER [CONFIGURE-OPTION...]]
set -eu
if [ -n "${SHEX_SHARED:-}" ] && [ -d "$SHEX_SHARED" ]; then
  SHEX_SHARED=$(cd "$SHEX_SHARED" && pwd)
fi
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- build
scripts/install-packages.sh build test
scripts/build.sh "$@"

cd "$1"
rm -f tests/*.trs tests/python/*.trs
make -j"$(nproc)" check >check.log 2>&1 && status=0 || status=$?
if [ "$status" = 0 ]; then
  grep '^SKIP:' check.log || true
else
  grep -v -e '^PASS:' -e '^  CC' check.log
fi

count() {
  cat tests/*.trs tests/python/*.trs 2>/dev/null | grep -c -E "^:test-result: ($1)" || true
}

failed=$(count 'FAIL|ERROR|XPASS')
skipped=$(count SKIP)
[ "$status" = 0 ] || [ "$failed" -gt 0 ] || failed=1
printf '%s passed, %s failed' "$(count PASS)" "$failed"
[ "$skipped" = 0 ] || printf ', %s skipped' "$skipped"
echo
exit "$status"
