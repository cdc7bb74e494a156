// A module that is cut from an RFC or a draft keeps the footer and the header of each page, even inside a clause.
import type { Report } from './ast.js';

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\\.?';
/** Anything but SMI: no string, comment, list or assignment. */
const PROSE = '(?:(?!--|::=)[^\\n"{}]){0,120}';
const ENDS_IN_DATE = `${PROSE}${MONTH}(?: \\d\\d?)?,? (?:19|20)\\d\\d[ \\t]*$`;
/** A footer with the header that follows it, a header after a form feed, or one that names its document. */
const PAGE_BREAK = new RegExp(
  `^${PROSE}\\[Page +\\d+\\][ \\t\\f]*$(?:\\s{1,200}^(?:RFC|Internet[- ]Draft|INTERNET[- ]DRAFT)\\b${PROSE}$|\\s{1,200}^${ENDS_IN_DATE})?|` +
    `\\f\\s{0,200}${ENDS_IN_DATE}|^[ \\t]*RFC ?\\d+ ${ENDS_IN_DATE}`,
  'gm',
);

/** The text up to `end`, with blanks for the page breaks from `start` on, so that all else keeps its offset. */
export function withoutPageBreaks(text: string, start: number, end: number, report: Report): string {
  const module = text.slice(start, end);
  // Few files have any, and the search is slow.
  if (!module.includes('[Page ') && !module.includes('\f') && !module.includes('\nRFC '))
    return text.slice(0, end);
  const blanked = module.replace(PAGE_BREAK, (found, at: number) => {
    report('warning', start + at, "a page's footer or header is not part of the module");
    return found.replace(/[^\n]/g, ' ');
  });
  return text.slice(0, start) + blanked;
}
