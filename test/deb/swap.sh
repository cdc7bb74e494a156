#!/usr/bin/env bash
# From net-snmp to snmpkit and back. run.sh runs this inside a throw-away root.
set -euo pipefail
[[ $$ == 1 && -f /snmpkit.deb ]] || { echo 'This replaces packages. Use npm run test:deb.' >&2 && exit 1; }
export DEBIAN_FRONTEND=noninteractive
failures=0

# check NAME COMMAND...
check() {
  local name=$1
  shift
  if "$@" >/tmp/check.log 2>&1; then
    echo "ok      $name"
  else
    echo "FAILED  $name" && cat /tmp/check.log
    failures=$((failures + 1))
  fi
}
eventually() {
  for _ in $(seq 100); do
    if "$@"; then return; fi
    sleep 0.1
  done
  return 1
}
not() { ! "$@"; }
prints() { "${@:2}" 2>&1 | tee /dev/stderr | grep -F -- "$1"; }
installed() { [[ $(dpkg-query -Wf '${db:Status-Status}' "$1") == installed ]]; }
listening() { ss -Hlun "sport = $1" | grep -q .; }
kept_files() { md5sum /etc/snmp/{snmp,snmptrapd}.conf /etc/default/snmptrapd /var/lib/snmp/snmptrapd.conf; }
unchanged() { diff /tmp/kept <(kept_files); }

V3=(-v3 -l authPriv -u stored -a SHA -A auth-secret -x AES -X priv-secret)
# What scripts see of an enumeration, a name, and Debian's check_snmp.
answers() {
  snmpget -v2c -c public 127.0.0.1 1.3.6.1.2.1.2.2.1.7.1
  snmpwalk -v2c -c public 127.0.0.1 1.3.6.1.2.1.2.2.1.3
  snmpget -v2c -c public 127.0.0.1 IF-MIB::ifAdminStatus.1 2>/dev/null || echo "exit $?"
  env -i /usr/lib/nagios/plugins/check_snmp -H 127.0.0.1 -C public -o 1.3.6.1.2.1.2.2.1.7.1 -c 1:1
  env -i /usr/lib/nagios/plugins/check_snmp -H 127.0.0.1 -P 3 -L authPriv -U monitor -a SHA -A auth-secret \
    -x AES -X priv-secret -o 1.3.6.1.2.1.1.5.0 -s '"real-agent"'
}
same_answers() { diff /tmp/answers <(answers 2>&1); }
# receives MARK: a trap, and an inform from the stored user, reach the handler.
receives() {
  snmptrap -v2c -c public 127.0.0.1 '' 1.3.6.1.6.3.1.1.5.1 1.3.6.1.2.1.1.5.0 s "$1-trap" &&
    snmpinform "${V3[@]}" 127.0.0.1 '' 1.3.6.1.6.3.1.1.5.1 1.3.6.1.2.1.1.5.0 s "$1-inform" &&
    eventually grep -q "$1-trap" /tmp/traps && eventually grep -q "$1-inform" /tmp/traps
}
# init_script MARK: Debian's script starts and stops the receiver, and no other command.
init_script() {
  check "$1: the init script starts it" /etc/init.d/snmptrapd start
  check "$1: it receives" eventually listening 162
  check "$1: ... a trap, and an inform from a stored user" receives "$1"
  check "$1: the init script finds it" /etc/init.d/snmptrapd status
  snmpget -v2c -c public -t 300 -r 0 127.0.0.1:16100 1.3.6 &
  local bystander=$!
  check "$1: the init script stops it" /etc/init.d/snmptrapd stop
  check "$1: ... so that its port is free" not listening 162
  check "$1: ... and leaves a running snmpget" kill "$bystander"
}

ip link set lo up
printf '%s\n' 'sysName real-agent' 'rocommunity public 127.0.0.1' 'rouser monitor' \
  'createUser monitor SHA auth-secret AES priv-secret' >/tmp/snmpd.conf
snmpd -C -c /tmp/snmpd.conf -I -smux -Lf /tmp/snmpd.log udp:127.0.0.1:161
install -m 666 /dev/null /tmp/traps
printf '%s\n' 'authCommunity execute public' 'authUser execute stored' \
  'traphandle default /usr/bin/tee -a /tmp/traps' >>/etc/snmp/snmptrapd.conf
echo 'timeout 2' >>/etc/snmp/snmp.conf
mkdir -p /tmp/dependent/DEBIAN
printf '%s\n' 'Package: dependent' 'Version: 1' 'Architecture: all' 'Depends: snmp (>= 5.9), snmptrapd' \
  'Maintainer: test' 'Description: test' >/tmp/dependent/DEBIAN/control
dpkg-deb --build /tmp/dependent >/dev/null && dpkg --install /tmp/dependent.deb >/dev/null
# snmptrapd turns this line into a stored user with keys.
echo 'createUser stored SHA auth-secret AES priv-secret' >/var/lib/snmp/snmptrapd.conf

init_script net-snmp
check 'net-snmp stored the user' grep -q '^usmUser' /var/lib/snmp/snmptrapd.conf
chown Debian-snmp /var/lib/snmp/snmptrapd.conf # as under Debian's unit
answers >/tmp/answers 2>&1
check 'net-snmp has no name for the value' grep 'INTEGER: 1$' /tmp/answers
kept_files >/tmp/kept

check 'apt installs the package' apt-get install -y /snmpkit.deb
check 'snmp is gone' not installed snmp
check 'snmptrapd is gone' not installed snmptrapd
check 'a package that depends on both stays' installed dependent
check 'autoremove would leave snmp.conf and the MIB files' not prints libsnmp-base apt-get -s autoremove
check 'every file is in place' test -z "$(dpkg --verify snmpkit)"
check 'the configuration and the stored users are unchanged' unchanged
check 'snmpget is snmpkit' test /usr/bin/snmpget -ef /usr/bin/snmpkit
check 'snmpget, snmpwalk and check_snmp print the same' same_answers
check 'snmpkit get has the built-in MIBs' prints 'up(1)' snmpkit get -c public 127.0.0.1 ifAdminStatus.1
check 'a directive gives them to the links' \
  prints 'up(1)' snmpget -m IF-MIB --systemMibsOnly=no -v2c -c public 127.0.0.1 ifAdminStatus.1
check 'the links have man pages' zcat /usr/share/man/man1/snmpwalk.1.gz /usr/share/man/man8/snmptrapd.8.gz
init_script snmpkit

check 'systemd accepts the units' systemd-analyze verify --man=no snmptrapd.service snmptrapd.socket
check 'the socket unit is still enabled' systemctl is-enabled snmptrapd.socket
# What systemd does with the units: the ports first, then the command line as its user.
read -ra command < <(sed -n 's/^ExecStart=//p' /lib/systemd/system/snmptrapd.service)
systemd-socket-activate --datagram -l 0.0.0.0:162 -E HOME=/var/lib/snmp \
  setpriv --reuid Debian-snmp --regid Debian-snmp --clear-groups "${command[@]/udp6:162/udp:162}" >/tmp/unit.log 2>&1 &
unit=$!
eventually listening 162
check "the unit's command receives on systemd's socket" receives unit
kill "$unit"
check '... and ends cleanly' wait "$unit"

cp /usr/lib/snmpkit/snmpkit /tmp/snmpkit
check 'apt goes back' apt-get install -y /debs/*.deb
check 'snmpkit is gone' not installed snmpkit
check 'the dependent package is still there' installed dependent
check 'a purge of snmpkit succeeds' dpkg --purge snmpkit
check 'the configuration and the stored users are still unchanged' unchanged
check 'net-snmp prints the same' same_answers
init_script net-snmp-again

# With no package, and links that are scripts, as those of the npm package are.
/tmp/snmpkit link --force --fast /usr/sbin 2>&1 >/dev/null | grep '^DAEMON=' >>/etc/default/snmptrapd
init_script links

echo "$failures failed"
[[ $failures == 0 ]]
