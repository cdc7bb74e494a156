// snmptrapd's layouts: the configured format for a use and a version, or else its own.
import { formatTicks } from '../../core/mib/values/display.js';
import { type Received, v2Varbinds } from '../../core/traps/notification.js';
import { type FieldContext, subType } from './fields.js';
import { compileFormat, type Format } from './format.js';

export type FormatUse = 'print' | 'syslog' | 'execute';
/** As `format` names them: 1 is for v1 traps, and 2 for the rest. */
export type Formats = Partial<Record<`${FormatUse}${1 | 2}`, string>>;

const STAMP = '%.4y-%.2m-%.2l %.2h:%.2j:%.2k';
const DEFAULTS = {
  print2: `${STAMP} %B [%b]:\n%v\n`,
  syslog1: '%a: %W Trap (%q) Uptime: %#T%#v\n',
  syslog2: '%B [%b]: Trap %#v\n',
  execute: '%B\n%b\n%V\n%v\n',
} as const;

export function logLayout(use: 'print' | 'syslog', formats: Formats, context: FieldContext): Format {
  const first = formats[`${use}1`] ?? (use === 'syslog' ? DEFAULTS.syslog1 : undefined);
  return byVersion(
    first === undefined ? plainV1(context) : compileFormat(first, context),
    compileFormat(formats[`${use}2`] ?? DEFAULTS[`${use}2`], context),
  );
}

/** A handler's input, in which a v1 trap is converted unless it has a format of its own. */
export function handlerLayout(own: string | undefined, formats: Formats, context: FieldContext): Format {
  const format = own ?? formats.execute2 ?? DEFAULTS.execute;
  const converted = compileFormat(format, { ...context, varbindsOf: v2Varbinds });
  if (own !== undefined || formats.execute1 === undefined) return converted;
  return byVersion(compileFormat(formats.execute1, context), converted);
}

function byVersion(v1: Format, v2: Format): Format {
  const pick = ({ pdu }: Received): Format => (pdu.type === 'Trap' ? v1 : v2);
  return {
    render: (notification) => pick(notification).render(notification),
    addressesToName: (notification) => pick(notification).addressesToName(notification),
  };
}

/** No format gives this one: its sub-type has no dot, its uptime follows -O, and each varbind a tab before it. */
function plainV1(context: FieldContext): Format {
  const head = compileFormat(`${STAMP} %a [%a] (via %b) %P\n\t%N %W Trap (`, context);
  const tail = compileFormat('\n%V\t%#v\n', context);
  const { numericTicks, quick } = context.text.style;
  const middle = (each: Received): string => {
    const { uptime = 0 } = each;
    return `${subType(each, context.text).replace(/^\./, '')}) Uptime: ${numericTicks ? uptime : formatTicks(uptime, quick)}`;
  };
  return {
    render: (each) => head.render(each) + middle(each) + tail.render(each),
    addressesToName: () => [],
  };
}
