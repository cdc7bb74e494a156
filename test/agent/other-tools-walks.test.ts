import { expect, it } from 'vitest';
import { E, linesOf } from './support.js';

const EXPECTED = [
  '1.3.6.1.2.1.1.1.0|4x|4f530a76312e30',
  `1.3.6.1.2.1.1.2.0|6|${E}.1`,
  '1.3.6.1.2.1.1.3.0|67|64461',
  '1.3.6.1.2.1.1.5.0|4|shed, north',
  '1.3.6.1.2.1.1.6.0|4|',
  '1.3.6.1.2.1.2.2.1.6.1|4x|00005e005301',
  '1.3.6.1.2.1.2.2.1.8.1|2|1',
  '1.3.6.1.2.1.2.2.1.10.1|65|4000000000',
  `${E}.1.0|4|fan tray`,
];
const OIDS = EXPECTED.map((line) => line.split('|')[0]);

/** Each has a heading, how a line is put together, and the types and values of the objects above. */
const TOOLS = {
  Checkmk: [
    '',
    (oid, _, value) => `.${oid} ${value}`,
    '',
    `"4F 53 0A 76 31 2E 30 "|.${E}.1|64461|shed, north||"00 00 5E 00 53 01 "|1|4000000000|fan tray`,
  ],
  Junos: [
    'me@sw1> show snmp mib walk .1\n',
    (oid, _, value) => `${oid.padEnd(24)} = ${value}`,
    '',
    `OS\nv1.0|.${E}.1|64461|shed, north||00 00 5e 00 53 01|1|4000000000|fan tray`,
  ],
  pysnmp: [
    '',
    (oid, type, value) => `${oid} = ${type}: ${value}`,
    'DisplayString ObjectIdentifier TimeTicks DisplayString DisplayString PhysAddress Integer32 Counter32 OctetString',
    `OS\nv1.0|${E}.1|64461|shed, north||0x00005e005301|1|4000000000|fan tray`,
  ],
  'labels with underscores': [
    '',
    (oid, type, value) => `.${oid} = ${type}: ${value}`,
    'HEX_STRING OBJECT_ID TIME_TICKS OCTET_STRING OCTET_STRING HEX_STRING INTEGER_32 COUNTER OCTET_STRING',
    `4F530A76312E30|${E}.1|64461|"shed, north"|""|00 00 5E 00 53 01|1|4000000000|"fan tray"`,
  ],
  Paessler: [
    'Paessler SNMP Tester 5.2\n14/03/2018 17:25:43 (3 ms) : Device: 192.0.2.1\n',
    (oid, type, value) => `14/03/2018 17:25:43 (177 ms) : ${oid} = "${value}" [ASN_${type}]`,
    'OCTET_STR OBJECT_ID TIMETICKS OCTET_STR OCTET_STR OCTET_STR INTEGER COUNTER OCTET_STR',
    `OS\nv1.0|${E}.1|64461|shed, north||00 00 5E 00 53 01|1|4000000000|fan tray`,
  ],
  SnmpSoft: [
    'SnmpWalk v1.01\n\n',
    (oid, type, value) => `OID=.${oid}, Type=${type}, Value=${value}`,
    'OctetString OID TimeTicks OctetString OctetString OctetString Integer Counter32 OctetString',
    `  4F 53 0A 76\n   31 2E 30 |${E}.1|0:10:44.61|shed, north||  00 00 5E 00 53 01 |1|4000000000|fan tray\nTotal: 9`,
  ],
  iReasoning: [
    '',
    (oid, type, value) => `Name/OID: .${oid}; Value (${type}): ${value}`,
    'OctetString OID TimeTicks OctetString OctetString OctetString Integer Counter32 OctetString',
    `OS\nv1.0|.${E}.1|10 minutes 44 seconds (64461)|shed, north||00-00-5E-00-53-01|up (1)|4000000000|fan tray`,
  ],
  SimpleAgentPro: [
    '# a device\n',
    (oid, type, value) => `${oid}   , ${type} , ${value}`,
    'OctetString ObjectID TimeTicks OctetString OctetString OctetString Integer Counter OctetString',
    `0x4f530a76312e30|${E}.1|64461|shed, north||0x00005e005301|1|4000000000|fan tray`,
  ],
  'a table with tabs': [
    'OID\tType\tValue\n',
    (oid, type, value) => `${oid}\t${type}\t${value}`,
    'STRING OID Timeticks STRING STRING STRING INTEGER Counter32 STRING',
    `OS\nv1.0|${E}.1|64461|shed, north||00:00:5e:00:53:01|1|4000000000|fan tray`,
  ],
  RouterOS: [
    '[me@sw1] > /tool snmp-walk address=192.0.2.1 community=hush\nOID    TYPE    VALUE\n',
    (oid, type, value) => `${oid.padEnd(28)}${type.padEnd(14)}${value}${value.includes('\n') ? '' : '   '}`,
    'octet-string oid timeticks octet-string octet-string octet-string integer counter32 octet-string',
    `OS\nv1.0|${E}.1|64461|shed, north||00:00:5e:00:53:01|1|4000000000|fan tray`,
  ],
} as const;

it.each(Object.entries(TOOLS))('reads a walk in the form of %s', (_, [heading, line, types, values]) => {
  const lines = values.split('|').map((value, at) => line(OIDS[at], types.split(' ')[at], value));
  const saved = `${heading}${lines.join('\n')}\n`;
  expect(linesOf(saved)).toEqual(EXPECTED);
  expect(linesOf(saved.replaceAll('\n', '\r\n'))).toEqual(EXPECTED);
});

it("takes the name of an object's textual convention for its type", () => {
  expect(linesOf("IF-MIB::ifType.1 = IANAifType: 'ethernetCsmacd'")).toEqual(['1.3.6.1.2.1.2.2.1.3.1|2|6']);
});

it("leaves out the blanks that an editor added to each of Checkmk's lines", () => {
  expect(linesOf('.1.3.6.1.2.1.1.5.0 shed \n.1.3.6.1.2.1.1.7.0 6 \n')[0]).toBe('1.3.6.1.2.1.1.5.0|4|shed');
});

it("takes Checkmk's unquoted values as they stand", () => {
  expect(linesOf(`.1.3.6.1.2.1.2.2.1.6.1 abcdef\n.${E}.1.0 ok\n.${E}.2.0 12 V\n.${E}.3.0`)).toEqual([
    '1.3.6.1.2.1.2.2.1.6.1|4|abcdef',
    `${E}.1.0|4|ok`,
    `${E}.2.0|4|12 V`,
    `${E}.3.0|4|`,
  ]);
});

it.each([
  ['ifAlias.1 = a\nifAlias.2\nifAlias.3\nifAlias.4 \n', '4|a', '4|', '4|', '4|'],
  ['dot1dStpPortDesignatedPort.1 = 80 01 \n', '4x|8001'],
  [`OID=.${E}.1.0, Type=Counter64, Value=0x1F00000000`, '70|133143986176'],
  [`OID=.${E}.1.0, Type=OctetString, Value=a\n%Failed to get value of SNMP variable. Timeout.`, '4|a'],
  [`${E}.1.0,OctetString,"a, ""b"""\n${E}.2.0,OctetString,""`, '4|a, "b"', '4|'],
  [`${E}.1.0 , OctetString , 0x414243`, '4|ABC'],
  [`.${E}.1.0 fan --> ACME-MIB::name.0\n.${E}.2.0 .5\n.${E}.3.0 1.2.3.400`, '4|fan', '4|.5', '4|1.2.3.400'],
])('reads %j', (saved, ...values) => {
  expect(linesOf(saved).map((line) => line.replace(/^[\d.]+\|/, ''))).toEqual(values);
});

it.each(['1.234', '12.0', '1,23E+09', '1 234 567,00'])("refuses a spreadsheet's number %s", (number) => {
  expect(() => linesOf(`${E}.1.0;Integer;${number}`)).toThrow(`"${number}" is not a whole number`);
});

it.each([
  `OID,Type,Value,Name\n${E}.1,OctetString,"a, ""b""",x\n,,,\n${E}.2,Integer,7,y\n`,
  `Name/OID,Value,Type,IP:Port\r.${E}.1,"a, ""b""",OctetString,192.0.2.1:161\r.${E}.2,7,Integer,192.0.2.1:161\r`,
  `"OID","Type","Value"\r\n"${E}.1","OCTET STRING","a, ""b"""\r\n"${E}.2","Integer","7"\r\n`,
  `sep=;\nValue;OID;Syntax;\na, "b";${E}.1;OctetString;\n7;${E}.2;Integer;\n`,
])('finds the columns of %j by their headings', (saved) => {
  expect(linesOf(saved)).toEqual([`${E}.1|4|a, "b"`, `${E}.2|2|7`]);
});

it('refuses a row that has more cells than headings', () => {
  const saved = `OID,Type,Value,Name\n${E}.1,OctetString,a,x\n${E}.2,OctetString,a,b,y`;
  expect(() => linesOf(saved)).toThrow(/^the recording, line 3: [^\n]*$/);
});
