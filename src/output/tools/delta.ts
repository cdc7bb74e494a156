import { appendFileSync } from 'node:fs';
import { toByteText } from '../../core/byte-text.js';
import { formatOid, type Oid } from '../../core/protocol/oid.js';
import { fileError } from '../../core/text-file.js';
import type { Change } from '../../core/tools/delta.js';
import { formatFloat } from '../float.js';
import type { ResultWriter } from './writer.js';

export interface DeltaLayout {
  /** In seconds. */
  readonly period: number;
  readonly perSecond: boolean;
  readonly showsMax: boolean;
  readonly isTable: boolean;
  readonly timestamps: 'none' | 'minutes' | 'seconds';
  /** Each object has a file of its own, in place of standard output. */
  readonly toFiles: boolean;
}

export interface NamedChange extends Change {
  readonly name: string;
  /** A sum has none. */
  readonly oid: Oid | undefined;
}

export const DELTA_COLUMNS: readonly string[] = ['time', 'oid', 'name', 'delta', 'amount', 'peak', 'max'];

export class DeltaPrinter {
  readonly #writer: ResultWriter;
  readonly #layout: DeltaLayout;
  readonly #agent: string;

  constructor(writer: ResultWriter, layout: DeltaLayout, agent: string) {
    this.#writer = writer;
    this.#layout = layout;
    this.#agent = agent;
  }

  begin(names: readonly string[]): void {
    const { isTable, toFiles, timestamps } = this.#layout;
    const heading = [timestamps === 'none' ? '' : this.#agent, ...names].join('\t');
    this.#writer.write(isTable && !toFiles ? [toByteText(heading)] : []);
  }

  /** What one period brought. */
  print(time: Date, changes: readonly NamedChange[]): void {
    const { isTable, toFiles } = this.#layout;
    const stamp = this.#timestamp(time);
    // Each part of a line opens with its separator, which the first does not need.
    const line = (change: NamedChange): string =>
      `${stamp}${isTable ? '' : ` ${change.name}`}${this.#figures(change)}`.slice(1);
    if (toFiles) {
      for (const change of changes) this.#append(change.name, line(change));
      return;
    }
    const row =
      changes.length === 0 ? '' : stamp.slice(1) + changes.map((each) => this.#figures(each)).join('');
    const records = changes.map(({ oid, name, delta, amount, peak = null, max }) => ({
      time: time.toISOString(),
      oid: oid ? formatOid(oid) : null,
      name,
      delta: `${delta}`,
      amount,
      peak,
      max,
    }));
    this.#writer.write((isTable ? [row] : changes.map(line)).map(toByteText), records);
  }

  #figures({ delta, amount, peak, max }: Change): string {
    const { period, perSecond, isTable, showsMax } = this.#layout;
    const number = (value: number): string => formatFloat(value, perSecond ? '.2' : '.0');
    const unit = perSecond ? ' /sec: ' : ` /${period} sec: `;
    const tail = showsMax ? `\t(Max: ${number(max)})` : '';
    if (peak !== undefined) return `${unit}${number(amount)}\t(${period} sec Peak: ${number(peak)})${tail}`;
    if (isTable) return `\t${formatFloat(amount, '.2')}${tail}`;
    return `${unit}${perSecond ? number(amount) : delta}${tail}`;
  }

  #timestamp(time: Date): string {
    const { timestamps } = this.#layout;
    if (timestamps === 'none') return '';
    const clock = time.toTimeString().slice(0, timestamps === 'seconds' ? 8 : 5);
    return ` [${clock} ${time.getMonth() + 1}/${time.getDate()}]`;
  }

  #append(name: string, line: string): void {
    // An index or a socket's path may hold a slash, which must not lead to another folder.
    const path = `${this.#agent}-${name}`.replace(/[/\\]/g, '_');
    try {
      appendFileSync(path, `${line}\n`);
    } catch (cause) {
      throw fileError('write', path, cause);
    }
  }
}
