// Files, each with the probes that snmptrapd logs under it.
import { AUTH_PASS } from '../support/snmpd.js';
import { COMMUNITY_PROBES, NO_KEYS, USER_PROBES } from './rules.js';
import { SENDER } from './support.js';

const PUBLIC = 'plain v1 second six link';
const NOT_SECOND = 'plain v1 six link';
const GROUPED = 'plain second link';
const OPS_ALL = 'noauth auth priv link context';

const COMMUNITY_CASES = [
  ['ALL', PUBLIC],
  ['"authCommunity" net|log, "public" # a comment', PUBLIC],
  ['authCommunity execute,net,read public', ''],
  ['disableAuthorization yes;ALL !127.0.0.2', `${PUBLIC} other`],
  // Versions and source filters
  ['[snmp] disableSNMPv1 yes;ALL', 'plain second six link'],
  ['[snmp];disableSNMPv2c 1;[snmptrapd];disableAuthorization yes', 'v1'],
  ['authCommunity log -v 1 public;ALL', 'v1'],
  ['authCommunity log -v V2c public', 'plain second six link'],
  ['rocommunity -v 1 public;ALL', 'six'],
  ['sourceFilterType blocklist;sourceFilterAddress 127.0.0.2;ALL', NOT_SECOND],
  ['sourceFilterType whitelist;sourceFilterAddress ::1;disableAuthorization yes', 'six'],
  ['sourceFilterType acceptlist;ALL', ''],
  ['sourceFilterType acceptlist;sourceFilterType none;ALL', PUBLIC],
  // Sources
  ['ALL 127.0.0.2', 'second'],
  ['ALL ::ffff:127.0.0.2', 'second'],
  ['ALL 0.0.0.0/0', 'plain v1 second link'],
  ['ALL 127.0.0.2/31', 'second'],
  ['ALL !127.0.0.2/255.0.0.255;ALL', NOT_SECOND],
  ['ALL;ALL !127.0.0.2', PUBLIC],
  ['ALL ::/ffff::', 'six'],
  ['ALL ::2/127', ''],
  // A narrow line shuts out a wider one
  ['ALL 127.0.0.2 -V absent;ALL', NOT_SECOND],
  ['authCommunity net public 127.0.0.2;ALL', NOT_SECOND],
  ['com2sec nobody 127.0.0.2 public;ALL', NOT_SECOND],
  ['com2sec6 nobody default public;ALL', 'plain v1 second link'],
  ['rocommunity public;ALL', 'six'],
  ['rwcommunity public 127.0.0.2;ALL', NOT_SECOND],
  ['rocommunity6 public;ALL', 'plain v1 second link'],
  ['rwcommunity6 public ::1;ALL', 'plain v1 second link'],
  ['com2secunix nobody default public;ALL', PUBLIC],
  // Sections
  ['[snmpd] com2sec nobody default public;ALL', PUBLIC],
  ['[snmpd];com2sec nobody default public;ALL', 'six'],
  // Views
  ['ALL default COLD', 'plain v1 second six'],
  ['ALL default -V v;view v included .1;view v excluded COLD', 'link'],
  ['ALL default -V v;view v excluded COLD;view v included .1', 'link'],
  ['ALL default -V v;view v excluded .1;view v included .1', ''],
  ['ALL default -V v;view v included .1;view v excluded .1', PUBLIC],
  ['ALL default -V v;view v excluded COLD;view v included .1.3.6.1.6.3.1.1.5.0 ff:80', 'link'],
  ['ALL default -V v;view v excluded COLD;view v included .1.3.6.1.6.3.1.1.5.9 0xff 80', PUBLIC],
  ['ALL default -V v;view v included .1.3.6.1.6.3.1.1.5.9 ff', ''],
  ['ALL default -V v;view v included COLD.0 ff.c0', ''],
  ['ALL default -V v;view v included .1.9 80;view v excluded COLD', 'link'],
  ['ALL;view _all_ excluded COLD', 'link'],
  ['ALL default -V _none_;view _none_ included .1', ''],
  // Groups
  ['GROUP;setAccess g "" any noauth exact log _all_', GROUPED],
  ['GROUP;setAccess g "" v1 noauth exact log _all_', ''],
  ['GROUP;setAccess g "" any auth exact log _all_', ''],
  ['GROUP;setAccess g "" any noauth 0 log _all_;access g "" v2c noauth exact a b c', ''],
  ['group h v2c n;GROUP;authAccess log g _all_ noauth', ''],
  ['GROUP;authAccess log g -s v2c _all_ noauth', GROUPED],
  ['GROUP;authAccess log g _all_', ''],
  ['GROUP;authAccess log g _all_ noauth ""', ''],
  ['GROUP;authgroup log -s v2c g noauth COLD', 'plain second'],
  ['GROUP;authgroup log g noauth', ''],
  ['GROUP;authGroup log -s v2c g noauth', ''],
  ['com2sec -Cn lab n default public;group g v2c n;authAccess log g _all_ noauth', ''],
  ['com2sec -Cn lab n default public;group g v2c n;authAccess log g _all_ noauth lab', GROUPED],
];

const USER_CASES = [
  ['USERS;authUser log ops', 'auth priv'],
  ['USERS;authUser log ops PRIV', 'priv'],
  ['USERS;authUser log -s usm ops noauth', OPS_ALL],
  ['USERS;authUser log -s tsm ops noauth', ''],
  ['USERS;authUser log ops noauth COLD', 'noauth auth priv context'],
  ['USERS;authUser log ops noauth .1 lab', ''],
  ['USERS;authUser log ops noauth .1 lab*', 'context'],
  ['USERS;authUser log ops noauth .1 ""', 'noauth auth priv link'],
  ['USERS;authUser log ops noauth;[snmp] disableSNMPv3 yes', ''],
  // Several lines for one user
  ['USERS;authUser execute ops;authUser log ops', 'auth priv'],
  ['USERS;authUser execute ops auth;authUser log ops priv', 'auth priv'],
  ['USERS;authUser execute ops priv;authUser log ops auth', 'auth'],
  ['USERS;authUser log ops noauth;authUser log ops noauth .2', ''],
  ['USERS;authUser log ops noauth;authUser net ops noauth .1 lab1', 'noauth auth priv link'],
  ['USERS;rouser ops priv;authUser log ops', 'auth'],
  ['USERS;rwuser ops noauth .1 lab*;authUser log ops noauth', 'noauth auth priv link'],
  ['USERS;rouser ops noauth .1 lab1;authUser log ops noauth', 'noauth auth priv link'],
  ['USERS;authUser log a-b noauth;authUser log a_b noauth .2', ''],
  ['USERS;group g usm ops;authUser log ops noauth', ''],
  ['USERS;group g usm ops;group g usm a-b;authgroup log g noauth', `${OPS_ALL} guest`],
  ['USERS;authGroup log a-b noauth', 'guest'],
  // Several entries of one group
  ['USERS;rouser ops noauth .1 la*;authUser log ops noauth .1 l*', ''],
  [
    'USERS;group g usm ops;access g lab1 usm noauth prefix v v v;authAccess log g _all_ noauth *',
    'noauth auth priv link',
  ],
  [
    'USERS;group g usm ops;access g lab1 any noauth exact v v v;authAccess log g -s usm _all_ noauth *',
    'noauth auth priv link',
  ],
  ['USERS;group g usm ops;access g "" usm noauth prefix v v v;authAccess log g _all_ priv', ''],
  [
    'USERS;group g usm ops;authUser log ops;authAccess log g _all_ noauth *;access g "" any noauth exact v v v',
    'context',
  ],
  ['USERS;group g usm ops;authAccess log g _all_ priv *;access g "" any noauth exact v v v', 'priv'],
  // Of two entries that are alike, the first stands
  ['USERS;group g usm ops;authAccess log g -s usm _all_ priv;access g "" usm priv exact v v v', 'priv'],
  ['USERS;group g usm ops;authAccess log g _all_ priv *;access g "" any priv prefix v v v', 'priv'],
  // Users
  [`createUser -e 0x${SENDER} a-b # a comment;authUser log a-b noauth`, 'guest'],
  [`createUser -e 0x${SENDER} ops SHA ${AUTH_PASS} # a comment;authUser log ops`, 'auth'],
  // Stored users
  [`USERS;usmUser 2 3 0x${SENDER} 0x612d62 0x612d62 ${NO_KEYS};authUser log a-b noauth`, ''],
  ['usmUser 1 STORED;authUser log a-b noauth', 'guest'],
  [`usmUser 1 STORED;createUser -e 0x${SENDER} ops;authUser log a-b noauth`, 'guest'],
  ['usmUser 2 STORED;authUser log a-b noauth', ''],
  ['usmUser 2 STORED;createUser a-b;disableAuthorization yes', ''],
  ['usmUser 2 STORED;USERS;authUser log a-b noauth', 'guest'],
  ['USERS;usmUser 2 STORED;authUser log a-b noauth', ''],
];

export const CASES = [
  ...COMMUNITY_CASES.map(([lines, logged]) => [lines, logged, COMMUNITY_PROBES] as const),
  ...USER_CASES.map(([lines, logged]) => [lines, logged, USER_PROBES] as const),
];
