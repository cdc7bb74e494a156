import type { Formats, FormatUse } from '../../output/traps/layouts.js';
import type { Config } from '../snmp-conf/config.js';
import type { Complain } from '../snmp-conf/file.js';

const FORMAT = /^(print|syslog|execute)([12]?)[\s=]\s*(.*)$/s;

/** format, format1 and format2. `given` is that of -F, which wins. */
export function readFormats(config: Config, given: string | undefined, complain: Complain): Formats {
  const formats: Formats = {};
  const set = (text: string): boolean => {
    const [, use, version, format] = FORMAT.exec(text) ?? [];
    if (!use) return false;
    if (version !== '2') formats[`${use as FormatUse}1`] = format!;
    if (version !== '1') formats[`${use as FormatUse}2`] = format!;
    return true;
  };
  for (const { name, value, place } of config.directives) {
    if (name === 'format1' || name === 'format2') set(`print${name.at(-1)} ${value}`);
    if (name === 'format' && !set(value))
      complain(place, 'Error', 'format needs print, syslog or execute, and then a format');
  }
  if (given !== undefined && !set(given)) set(`print ${given}`);
  return formats;
}
