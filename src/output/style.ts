import type { OidFormat } from '../core/mib/names/namer.js';

/** What net-snmp's -O letters and their snmp.conf directives choose. */
export interface OutputStyle {
  readonly oidFormat: OidFormat;
  readonly numericIndexes: boolean;
  readonly escapeQuotes: boolean;
  readonly extendedIndex: boolean;
  readonly strings: 'guess' | 'ascii' | 'hex';
  readonly padHex: boolean;
  /** Text beside each line of hex. */
  readonly hexText: boolean;
  /** Bytes on a line of hex, or 0 for one line. */
  readonly hexLineLength: number;
  readonly numericEnums: boolean;
  readonly numericTicks: boolean;
  readonly noUnits: boolean;
  readonly ignoreHints: boolean;
  /** No type before a value, and no equals sign. */
  readonly quick: boolean;
  /** An equals sign even when `quick`, and no notice of a wrong type. */
  readonly quickEquals: boolean;
  readonly valueOnly: boolean;
  /** The flags, width and precision of printf's %f. */
  readonly precision: string;
}

export const DEFAULT_STYLE: OutputStyle = {
  oidFormat: 'module',
  numericIndexes: false,
  escapeQuotes: false,
  extendedIndex: false,
  strings: 'guess',
  padHex: false,
  hexText: false,
  hexLineLength: 16,
  numericEnums: false,
  numericTicks: false,
  noUnits: false,
  ignoreHints: false,
  quick: false,
  quickEquals: false,
  valueOnly: false,
  precision: '',
};
