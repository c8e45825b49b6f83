#!/usr/bin/env bash
# Runs the element tests in Firefox. A file whose tab has crashed is run once more, in a new browser.
# Any failed test, and any second crash, fails the run.
set -uo pipefail
export ENGINE=firefox
log=$(mktemp)
trap 'rm "$log"' EXIT

npm run test:elements 2>&1 | tee "$log" && exit

crash='Tests were interrupted'
if ! grep -aq "$crash" "$log" || [ "$(grep -ac '❌' "$log")" != "$(grep -ac "$crash" "$log")" ]; then exit 1; fi
files=$(grep -aB2 "$crash" "$log" | grep -ao 'test/elements/[^:]*\.test\.js') || exit 1
[ "$(wc -w <<<"$files")" = "$(grep -ac "$crash" "$log")" ] || exit 1
for file in $files; do
  echo "Firefox's tab crashed in $file, which is run again."
  npm run test:elements -- --files "$file" || exit 1
done
