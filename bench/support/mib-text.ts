// Definitions of about the size and the mix of a vendor's.
export const COLUMNS = 10;
const PROSE = '            The value that the device last measured for this part of the entry.\n'.repeat(3);

/** It takes the type `Level` from elsewhere. */
export function table(parent: string, arc: number): string {
  const name = `${parent}t${arc}`;
  const syntaxes = [
    'Integer32 (1..65535)',
    'Counter64',
    'OCTET STRING (SIZE (0..255))',
    'Level',
    'INTEGER { up(1), down(2), testing(3) }',
  ];
  const columns = Array.from(
    { length: COLUMNS },
    (_, at) => [`${name}c${at + 1}`, syntaxes[at % syntaxes.length]!] as const,
  );
  const members = columns.map(([column, syntax]) => `    ${column}  ${syntax.replace(/ [({].*/, '')}`);
  return [
    '\n-- ----------------------------------------\n-- A table\n',
    object(`${name}Table`, `SEQUENCE OF R${name}Entry`, `${parent} ${arc}`),
    object(`${name}Entry`, `R${name}Entry`, `${name}Table 1`, `    INDEX       { ${name}c1 }\n`),
    `R${name}Entry ::= SEQUENCE {\n${members.join(',\n')}\n}\n`,
    ...columns.map(([column, syntax], at) => object(column, syntax, `${name}Entry ${at + 1}`)),
  ].join('\n');
}

function object(name: string, syntax: string, oid: string, index = ''): string {
  const access = /Entry$/.test(syntax) ? 'not-accessible' : 'read-only';
  return `${name} OBJECT-TYPE
    SYNTAX      ${syntax}
    MAX-ACCESS  ${access}
    STATUS      current
    DESCRIPTION
           "${PROSE.trim()}"
${index}    ::= { ${oid} }\n`;
}
