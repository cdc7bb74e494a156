import { once } from 'node:events';
import { parseRecording, type RecordingOptions } from '../../src/index.js';
import { snmprecLines } from '../../src/output/snmprec.js';
import { type RunOptions, SNMPKIT, start } from '../support/run.js';
import { E } from '../support/snmpd.js';

export { E };

/** Starts `snmpkit agent` on a free port, and waits until it is ready. */
export async function startAgent(args: string[], options?: RunOptions) {
  const agent = start(SNMPKIT, ['agent', '--listen', 'udp:127.0.0.1:0', ...args], options);
  const ended = agent.ended.then(({ stderr }) => Promise.reject(new Error(`the agent ended: ${stderr}`)));
  while (!agent.stdout.endsWith('\n')) await Promise.race([once(agent.child.stdout, 'data'), ended]);
  const addresses = Array.from(agent.stdout.matchAll(/^listening on (\S+)$/gm), (match) => match[1]!);
  return Object.assign(agent, { address: addresses[0]!, addresses });
}

/** What a recording holds, as .snmprec lines. */
export function linesOf(content: string | Uint8Array, options?: RecordingOptions) {
  return snmprecLines([...parseRecording(content, options)])
    .split('\n')
    .slice(0, -1);
}

/** It imports nothing, so that the real tools need no other file. */
export const MIB = `SIM-MIB DEFINITIONS ::= BEGIN
sim OBJECT IDENTIFIER ::= { iso org(3) dod(6) internet(1) private(4) enterprises(1) 32473 }
Text ::= TEXTUAL-CONVENTION DISPLAY-HINT "255a" STATUS current DESCRIPTION "" SYNTAX OCTET STRING
Mac ::= TEXTUAL-CONVENTION DISPLAY-HINT "1x:" STATUS current DESCRIPTION "" SYNTAX OCTET STRING
Stamp ::= TEXTUAL-CONVENTION DISPLAY-HINT "2d-1d-1d,1d:1d:1d.1d,1a1d:1d" STATUS current DESCRIPTION "" SYNTAX OCTET STRING
Hundredths ::= TEXTUAL-CONVENTION DISPLAY-HINT "d-2" STATUS current DESCRIPTION "" SYNTAX Integer32
Mask ::= TEXTUAL-CONVENTION DISPLAY-HINT "x" STATUS current DESCRIPTION "" SYNTAX Unsigned32
Hops ::= TEXTUAL-CONVENTION DISPLAY-HINT "*1x:1a" STATUS current DESCRIPTION "" SYNTAX OCTET STRING
InetAddressType ::= TEXTUAL-CONVENTION STATUS current DESCRIPTION "" SYNTAX INTEGER { ipv4(1), ipv6(2), ipv4z(3), dns(16) }
InetAddress ::= TEXTUAL-CONVENTION STATUS current DESCRIPTION "" SYNTAX OCTET STRING (SIZE (0..255))
${[
  'simText Text',
  'simRaw OCTET STRING',
  'simMac Mac',
  'simStamp Stamp',
  'simHeat Hundredths UNITS "degrees C"',
  'simMask Mask',
  'simState INTEGER { up(1), half-way(2) }',
  'simFlags BITS { a(0), b(1), j(9) }',
  'simCount Counter32 UNITS "packets"',
  'simBig Counter64',
  'simAge TimeTicks',
  'simKind OBJECT IDENTIFIER',
  'simHost IpAddress',
  'simWrong Integer32',
  'simHops Hops',
]
  .map((text, at) => objectType(text, `sim ${at + 1}`))
  .join('')}
${objectType('simTable SEQUENCE OF SimEntry', 'sim 20')}
${objectType('simEntry SimEntry', 'simTable 1', 'INDEX { simType, simAddress, IMPLIED simName }')}
SimEntry ::= SEQUENCE { simType InetAddressType, simAddress InetAddress, simName Text, simLoad Gauge32 }
${objectType('simType InetAddressType', 'simEntry 1')}
${objectType('simAddress InetAddress', 'simEntry 2')}
${objectType('simName Text', 'simEntry 3')}
${objectType('simLoad Gauge32', 'simEntry 4')}
END
`;

function objectType(text: string, place: string, more = '') {
  const clauses = `MAX-ACCESS read-write STATUS current DESCRIPTION "" ${more}`;
  return `${text.replace(' ', ' OBJECT-TYPE SYNTAX ')} ${clauses} ::= { ${place} }\n`;
}

const hex = (text: string) => Buffer.from(text).toString('hex');

/** Values of SIM-MIB's objects that are hard to read back from net-snmp's text, in OID order. */
export const OBJECTS = [
  '1.0|4|plain',
  `1.1|4x|${hex('Router OS\r\nSupport = none\r\n\r\n# 12 34')}`,
  '1.2|4|"quoted"',
  '1.3|4|',
  `1.4|4x|${hex('ends in a line feed\n')}`,
  `1.5|4x|${hex(' Zürich à')}`,
  '2.0|4|say "hi" \\ back',
  `2.1|4x|${hex('one\n.1.3.6.1.9 = INTEGER: 5\nthree')}`,
  `2.2|4x|${Buffer.from(Array.from({ length: 48 }, (_, at) => at * 5)).toString('hex')}`,
  '2.3|4|',
  '3.0|4x|00005e00530a',
  '4.0|4x|07ea0c150d1e0f002b0100',
  '5.0|2|-2150',
  '5.1|2|5',
  '6.0|66|255',
  '6.1|66|16',
  '7.0|2|2',
  '7.1|2|9',
  '8.0|4x|c040',
  '8.1|4x|0030',
  '9.0|65|4294967295',
  '10.0|70|18446744073709551615',
  '11.0|67|99',
  '11.1|67|17280001',
  `12.0|6|${E}.20.1.4`,
  '12.1|6|0.0',
  '13.0|64|192.0.2.1',
  '14.0|4|no number',
  '15.0|4x|02aabb6869',
  '20.1.4.1.4.192.0.2.1.97.32.61.32.34.98.34|66|1',
  '20.1.4.2.16.32.1.13.184.0.0.0.0.0.0.0.0.0.0.0.1.118.54|66|2',
  '20.1.4.3.8.192.0.2.1.0.0.1.2.120|66|3',
  '20.1.4.16.3.97.46.98.99.46.100|66|4',
  '30.0|5|',
  '31.0|68x|9f780441480000',
  '32.0|68x|0102ff',
  '33.0|68x|9f7a01ff',
].map((line) => `${E}.${line}`);
