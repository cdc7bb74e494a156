import type { Link } from './broker.js';
import { publish } from './publish.js';
import type { ScheduledJob } from './schedule.js';

/** The limits on a message count its headers, and a stream's own counts the subject too. */
const OVERHEAD = 1024;
/** The server closes a connection that sends a line of over 4096 bytes, and the subject is in that line. */
const MAX_TOKEN = 512;
const LINE_FEED = 0x0a;

/**
 * Publishes the JSON Lines of one poll, in as many messages of `limit` bytes as they need.
 * Resolves to false if the stream had this round of the job already.
 */
export async function publishSamples(
  link: Link,
  { id, job }: ScheduledJob,
  round: number,
  lines: Buffer,
  limit: number,
): Promise<boolean> {
  const topic = subjectToken(job.name);
  const parts = splitLines(lines, limit - OVERHEAD);
  let isNew = false;
  for (const [at, body] of parts.entries()) {
    const headers = { 'Snmpkit-Part': `${at + 1}/${parts.length}` };
    if (await publish(link, { kind: 'samples', topic, id: `${id}.${round}.${at}`, body, headers }))
      isNew = true;
  }
  return isNew;
}

/** A name as one token of a subject, in which dots, blanks, `*` and `>` have meanings. */
function subjectToken(name: string): string {
  const escaped = (text: string): string =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
  return name.replace(/[^\w-]+/g, escaped).slice(0, MAX_TOKEN);
}

/** A line that is over the limit by itself is a part of its own. */
function splitLines(lines: Buffer, limit: number): Buffer[] {
  const parts: Buffer[] = [];
  for (let start = 0; start < lines.length; ) {
    const last = lines.lastIndexOf(LINE_FEED, start + Math.max(0, limit - 1));
    const end = (last >= start ? last : lines.indexOf(LINE_FEED, start)) + 1 || lines.length;
    parts.push(lines.subarray(start, end));
    start = end;
  }
  return parts;
}
