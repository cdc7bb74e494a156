import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadMibs } from '../../src/core/mib/load.js';
import { Namer } from '../../src/core/mib/names/namer.js';
import { resolveOid } from '../../src/core/mib/names/resolve.js';
import { Describer } from '../../src/core/mib/values/describer.js';
import { parseOid } from '../../src/core/protocol/oid.js';
import { NULL } from '../../src/core/protocol/value.js';
import { at, mib } from './fixture.js';

const indexOf = (suffix) => new Describer(mib).varbind({ oid: at(suffix), value: NULL }).index;
const errorOf = (text) => {
  try {
    return resolveOid(mib, text);
  } catch (error) {
    return error;
  }
};

describe('an index', () => {
  it('is shown as numbers where it does not decode', () => {
    expect(new Namer(mib).format(at('4.1.4.1.9.10.0'))).toBe('SHOW-MIB::hostHops.ipv4.9.10.0');
    expect(new Namer(mib).format(at('5.1.2.1.2.3'))).toBe('SHOW-MIB::stationPort.1.2.3');
  });

  it.each(['5.1.2.1.2.3', '5.1.2.1.2.3.4.5.6.7', '5.1.2.1.2.3.4.5.256', '4.1.4.1.9.10.0', '2.1.3'])(
    'is left out of a record unless it decodes exactly: %s',
    (suffix) => expect(indexOf(suffix)).toBeUndefined(),
  );

  it('has no length when IMPLIED, and is the base row’s under AUGMENTS', () => {
    expect(indexOf('2.1.3.7.97.98')).toEqual({ userRealm: 7, userName: 'ab' });
    expect(indexOf('3.1.1.7.97.98')).toEqual({ userRealm: 7, userName: 'ab' });
    expect(new Namer(mib).format(at('3.1.1.7.97.98'))).toBe("SHOW-MIB::loginCount.7.'ab'");
  });

  it('gives addresses in their usual form', () => {
    expect(indexOf('5.1.2.2.0.0.0.10.11')).toEqual({ stationMac: '2:0:0:0:a:b' });
    expect(indexOf('4.1.4.1.4.65.66.67.68.0').hostAddress).toBe('65.66.67.68');
    expect(indexOf(`4.1.4.2.16.32.1.13.184.${'0.'.repeat(11)}1.0`).hostAddress).toBe('2001:db8::1');
    expect(indexOf('4.1.4.16.4.104.111.115.116.0').hostAddress).toBe('host');
  });
});

describe('a Namer', () => {
  const oids = fc
    .array(fc.constantFrom(0, 1, 2, 3, 4, 5, 97, 300), { maxLength: 9 })
    .map((arcs) => [...at('0').slice(0, -1), ...arcs]);

  it('names an OID the same whatever it named before', () => {
    const used = new Namer(mib);
    fc.assert(
      fc.property(oids, (oid) => used.format(oid) === new Namer(mib).format(oid)),
      { numRuns: 2000 },
    );
  });

  it('writes names with numeric indexes that read back as the same OID', () => {
    const namer = new Namer(mib, { oidFormat: 'module', numericIndexes: true, escapeQuotes: false });
    fc.assert(
      fc.property(
        oids,
        (oid) => void expect(resolveOid(mib, namer.format(oid), { unchecked: true })).toEqual(oid),
      ),
    );
  });

  it('sees a module that is loaded later', () => {
    const growing = loadMibs({ folders: [], modules: ['SNMPv2-SMI'], allBuiltIn: false, cache: false });
    const namer = new Namer(growing);
    const oid = parseOid('1.3.6.1.2.1.2.1.0');
    expect(namer.format(oid)).toBe('SNMPv2-SMI::mib-2.2.1.0');
    growing.load('IF-MIB');
    expect(namer.format(oid)).toBe('IF-MIB::ifNumber.0');
  });
});

describe('a name', () => {
  it.each([
    ['showState.0', '1.1.0'],
    ['SHOW-MIB::showScalars.showState.0', '1.1.0'],
    ['showstate', '1.1'],
    ["userNote.7.'a.b'", '2.1.4.7.97.46.98'],
    ['hostHops.dns."h"."\\"ü"', '4.1.4.16.1.104.3.34.195.188'],
  ])('%s is read', (text, suffix) => expect(resolveOid(mib, text)).toEqual(at(suffix)));

  it.each([
    ['showStaet.0', 'Did you mean showState?'],
    ['showScalars.showVolt.0', 'Did you mean showVolts?'],
    ['SNMPv2-SMI::showState.0', 'Did you mean SHOW-MIB::showState?'],
    ['userNote.100', 'userRealm (Integer32), which takes 1..99'],
    ['userNote.1."a"', 'single quotes'],
  ])('%s is refused with a hint', (text, hint) => {
    expect(errorOf(text).code).toBe('UNKNOWN_NAME');
    expect(errorOf(text).hint).toContain(hint);
  });

  it.each(['1.3.4294967296', `1${'.3'.repeat(128)}`, `showBytes."${'x'.repeat(200_000)}"`])(
    'past the limits of an OID is refused (%#)',
    (text) => expect(errorOf(text).code).toBe('INVALID_OID'),
  );
});
