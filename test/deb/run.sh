#!/usr/bin/env bash
# Builds the Debian package, has lintian check it, and tries it in a throw-away Debian 12.
# It needs root, mmdebstrap and lintian. This machine's own packages and ports are left alone.
set -euo pipefail
cd "$(dirname "$0")/../.."
for tool in mmdebstrap lintian unshare; do
  command -v $tool >/dev/null || { echo "$tool is missing: apt-get install mmdebstrap lintian" >&2 && exit 1; }
done
[[ $EUID == 0 ]] || { echo 'This needs root, for chroot.' >&2 && exit 1; }

package=$(npm run --silent deb | sed -n 's/: built$//p')
lintian --fail-on error "$package"

work=$(mktemp -d)
trap 'rm -rf --one-file-system "$work"' EXIT
# The last hook keeps Debian's two packages, for the way back.
mmdebstrap --quiet --variant=apt \
  --include=snmp,snmpd,snmptrapd,monitoring-plugins-standard,systemd,iproute2,procps \
  --customize-hook='mkdir "$1/debs" && cd "$1/debs" && APT_CONFIG=$MMDEBSTRAP_APT_CONFIG apt-get -qq download snmp snmptrapd' \
  bookworm "$work/root"
cp "$package" "$work/root/snmpkit.deb"
cp test/deb/swap.sh "$work/root"
# Its own mounts, processes and loopback, all of which end with it.
unshare --mount --net --pid --fork --kill-child --root="$work/root" --mount-proc \
  env -i PATH=/usr/sbin:/usr/bin bash /swap.sh
