import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadExporterConfig } from '../../src/config/exporter/load.js';
import { compareOids } from '../../src/core/protocol/oid.js';
import { folder, run } from '../support/run.js';
import { has, which } from '../support/tools.js';
import { dotted, load, MIBS, PLANT } from './config-support.js';

/** One module, in YAML's flow style. */
function generate(definition: string) {
  const { modules, warnings } = load(`modules:\n  m: {${definition}}`);
  const module = modules.get('m')!;
  const metric = (name: string) => module.metrics.find((each) => each.name === name)!;
  return { ...module, walk: dotted(module.walk), get: dotted(module.get), metric, warnings };
}

const byPump = (column: string, more = '') => `{source_indexes: [pumpIndex], lookup: ${column}${more}}`;

describe.runIf(has('prometheus-snmp-exporter'))("beside snmp_exporter's generator", () => {
  it.each(
    Object.entries({
      'every type of value': 'walk: [unit]',
      scalars: `walk: [unitName, unitAge, ${PLANT}.1.12]`,
      'every type of index':
        'walk: [pumpTable, motorTable, valveEntry, peerTable, strayTable, badgeTable, unitAge]',
      'subtrees that overlap': `walk: [pumpLitres, pumpTable, ${PLANT}.2.1.4.7, pumpTable]`,
      instances: `walk: [${PLANT}.2.1.4.7, ${PLANT}.2.1.4.12], lookups: [${byPump('pumpName')}]`,
      lookups: `walk: [motorTable, valveOpen, hallTable], lookups: [${byPump('pumpName', ', drop_source_indexes: true')}, ${byPump(`${PLANT}.2.1.3`)}]`,
      'chained lookups': `walk: [motorHeat], lookups: [${byPump('pumpHall')}, {source_indexes: [pumpHall], lookup: hallName, drop_source_indexes: yes}]`,
      overrides: `walk: [unit, pumpTable, peerTable, strayTable], lookups: [${byPump('pumpName')}], overrides: {
        pumpName: {ignore: true, type: OctetString}, pumpState: {type: EnumAsStateSet}, peerRole: {type: EnumAsInfo},
        peerAddress: {type: InetAddressMissingSize}, strayAddress: {type: DisplayString}, unitBlob: {type: Double},
        unit_port: {ignore: true}, ${PLANT}.1.7: {type: DisplayString}, unitModel: {type: InetAddressIPv4}}`,
      settings: `walk: [unitAge], max_repetitions: 7, retries: 0, timeout: 1m2.5s, use_unconnected_udp_socket: true,
        version: 3, auth: {username: u, security_level: authPriv, password: auth-secret, auth_protocol: SHA256,
        priv_password: priv-secret, priv_protocol: AES256C, context_name: c}`,
    }),
  )('makes the same module of %s', async (_, definition) => {
    const text = `modules:\n  m: {${definition}}`;
    const cwd = folder({ 'generator.yml': text });
    const made = await run(which('prometheus-snmp-generator')!, ['generate'], {
      cwd,
      env: { MIBDIRS: MIBS },
    });
    expect(made.code, made.stderr).toBe(0);
    const theirs = loadExporterConfig([join(cwd, 'snmp.yml')]).modules.get('m')!;
    expect(theirs.metrics).not.toEqual([]);
    expect(comparable(load(text).modules.get('m')!)).toEqual(comparable(theirs));
  });
});

/** Order is left aside, and so is the difference between none and an empty map. */
function comparable(module) {
  return {
    ...module,
    walk: module.walk.toSorted(compareOids),
    get: module.get.toSorted(compareOids),
    metrics: module.metrics
      .toSorted((a, b) => compareOids(a.oid, b.oid))
      .map((metric) => ({
        ...metric,
        lookups: metric.lookups.map((each) => ({ ...each, enumValues: [...(each.enumValues ?? [])] })),
      })),
  };
}

const EXTRACT = "regex_extracts: {'': [{regex: '(.*)'}]}";

describe('generator.yml', () => {
  it('extracts from a number that is read as text, with no warning', () => {
    const module = generate(`walk: [unitAge], overrides: {unitAge: {type: DisplayString, ${EXTRACT}}}`);
    expect(module.metric('unitAge').regexExtracts.size).toBe(1);
    expect(module.warnings).toEqual([]);
  });

  it('takes names with a module or an instance, and a leading dot', () => {
    const module = generate(`walk: ["IF-MIB::ifMtu.3", sysUpTime.0, .${PLANT}.4, ACME-PLANT-MIB::unitName]`);
    expect(module.walk).toEqual([`${PLANT}.4`]);
    expect(module.get).toEqual(['1.3.6.1.2.1.1.3.0', '1.3.6.1.2.1.2.2.1.4.3', `${PLANT}.1.1.0`]);
    expect(module.metrics.map(({ name }) => name)).toEqual([
      'sysUpTime',
      'ifMtu',
      'unitName',
      'hallIndex',
      'hallName',
    ]);
  });

  it('applies the overrides of later releases', () => {
    const { metric } = generate(`walk: [unit, motorHeat], overrides: {
      ACME-PLANT-MIB::motorHeat: {name: motor_celsius, help: How hot, scale: .1, offset: -273.15},
      unitName: {type: ParseDateAndTime, datetime_pattern: '%d/%m/%Y'}, unitAge: ,
      unitRelease: {display_hint: '@mib'}, unitModel: {display_hint: 1x-}, ${PLANT}.1.3: {ignore: true}}`);
    expect(metric('motor_celsius')).toMatchObject({ help: 'How hot', scale: 0.1, offset: -273.15 });
    expect(metric('unitName')).toMatchObject({ type: 'ParseDateAndTime', datetimePattern: '%d/%m/%Y' });
    expect(metric('unitAge')).toMatchObject({ type: 'gauge', scale: 1, offset: 0 });
    expect(metric('unitRelease').displayHint).toBe('1d.1d.1d');
    expect(metric('unitModel').displayHint).toBe('1x-');
    expect(metric('unitClock')).toBeUndefined();
  });

  it('joins the overrides that an object has under its different names', () => {
    const module = generate(`walk: [ifMtu, unit-port], overrides: {unit_port: {ignore: true},
      ifMtu: {scale: 8, name: bare}, RFC1213-MIB::ifMtu: {name: mtu_bits}}`);
    expect(module.metrics).toMatchObject([{ name: 'mtu_bits', scale: 8 }]);
    expect(module.warnings).toEqual([]);
  });

  it("keeps one module's overrides from another", () => {
    const { modules } = load(`modules:
      a: {walk: [pumpState], overrides: {pumpState: {type: EnumAsInfo}}}
      b: {walk: [pumpState]}`);
    expect([...modules.values()].map(({ metrics }) => metrics[0]!.type)).toEqual(['EnumAsInfo', 'gauge']);
  });

  it('gives a lookup its hint and the names of its numbers', () => {
    const { metric } = generate(`walk: [motorHeat], overrides: {pumpState: {type: EnumAsInfo}},
      lookups: [${byPump('pumpName', ", display_hint: '@mib'")}, ${byPump('pumpState')}]`);
    const [name, state] = metric('motorHeat').lookups;
    expect(name!.displayHint).toBe('32t');
    expect(state!.enumValues!.get(-1)).toBe('off');
  });

  it("walks a lookup's column whole where the instances are another table's", () => {
    const module = generate(`walk: [motorHeat.4],
      lookups: [${byPump('pumpHall')}, {source_indexes: [pumpHall], lookup: hallName}]`);
    expect(module).toMatchObject({ walk: [`${PLANT}.4.1.2`], get: [`${PLANT}.2.1.5.4`, `${PLANT}.3.1.2.4`] });
  });

  it('reads an index of a given size, and an address that is two places after its type', () => {
    const { metric } = generate('walk: [badgeUses, routeUses], overrides: {badgeCode: {fixed_size: 4}}');
    expect(metric('badgeUses').indexes).toMatchObject([{ fixedSize: 4 }]);
    expect(metric('routeUses').indexes.map(({ type }) => type)).toEqual(['gauge', 'gauge', 'OctetString']);
  });

  it('turns a static filter into gets, for all that its lookup labels', () => {
    const module = generate(`walk: [motorHeat, hallName], lookups: [${byPump('pumpName')}],
      filters: {static: [{targets: [pumpName], indices: ["2", 10]}]}`);
    expect(module.walk).toEqual([`${PLANT}.4.1.2`]);
    expect(module.get).toEqual(
      ['2.1.2.2', '2.1.2.10', '3.1.2.2', '3.1.2.10'].map((end) => `${PLANT}.${end}`),
    );
    expect(module.warnings).toEqual([]);
  });

  it('passes on a dynamic filter, by names or numbers', () => {
    const [filter] = generate(`walk: [motorHeat],
      filters: {dynamic: [{oid: pumpState, targets: [${PLANT}.3.1.2], values: [1]}]}`).filters;
    expect(dotted([filter!.oid, ...filter!.targets])).toEqual([`${PLANT}.2.1.3`, `${PLANT}.3.1.2`]);
    expect(filter!.values.map((value) => value.pattern())).toEqual(['1']);
  });

  it.each([
    ['walk: [strayTable]', /2:14: warning: walk: strayAddress, .* follows no InetAddressType/],
    ['walk: [snmpDomains]', /nothing to read under snmpDomains.*snmpkit mib add/],
    [`walk: [unitAge], lookups: [${byPump('pumpName')}]`, /no metric has its source_indexes/],
    ['walk: [unitAge], overrides: {unitAeg: {scale: 2}}', /no MIB defines unitAeg/],
    [`walk: [unitAge], overrides: {unitAge: {${EXTRACT}}}`, /unitAge is of type gauge; add "type: Disp/],
    [`walk: [unitName], overrides: {unitName: {offset: 1, ${EXTRACT}}}`, /scale and offset do not apply/],
    ['walk: [motorTable], filters: {static: [{targets: [motorHeat], indices: [1]}]}', /is read whole/],
  ])('warns of what has no effect in %s', (definition, warning) => {
    expect(generate(definition).warnings).toEqual([expect.stringMatching(warning)]);
  });

  it.each([
    ['walk: [pumpTabel]', 'a.yml:2:14: walk: no MIB defines pumpTabel; write pumpTable if that was meant'],
    [
      'walk: [1.3.6.1.4.1.32473.99]',
      'no MIB defines 1.3.6.1.4.1.32473.99; add its MIB with `snmpkit mib add FILE`',
    ],
    ['walk: [NO-MIB::ifMtu]', 'no MIB defines NO-MIB::ifMtu; add its MIB'],
    ['walk: [IP-MIB::ifMtu]', 'it is in IF-MIB'],
    ['walk: [1..3]', 'walk: expected a name such as'],
    ['walk: unit', 'walk: expected a list'],
    ['retries: 1', 'expected "walk" in a module'],
    [`walk: [motorHeat], lookups: [${byPump('pumpTable')}]`, 'lookup: expected a column'],
    ['walk: [unit], lookups: [{lookup: pumpName}]', 'expected "source_indexes"'],
    ['walk: [unit], overrides: {unitAge: {type: Gauge}}', 'type: expected gauge'],
    ['walk: [unit], overrides: {unitAge: {name: a b}}', 'name: expected a metric name'],
    ['walk: [unit], overrides: {unitAge: {ignored: true}}', 'expected "ignore"'],
    ['walk: [unit], filters: {static: [{targets: [pumpName]}]}', 'expected "indices"'],
  ])('refuses %s', (definition, message) => {
    expect(() => generate(definition)).toThrow(message);
  });
});

describe('a module whose MIB is missing', () => {
  const file = 'modules:\n  ups: {walk: [voltronBattery]}\n  pumps: {walk: [pumpTable]}';

  it('is left out where that is allowed, and the others work', () => {
    const { modules, unavailable, warnings } = load(file, { mayLackMibs: (name) => name === 'ups' });
    expect([...modules.keys()]).toEqual(['pumps']);
    expect(unavailable.get('ups')).toContain('snmpkit mib add');
    expect(warnings).toEqual([
      expect.stringMatching(/^a\.yml:2:16: warning: .*voltronBattery.*the module ups is left out$/),
      'warning: left out for lack of a MIB: ups',
    ]);
  });

  it('is a mistake otherwise, or if no module is left', () => {
    expect(() => load(file, { mayLackMibs: (name) => name === 'pumps' })).toThrow('a.yml:2:16: walk:');
    expect(() => load(file.replace('pumpTable', 'voltronFan'), { mayLackMibs: () => true })).toThrow(
      'no module has',
    );
  });
});
