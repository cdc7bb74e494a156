// snmptranslate -Tp
import type { Access, Syntax } from '../../core/mib/model.js';
import { IMPLIED_MARK } from '../../core/mib/smi/ast.js';
import type { TreeNode } from '../../core/mib/tree/node.js';
import type { Palette } from '../terminal.js';
import { labelTexts, rangeText, TYPE_TERMS, typeCode, wrapList } from './terms.js';

export interface DrawingStyle {
  readonly width: number;
  readonly palette: Palette;
}

const ACCESS_MARKS: Readonly<Record<Access, string>> = {
  'not-accessible': '----',
  'accessible-for-notify': '---N',
  'read-only': '-R--',
  'read-write': '-RW-',
  'read-create': 'CR--',
  'write-only': '--W-',
};

/** A node and all below it, in pieces that end in a line end. */
export function drawTree(node: TreeNode, style: DrawingStyle): Generator<string> {
  return draw(node, '', ' ', style);
}

/** `margin` holds the lines of the node's ancestors, and `stem` is its own: a bar if a sibling follows. */
function* draw(node: TreeNode, margin: string, stem: string, style: DrawingStyle): Generator<string> {
  const { syntax, clauses } = node;
  const title = `${style.palette.name(node.name)}(${node.position.arc})`;
  const inner = margin + stem;
  yield syntax ? `${margin}+-- ${drawObject(node, syntax, title, inner, style)}` : `${margin}+--${title}\n`;
  if (clauses.index) {
    const names = clauses.index.map((name) => name.replace(IMPLIED_MARK, ''));
    const lineBreak = `\n${inner}  |         `;
    const room = style.width - inner.length - 12;
    yield `${inner}  |  Index: ${wrapList(names, { room, first: 0, later: 0, lineBreak })}\n`;
  }
  const children = node === node.peers[0] ? node.children().flatMap((child) => child.peers) : [];
  // Objects stand close together, and a bare line sets off every branch.
  let close = typeCode(node) !== 0;
  for (const [at, child] of children.entries()) {
    if (!close || typeCode(child) === 0) yield `${inner}  |\n`;
    yield* draw(child, `${inner}  `, at < children.length - 1 ? '|' : ' ', style);
    close = typeCode(child) !== 0 && (child !== child.peers[0] || child.isLeaf);
  }
}

function drawObject(
  node: TreeNode,
  syntax: Syntax,
  title: string,
  inner: string,
  style: DrawingStyle,
): string {
  const word = syntax.type === 'INTEGER' && syntax.labels ? 'EnumVal' : TYPE_TERMS[syntax.type][1];
  const lines = [
    `${node.access ? ACCESS_MARKS[node.access] : '    '} ${style.palette.type(word.padEnd(9))} ${title}`,
  ];
  const indent = `${inner}        `;
  if (syntax.convention) lines.push(`${indent}Textual Convention: ${syntax.convention}`);
  if (syntax.labels) {
    const wrapping = {
      room: style.width - inner.length - 17,
      first: 0,
      later: 0,
      lineBreak: `\n${indent}        `,
    };
    lines.push(`${indent}Values: ${wrapList(labelTexts(syntax), wrapping)}`);
  }
  if (syntax.ranges) {
    const sized = syntax.type === 'OCTET STRING' || syntax.type === 'Opaque';
    lines.push(`${indent}${sized ? 'Size' : 'Range'}: ${syntax.type === 'Opaque' ? '' : rangeText(syntax)}`);
  }
  return `${lines.join('\n')}\n`;
}
