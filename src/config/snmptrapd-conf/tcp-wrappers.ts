// snmptrapd asks libwrap about every sender. We do not, so its rules are pointed out (hosts_access(5)).
import { basename } from 'node:path';
import { MEBIBYTE } from '../../core/bytes.js';
import { readTextFile } from '../../core/text-file.js';
import type { Complain } from '../snmp-conf/file.js';

const FILES = ['/etc/hosts.allow', '/etc/hosts.deny'];
const MAX_BYTES = 16 * MEBIBYTE;

/** Warns, once for each file, of the first rule that names snmptrapd or refuses senders for every daemon. */
export function warnOfTcpWrappers(complain: Complain, paths: readonly string[] = FILES): void {
  for (const path of paths) {
    const denies = basename(path) === 'hosts.deny';
    const rule = readRules(path).find(({ text }) => concernsUs(text, denies));
    if (!rule) continue;
    const advice = 'Limit senders with the SOURCE of authCommunity, sourceFilterAddress or a firewall.';
    complain(
      `${path}: line ${rule.line}`,
      'Warning',
      `snmptrapd obeys this rule, and snmpkit does not. ${advice}`,
    );
  }
}

function concernsUs(rule: string, denies: boolean): boolean {
  const [list = '', ...rest] = rule.toLowerCase().split(':');
  if (rest.length === 0 || list.startsWith('#')) return false;
  const daemons = list.split(/[\s,]+/).map((word) => word.replace(/@.*/, ''));
  const refuses = denies || rest.at(-1)!.trim() === 'deny';
  return daemons.includes('snmptrapd') || (refuses && daemons.includes('all'));
}

/** A backslash at the end of a line joins the next to it. As for libwrap, a file that cannot be read is empty. */
function readRules(path: string): { line: number; text: string }[] {
  let lines: string[] = [];
  try {
    lines = readTextFile(path, MAX_BYTES).split('\n');
  } catch {}
  const rules: { line: number; text: string }[] = [];
  for (const [n, text] of lines.entries()) {
    const last = rules.at(-1);
    if (last?.text.endsWith('\\')) last.text = last.text.slice(0, -1) + text;
    else rules.push({ line: n + 1, text });
  }
  return rules;
}
