// snmptranslate -Td
import type { Syntax } from '../../core/mib/model.js';
import { IMPLIED_MARK } from '../../core/mib/smi/ast.js';
import type { TreeNode } from '../../core/mib/tree/node.js';
import type { Oid } from '../../core/protocol/oid.js';
import { labelTexts, rangeText, shownKind, wrapList } from './terms.js';

export interface DetailStyle {
  readonly width: number;
  readonly descriptions: boolean;
  /** A person gets whole descriptions. They are other people's text, so their control characters are spelled out. */
  readonly terminal: boolean;
}

/** Where a clause's value starts, after its tabs. */
const VALUE_COLUMN = 16;
/** net-snmp cuts one off here. */
const LONGEST_DESCRIPTION = 4095;
const LONGEST_OF_CAPABILITIES = 127;

/** The definition of the deepest node on the way to `oid`. */
export function details(node: TreeNode, oid: Oid, { width, descriptions, terminal }: DetailStyle): string {
  if (!node.parent) return ' [TRUNCATED]\n';
  const { syntax, kind, clauses } = node;
  const list = (names: readonly string[]): string => `{ ${wrapClause(names, VALUE_COLUMN + 2, width)} }`;
  const longest = kind === 'AGENT-CAPABILITIES' ? LONGEST_OF_CAPABILITIES : LONGEST_DESCRIPTION;
  const description = descriptions ? node.description?.slice(0, terminal ? undefined : longest) : undefined;
  const isObject = kind === 'OBJECT-TYPE';
  const isNotification = kind === 'NOTIFICATION-TYPE' || kind === 'TRAP-TYPE';
  const shown = shownKind(node);
  const lines = [
    `  -- FROM\t${moduleList(node, width)}`,
    syntax?.convention && `  -- TEXTUAL CONVENTION ${syntax.convention}`,
    syntax && `  SYNTAX\t${syntaxText(syntax, width)}`,
    syntax?.hint !== undefined && `  DISPLAY-HINT\t"${syntax.hint}"`,
    node.units !== undefined && `  UNITS\t\t"${node.units}"`,
    isObject && node.access && `  MAX-ACCESS\t${node.access}`,
    isObject && node.status && `  STATUS\t${node.status}`,
    node.augments && `  AUGMENTS\t{ ${node.augments} }`,
    clauses.index &&
      `  INDEX\t\t${list(clauses.index.map((name) => name.replace(IMPLIED_MARK, 'IMPLIED ')))}`,
    isNotification && node.objects?.length && `  OBJECTS\t${list(node.objects)}`,
    description !== undefined && `  DESCRIPTION\t"${description}"`,
    node.defaultValue && `  DEFVAL\t{ ${defaultText(node.defaultValue)} }`,
  ];
  const heading = `${node.name} ${shown === 'NOTIFICATION-GROUP' ? 'type_23' : shown}`;
  return [heading, ...lines.filter(Boolean), `::= {${path(node, oid, width)}\n`].join('\n');
}

function wrapClause(items: readonly string[], first: number, room: number): string {
  return wrapList(items, { room, first, later: VALUE_COLUMN + 2, lineBreak: '\n\t\t  ' });
}

function moduleList({ entries }: TreeNode, width: number): string {
  const asked = entries.filter(({ member }) => !member.background);
  const [first = '#-1', ...rest] = new Set(
    (asked.length > 0 ? asked : entries).map(({ member }) => member.module.name),
  );
  let column = VALUE_COLUMN + first.length;
  let text = first;
  for (const name of rest) {
    const fits = column + name.length + 2 <= width;
    column = name.length + (fits ? column + 2 : VALUE_COLUMN);
    text += `,${fits ? ' ' : '\n  --\t\t'}${name}`;
  }
  return text;
}

function syntaxText(syntax: Syntax, width: number): string {
  const ranges = syntax.ranges ? ` (${rangeText(syntax)}) ` : '';
  const start = VALUE_COLUMN + syntax.type.length + 2;
  return syntax.type + ranges + (syntax.labels ? ` {${wrapClause(labelTexts(syntax), start, width)}} ` : '');
}

/** Strings get escaped quotes, and 'ff'H and '01'B become decimal. */
function defaultText(value: string): string {
  return value.replace(
    /"([^"]*)"|'([\da-f]*)'h|'([01]*)'b/gi,
    (_, text?: string, hex?: string, bits?: string) => {
      if (text !== undefined) return `\\"${text}\\"`;
      return `${BigInt.asUintN(64, BigInt(hex === undefined ? `0b0${bits}` : `0x0${hex}`))}`;
    },
  );
}

/** The last sub-identifier, and any past the node, are bare numbers. */
function path(node: TreeNode, oid: Oid, width: number): string {
  const words = oid.map((arc, at) => (at < oid.length - 1 ? ` ${arc}` : ` ${arc} }`));
  for (let step: TreeNode = node; step.parent; step = step.parent) {
    const at = step.oid.length - 1;
    if (at < oid.length - 1 && !step.anonymous) words[at] = ` ${step.name}(${oid[at]})`;
  }
  let column = 5;
  let text = '';
  for (const word of words) {
    if (column + word.length + 2 > width) {
      text += '\n     ';
      column = 5;
    }
    text += word;
    column += word.length;
  }
  return text;
}
