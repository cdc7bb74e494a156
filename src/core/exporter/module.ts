// A module says what to read from a target, and which series to make of it. The names are snmp.yml's.
import type { RE2JS } from 're2js';
import type { Oid } from '../protocol/oid.js';

export interface Module {
  /** Subtrees. */
  readonly walk: readonly Oid[];
  /** Instances. */
  readonly get: readonly Oid[];
  readonly filters: readonly DynamicFilter[];
  readonly metrics: readonly Metric[];
  readonly walkParameters: WalkParameters;
}

export interface WalkParameters {
  /** The most that a request asks for. Absent, the walk finds the size by itself. */
  readonly maxRepetitions?: number | undefined;
  readonly retries: number;
  /** For each attempt at a request. */
  readonly timeoutMs: number;
  readonly allowNonincreasingOids: boolean;
  /** Whether a reply may come from another address than the target's. */
  readonly useUnconnectedUdpSocket: boolean;
}

export const DEFAULT_WALK_PARAMETERS: WalkParameters = {
  retries: 3,
  timeoutMs: 5000,
  allowNonincreasingOids: false,
  useUnconnectedUdpSocket: false,
};

/** Of the columns `targets`, reads only the rows whose value in the column `oid` matches one of `values`. */
export interface DynamicFilter {
  readonly oid: Oid;
  readonly targets: readonly Oid[];
  readonly values: readonly RE2JS[];
}

/** What can be written as a label, and so be an index or the result of a lookup. */
const LABEL_TYPES = [
  'gauge',
  'counter',
  'Integer',
  'Integer32',
  'OctetString',
  'DisplayString',
  'PhysAddress48',
  'Bits',
  'EnumAsInfo',
  'InetAddressIPv4',
  'InetAddressIPv6',
  'InetAddress',
  'InetAddressMissingSize',
  'LldpPortId',
] as const;

export const METRIC_TYPES = [
  ...LABEL_TYPES,
  'Float',
  'Double',
  'DateAndTime',
  'ParseDateAndTime',
  'NTPTimeStamp',
  'EnumAsStateSet',
] as const;

export type MetricType = (typeof METRIC_TYPES)[number];

/** The names of an enumeration's numbers, or of bits. Empty where there are none. */
export type EnumValues = ReadonlyMap<number, string>;

export interface Metric {
  readonly name: string;
  /** The object's, without an instance. */
  readonly oid: Oid;
  readonly type: MetricType;
  readonly help: string;
  readonly indexes: readonly Index[];
  readonly lookups: readonly Lookup[];
  /** By the suffix that the series adds to `name`. The first extract that gives a number is used. */
  readonly regexExtracts: ReadonlyMap<string, readonly RegexExtract[]>;
  readonly enumValues: EnumValues;
  /** The value is multiplied by `scale`, and then `offset` is added. They are 1 and 0 by default. */
  readonly scale: number;
  readonly offset: number;
  /** For ParseDateAndTime, in strptime's notation. */
  readonly datetimePattern?: string | undefined;
  /** An RFC 2579 DISPLAY-HINT for an OctetString. */
  readonly displayHint?: string | undefined;
}

export interface Index {
  readonly labelName: string;
  /** One that is not in `LABEL_TYPES` is read as an OctetString. */
  readonly type: MetricType;
  /** The length of a string that has no length before it, or 0. */
  readonly fixedSize: number;
  readonly implied: boolean;
  readonly enumValues: EnumValues;
}

/** Sets `labelName` to the value at `oid` and the indexes that `labels` name. With no `labels`, removes it. */
export interface Lookup {
  readonly labels: readonly string[];
  readonly labelName: string;
  /** Empty in a lookup that removes a label. */
  readonly oid: Oid;
  readonly type?: MetricType | undefined;
  readonly enumValues?: EnumValues | undefined;
  readonly displayHint?: string | undefined;
}

export interface RegexExtract {
  /** Searched for as it stands: the reader of the file adds any anchors. */
  readonly regex: RE2JS;
  /** A number once `$1`, `${1}` and `${name}` are replaced, as in Go's `Regexp.Expand`. */
  readonly value: string;
}
