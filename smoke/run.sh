#!/usr/bin/env bash
# Runs snmpkit against a real snmpd. To use it in your own CI, copy this folder.
#
#   SNMPKIT      the program to test; otherwise this clone's, or the one on PATH
#   SMOKE_AGENT  docker or local; otherwise docker where an engine runs
#   SMOKE_PORT   the agent's UDP port on 127.0.0.1 (16161)
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
snmpkit=${SNMPKIT:-$(command -v "$here/../bin/snmpkit.js" || echo snmpkit)}
command -v "$snmpkit" >/dev/null || {
  echo "Cannot find $snmpkit. Put it on PATH, or set SNMPKIT to the program's path." >&2
  exit 1
}
export SMOKE_PORT=${SMOKE_PORT:-16161}
agent=127.0.0.1:$SMOKE_PORT
work=$(mktemp -d)
failures=0
# This machine's own settings and state stay out of it.
export SNMPCONFPATH=$work SNMP_PERSISTENT_DIR=$work/state
unset MIBS MIBDIRS

compose() { docker compose -p "snmpkit-smoke-$SMOKE_PORT" -f "$here/compose.yaml" "$@"; }

clean_up() {
  for job in $(jobs -p); do kill "$job" 2>/dev/null || true; done
  wait
  if [[ $mode == docker ]]; then compose down --timeout 2 || true; fi
  rm -rf "$work"
}

# await TEXT FILE: waits up to 30 s for a program to log that it is ready.
await() {
  for _ in $(seq 300); do
    if grep -qs "$1" "$2"; then return; fi
    sleep 0.1
  done
  echo "It did not start:" >&2
  cat "$2" >&2
  exit 1
}

# expect NAME CODE TEXT COMMAND...: the command must exit with CODE and print TEXT.
expect() {
  local name=$1 wanted=$2 text=$3 output code=0
  shift 3
  output=$("$@" 2>&1) || code=$?
  if [[ $code == "$wanted" && $output == *"$text"* ]]; then
    echo "ok      $name"
  else
    printf 'FAILED  %s: wanted exit %s and "%s", but got exit %s and:\n%s\n' "$name" "$wanted" "$text" "$code" "$output"
    failures=$((failures + 1))
  fi
}

mode=${SMOKE_AGENT:-$(docker info >/dev/null 2>&1 && echo docker || echo local)}
trap clean_up EXIT
if [[ $mode == docker ]]; then
  echo "Agent: snmpd in Docker, at $agent"
  compose up --build --detach
  compose logs --follow >"$work/snmpd.log" 2>&1 &
else
  echo "Agent: this machine's snmpd, at $agent"
  snmpd=$(PATH=$PATH:/usr/sbin:/usr/local/sbin command -v snmpd) || {
    echo "There is neither a Docker engine nor snmpd. On Debian: apt-get install snmpd" >&2
    exit 1
  }
  MIBS='' "$snmpd" -f -Le -C -c "$here/snmpd.conf" -I -smux "udp:$agent" 2>"$work/snmpd.log" &
fi
await 'NET-SNMP version' "$work/snmpd.log"

v3=(-v3 -l authPriv -u operator -a SHA-256 -A smoke-auth -x AES -X smoke-priv)
name='SNMPv2-MIB::sysName.0 = STRING: smoke-agent'

expect 'get, v1' 0 "$name" "$snmpkit" get -v1 -c public "$agent" sysName.0
expect 'get, v2c' 0 '"value":"smoke-agent"' "$snmpkit" get -v2c -c public "$agent" sysName.0 --json
expect 'get, v3 noAuthNoPriv' 0 "$name" "$snmpkit" get -u guest "$agent" sysName.0
expect 'get, v3 authNoPriv' 0 "$name" "$snmpkit" get -u reader -a SHA -A smoke-auth "$agent" sysName.0
expect 'get, a wrong passphrase' 1 'Authentication failure' "$snmpkit" get -u reader -a SHA -A not-the-one "$agent" sysName.0
expect 'getnext' 0 "$name" "$snmpkit" getnext -v2c -c public "$agent" sysName
expect 'bulkwalk, v3 authPriv' 0 "$name" "$snmpkit" bulkwalk "${v3[@]}" "$agent" system
expect 'set' 0 'STRING: Rack 4' "$snmpkit" set "${v3[@]}" "$agent" sysLocation.0 s 'Rack 4'
expect 'get what was set' 0 'STRING: Rack 4' "$snmpkit" get -v2c -c public "$agent" sysLocation.0
expect 'set, refused' 2 'noAccess' "$snmpkit" set -v2c -c public "$agent" sysLocation.0 s 'Rack 5'
expect 'table' 0 'softwareLoopback' "$snmpkit" table -v2c -c public "$agent" ifTable

"$snmpkit" trap-listen --community public --user operator --auth-protocol SHA-256 --auth-passphrase smoke-auth \
  --priv-protocol AES --priv-passphrase smoke-priv --json --count 2 --wait 60 127.0.0.1:0 \
  >"$work/traps.json" 2>"$work/listen.log" &
listener=$!
await 'udp:127.0.0.1:' "$work/listen.log"
receiver=$(grep -o -m1 '127.0.0.1:[0-9]*' "$work/listen.log")
expect 'trap-send, a v2c trap' 0 '' "$snmpkit" trap-send -v2c -c public "$receiver" '' linkDown ifIndex.2 i 2
expect 'trap-send, a v3 inform' 0 '' "$snmpkit" trap-send -Ci "${v3[@]}" "$receiver" '' linkUp ifIndex.2 i 2
code=0
wait "$listener" || code=$?
expect 'trap-listen ends after two' 0 '' test "$code" = 0
expect 'trap-listen, the trap' 0 'IF-MIB::linkDown' cat "$work/traps.json"
expect 'trap-listen, the inform' 0 'IF-MIB::linkUp' cat "$work/traps.json"

echo "$failures failed, with $snmpkit against the $mode agent"
[[ $failures == 0 ]]
