import { expect, it } from 'vitest';
import { loadMibs } from '../../src/core/mib/load.js';
import { parseOid } from '../../src/core/protocol/oid.js';
import { parseNotification, type Received } from '../../src/core/traps/notification.js';
import { NotificationJson } from '../../src/output/traps/json.js';
import { NotificationDescriber } from '../../src/output/traps/record.js';
import { COLD_START, LINK_DOWN, v2c } from './support.js';

const describer = new NotificationDescriber(loadMibs());
const SOURCE = { protocol: 'udp', family: 4, address: '192.0.2.7', port: 4000 } as const;
const trap = (oid = COLD_START, more = {}) =>
  ({ ...parseNotification(v2c({ oid }), SOURCE), time: 0, ...more }) as Received;

it('never gives one varbind the text of another, with more of them than the cache holds', () => {
  const json = new NotificationJson(describer);
  const column = parseOid('1.3.6.1.2.1.2.2.1.8');
  const varbinds = Array.from({ length: 10_000 }, (_, n) => [
    { oid: [...column, n], value: { type: 'Integer', value: 2 } },
    { oid: [...column, n], value: { type: 'TimeTicks', value: 2 } },
    { oid: [...column, 1], value: { type: 'Integer', value: n } },
  ]).flat() as Received['varbinds'];
  const expected = JSON.stringify(varbinds.map((varbind) => describer.varbind(varbind)));
  const text = json.text(trap(COLD_START, { varbinds }));
  expect(text.endsWith(`"varbinds":${expected}}`)).toBe(true);
  expect(json.text(trap(COLD_START, { varbinds })) === text).toBe(true);
});

it("never gives one notification another's header", () => {
  const json = new NotificationJson(describer);
  const traps = [
    trap(),
    trap(),
    trap(LINK_DOWN),
    trap(LINK_DOWN, { source: { ...SOURCE, port: 1 } }),
    trap(LINK_DOWN, { time: 5 }),
  ];
  const parts = traps
    .map((each) => JSON.parse(json.text(each)))
    .map(({ time, port, name }) => `${time.slice(-4)} ${port} ${name}`);
  expect(parts).toEqual([
    '000Z 4000 SNMPv2-MIB::coldStart',
    '000Z 4000 SNMPv2-MIB::coldStart',
    '000Z 4000 IF-MIB::linkDown',
    '000Z 1 IF-MIB::linkDown',
    '005Z 4000 IF-MIB::linkDown',
  ]);
});
