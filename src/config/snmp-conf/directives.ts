import { fromHex } from '../../core/bytes.js';
import type { SecurityLevel, Version } from '../../core/protocol/message.js';
import { parseAuthProtocol, parsePrivProtocol } from '../../core/usm/protocols.js';
import { parseFlag } from './config.js';

interface Kind {
  /** For -H. */
  readonly form: string;
  /** What is wrong with a value, in net-snmp's words. */
  readonly check?: (value: string) => string | undefined;
}

const kind = (form: string, parse: (value: string) => unknown, problem: string): Kind => ({
  form,
  check: (value) => (parse(value) === undefined ? problem.replace('%s', () => value) : undefined),
});
const TEXT: Kind = { form: 'string' };
const FLAG = kind('(1|yes|true|0|no|false)', parseFlag, 'Should be yes|no|true|false|0|1');
const INTEGER = kind('integerValue', (value) => /^[-+]?\d+(\s|$)/.exec(value)?.[0], 'Bad integer value');
const KEY = kind('0xHEXSTRING', fromHex, 'Bad key value');

/** The directives of snmp.conf that have an effect. */
const SUPPORTED: readonly (readonly [Kind, string])[] = [
  [kind('1|2c|3', parseVersion, 'Unknown version specification'), 'defVersion'],
  [kind('noAuthNoPriv|authNoPriv|authPriv', parseLevel, 'Unknown security level: %s'), 'defSecurityLevel'],
  [kind('MD5|SHA|SHA-224|...', parseAuthProtocol, 'Unknown authentication type'), 'defAuthType'],
  [kind('DES|3DES|AES|AES-192|...', parsePrivProtocol, 'Unknown privacy type'), 'defPrivType'],
  [KEY, 'defAuthMasterKey defPrivMasterKey defAuthLocalizedKey defPrivLocalizedKey'],
  [TEXT, 'defCommunity defSecurityName defContext defPassphrase defAuthPassphrase defPrivPassphrase'],
  [TEXT, 'alias transport defDomain defTarget clientaddr persistentDir logOption outputPrecision'],
  [TEXT, 'mibdirs mibs mibfile engineID engineIDNic'],
  [{ form: 'none|acceptlist|blocklist' }, 'sourceFilterType'],
  [{ form: 'address' }, 'sourceFilterAddress'],
  [INTEGER, 'defaultPort timeout retries clientSendBuf clientRecvBuf serverSendBuf serverRecvBuf'],
  [INTEGER, 'mibWarningLevel oidOutputFormat suffixPrinting hexOutputLength engineIDType sendMessageMaxSize'],
  [FLAG, 'dumpPacket 16bitIDs clientaddrUsesPort dontLoadHostConfig noTokenWarnings logTimestamp'],
  [FLAG, 'disableSNMPv1 disableSNMPv2c disableSNMPv3 noPersistentLoad noPersistentSave'],
  [FLAG, 'showMibErrors commentToEOL strictCommentTerm mibAllowUnderline mibReplaceWithLatest'],
  [FLAG, 'printNumericEnums printNumericOids escapeQuotes dontBreakdownOids quickPrinting numericTimeticks'],
  [FLAG, 'extendedIndex printHexText printValueOnly dontPrintUnits noRangeCheck noDisplayHint'],
  // Our own.
  [FLAG, 'fastWalk systemMibsOnly mibLibrary'],
];

/** About debugging, TLS, SSH and net-snmp's inner workings. A file that has them still reads without a word. */
const IGNORED =
  'doDebugging debugTokens debugLogLevel reverseEncodeBER tempFilePattern defSecurityModel ' +
  'noContextEngineIDDiscovery tsmUseTransportPrefix extraX509SubDir x509CRLFile tlsAlgorithms localCert ' +
  'peerCert trustCert sshtosnmpsocket sshtosnmpsocketperms sshusername sshpubkey sshprivkey';

export function isDirective(name: string): boolean {
  return kindOf(name) !== undefined;
}

export function isFlag(name: string): boolean {
  return kindOf(name) === FLAG;
}

/** What is wrong with the value of a known directive. */
export function checkDirective(name: string, value: string): string | undefined {
  return kindOf(name)?.check?.(value);
}

export function listDirectives(): string {
  const lines = SUPPORTED.flatMap(([{ form }, names]) =>
    names.split(' ').map((name) => `    ${name.padEnd(24)} ${form}\n`),
  );
  return `Configuration directives understood:\n  In snmp.conf and snmp.local.conf:\n${lines.join('')}`;
}

export function parseVersion(text: string): Version | undefined {
  const word = text.toLowerCase();
  return (['1', '2c', '3'] as const).find((version) => word === version || word === `v${version}`);
}

export function parseLevel(text: string): SecurityLevel | undefined {
  if (/^(noAuthNoPriv|noauth|nanp|1)$/i.test(text)) return 'noAuthNoPriv';
  if (/^(authNoPriv|auth|anp|2)$/i.test(text)) return 'authNoPriv';
  return /^(authPriv|priv|ap|3)$/i.test(text) ? 'authPriv' : undefined;
}

/** Most runs look up a name or none, which is not worth a map. */
function kindOf(name: string): Kind | undefined {
  if (name.includes(' ')) return undefined;
  const word = ` ${name.toLowerCase()} `;
  const holds = (names: string): boolean => ` ${names.toLowerCase()} `.includes(word);
  return SUPPORTED.find((row) => holds(row[1]))?.[0] ?? (holds(IGNORED) ? TEXT : undefined);
}
