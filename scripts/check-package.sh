#!/usr/bin/env bash
# Installs the package outside the checkout in each way that users do, and tries it there.
# The installs from git take the last commit, and the tarball takes the files as they are.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# What `npm run` exports would point the installs below at the checkout.
unset npm_config_local_prefix npm_config_prefix npm_config_global_prefix
export npm_config_loglevel=error npm_config_fund=false npm_config_audit=false npm_config_prefer_offline=true

# try FOLDER PROGRAM: the command runs, and the library loads from FOLDER with its types, by import and by require.
try() {
  "$2" walk sim:demo system | grep 'sysName.0 = STRING'
  # This one needs a dependency.
  echo 'jobs: [{hostname: "sim:demo"}]' | "$2" poll - --check
  cp "$root"/test/fixtures/consumer.[mc]ts "$1"
  (
    cd "$1"
    # node16 and the flag for Node both refuse require() of an ES module, as Node did before 20.19.
    "$root/node_modules/.bin/tsc" --strict --module node16 --target es2022 consumer.mts consumer.cts
    node consumer.mjs
    node --no-experimental-require-module consumer.cjs
  )
}

echo '== From a tarball'
mkdir "$work/tarball"
(cd "$root" && npm pack --pack-destination "$work" >/dev/null)
if tar -tzf "$work"/snmpkit-*.tgz | grep -Ev '^package/(bin/|dist/|package.json$|README.md$|LICENSE$)'; then
  echo 'The package holds the files above, which it does not need.' >&2
  exit 1
fi
npm install --prefix "$work/tarball" "$work"/snmpkit-*.tgz
try "$work/tarball" "$work/tarball/node_modules/.bin/snmpkit"
SNMPKIT=$work/tarball/node_modules/.bin/snmpkit bash "$root/smoke/run.sh"

echo '== From a git URL'
url="git+file://$root#$(git -C "$root" rev-parse HEAD)"
mkdir "$work/git"
npm install --prefix "$work/git" "$url"
try "$work/git" "$work/git/node_modules/.bin/snmpkit"

echo '== From a git URL, with -g'
npm install --global --prefix "$work/global" "$url"
try "$work/global/lib" "$work/global/bin/snmpkit"
