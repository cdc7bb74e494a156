// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files have variables of that form
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findFiles } from '../../src/config/exporter/globs.js';
import { loadExporterConfig } from '../../src/config/exporter/load.js';
import { folder } from '../support/run.js';
import { dotted, load } from './config-support.js';

const withMetric = (fields: string, type = 'gauge') =>
  `modules:\n  m:\n    metrics:\n    - {name: a, oid: 1.3, type: ${type}, ${fields}}`;
const metricOf = (fields: string) => load(withMetric(fields)).modules.get('m')!.metrics[0]!;

describe('with no file', () => {
  it('has if_mib, with the three names of an interface on each of its series', () => {
    const { auths, modules } = loadExporterConfig([]);
    expect(Object.fromEntries(auths)).toEqual({
      public_v1: { version: '1', community: 'public' },
      public_v2: { version: '2c', community: 'public' },
    });
    const metrics = new Map(modules.get('if_mib')!.metrics.map((metric) => [metric.name, metric]));
    // ifTable has 22 columns and ifXTable 19. Three are labels only, and there are two scalars.
    expect(metrics.size).toBe(40);
    expect(metrics.get('ifType')!.type).toBe('EnumAsInfo');
    expect(metrics.get('ifHCInOctets')).toMatchObject({
      type: 'counter',
      indexes: [{ labelName: 'ifIndex' }],
      lookups: ['ifName', 'ifDescr', 'ifAlias'].map((labelName) => ({ labelName, type: 'DisplayString' })),
    });
  });

  it('has it beside a file of auths too, but no community of its own then', () => {
    const { auths, modules } = load('auths: {site: {community: s}}');
    expect([...auths.keys()]).toEqual(['site']);
    expect(modules.has('if_mib')).toBe(true);
  });
});

describe('snmp.yml', () => {
  it('is read in the old form, where a module has its auth', () => {
    const { modules } = load(`
a: &base {walk: [1.3.6], metrics: [], version: 1, auth: {community: 007}}
b: {<<: *base, version: 2, timeout: 1m30s, retries: 0, max_repetitions: 5, allow_nonincreasing_oids: Yes}
c: {get: [1.30], metrics: []}`);
    expect(modules.get('a')!.auth).toEqual({ version: '1', community: '007' });
    expect(modules.get('b')).toMatchObject({
      auth: { version: '2c', community: '007' },
      walk: [[1, 3, 6]],
      walkParameters: { timeoutMs: 90_000, retries: 0, maxRepetitions: 5, allowNonincreasingOids: true },
    });
    expect(dotted(modules.get('c')!.get)).toEqual(['1.30']);
    expect(modules.get('c')!.walkParameters).toMatchObject({ timeoutMs: 5000, retries: 3 });
  });

  it('mixes with a generator.yml and a file of auths, in any encoding', () => {
    const { auths, modules } = load({
      'auths.yml': Buffer.from('\ufeffauths:\r\n  site:\r\n    community: s\r\n', 'utf16le'),
      'snmp.yml': withMetric(''),
      'generator.yml': 'common: &common {retries: 1}\nmodules: {g: {<<: *common, walk: [ifMtu]}}',
    });
    expect([...auths.keys(), ...modules.keys()]).toEqual(['site', 'm', 'g']);
    expect(modules.get('g')!.walkParameters.retries).toBe(1);
  });

  it('keeps a long help', () => {
    expect(metricOf(`help: ${'x'.repeat(5000)}`).help).toHaveLength(5000);
  });

  it('opens no MIB', () => {
    expect(load(withMetric(''), { openMibs: () => expect.fail() }).modules.size).toBe(1);
  });

  it.each([
    [withMetric('', 'gage'), 'a.yml:4:27: type: expected one of gauge, '],
    [withMetric('indexs: []'), 'unknown key "indexs" in a metric: expected "indexes"'],
    [withMetric('indexes: [{labelname: "a\\"b", type: gauge}]'), 'labelname: expected a label name'],
    [withMetric('lookups: [{labels: [i], labelname: l}]'), 'expected "oid" in a lookup'],
    [withMetric('enum_values: {up: 1}'), 'expected a whole number as the key'],
    [withMetric('scale: 1/8'), 'scale: expected a number'],
    [withMetric('', 'ParseDateAndTime'), 'needs a datetime_pattern'],
    [withMetric('regex_extracts: {a b: []}'), 'regex_extracts: expected letters'],
    ['m: {metrics: [], walk: [ifTable]}', 'walk: expected an OID in numbers'],
    ['m: {metrics: [], timeout: 10}', 'timeout: expected a time with its unit'],
    ['m: {metrics: [], timeout: 5 s}', 'timeout: expected a time with its unit'],
    ['m: {metrics: [], version: 4}', 'version: expected 1, 2 or 3'],
    ['m: {metrics: [], filters: [{oid: 1.3, targets: [1.3]}]}', 'expected "values" in a filter'],
    ['module:\n  m: {walk: [ifTable]}', 'a.yml:1:1: unknown key "module" in the file: expected "modules"'],
    ['modules: [m]', 'modules: expected a mapping'],
    ['# modules:', 'there is no module and no auth in a.yml'],
    [withMetric('', ''), 'type: expected a value'],
    ['- m', 'expected a mapping with "auths" or "modules"'],
  ])('refuses %j', (text, message) => {
    expect(() => load(text)).toThrow(message);
  });

  it('refuses a name that two files define', () => {
    expect(() => load({ 'a.yml': withMetric(''), 'b.yml': withMetric('') })).toThrow(
      'b.yml:2:3: the module "m" is in a.yml too',
    );
  });
});

describe('regular expressions', () => {
  const extract = (regex: string) =>
    metricOf(`regex_extracts: {'': [{regex: '${regex}'}]}`).regexExtracts.get('')![0]!;
  const finds = (regex: string, text: string) => extract(regex).regex.matcher(text).find();

  it("have Go's syntax, and match the whole value", () => {
    expect(extract('(.*)').value).toBe('$1');
    expect(finds('(?i)(?P<n>[[:digit:]]+)\\Q.\\E\\pLc\\z', '12.éC')).toBe(true);
    expect(['a', 'ab', 'b\n'].map((text) => finds('a|b', text))).toEqual([true, false, false]);
  });

  it('finish on text that makes a backtracking matcher hang', () => {
    expect(finds('(a+)+b', 'a'.repeat(10_000))).toBe(false);
  });

  it.each(['(?=a)', '(a)\\1', '(', 'a{2000}'])('refuse %s, as Go does', (regex) => {
    expect(() => extract(regex)).toThrow(
      /^a\.yml:4:\d+: regex: expected a regular expression in Go's syntax/,
    );
  });
});

describe('credentials', () => {
  const v3 = (password: string) =>
    `auths: {a: {version: 3, username: $WHO, security_level: authNoPriv, password: '${password}'}}`;
  const environment = { WHO: 'ops', PASS: 'has $WHO: and #', ONE: 'community' };

  it('take variables only when asked to', () => {
    for (const password of ['${PASS}', '$PASS']) {
      expect(load(v3(password), { environment }).auths.get('a')).toMatchObject({
        user: { name: 'ops', auth: { passphrase: environment.PASS } },
      });
    }
    expect(load(v3('${PASS}!')).auths.get('a')).toMatchObject({ user: { name: '$WHO' } });
  });

  it("take them in a module's auth, and leave a group's name alone", () => {
    const { modules } = load(
      `${withMetric("regex_extracts: {x: [{regex: '(?P<ONE>.)', value: '${ONE}'}]}")}\n    auth: {community: '\${ONE}'}`,
      { environment },
    );
    expect(modules.get('m')!.auth).toMatchObject({ community: 'community' });
    expect(modules.get('m')!.metrics[0]!.regexExtracts.get('x')![0]!.value).toBe('${ONE}');
  });

  it.each([
    [v3('hunter2'), '1:69', 'password: expected a passphrase of at least 8 characters'],
    [`auths: {a: {version: 3, username: ${'u'.repeat(33)}}}`, '1:25', 'username: expected at most 32 bytes'],
    [
      'auths:\n  a:\n    community: #hunter2',
      '3:5',
      'community: expected text, in quotes if it starts with # or &',
    ],
  ])('load with a warning where snmp_exporter loads them: %j', (text, place, problem) => {
    const { auths, warnings } = load(text);
    expect(auths.get('a')).toEqual({ problem });
    expect(warnings).toEqual([`a.yml:${place}: warning: ${problem}; scrapes with this auth will fail`]);
  });

  it("do not fall back to public where a module's own cannot be used", () => {
    expect(load('m: {metrics: [], auth: {community: }}').modules.get('m')!.auth).toHaveProperty('problem');
  });

  it('name a variable that is not set', () => {
    expect(() => load(v3('${NOPE}'), { environment })).toThrow('the environment variable NOPE is not set');
  });

  it.each([
    v3('long-pa$hunter2'),
    'auths: {a: {community: x,hunter2}}',
    'auths: {a: {community: *hunter2}}',
    'auths: {a: hunter2}',
    'm: {metrics: [], auth: hunter2}',
    'm: {metrics: [], community: hunter2}',
    'auths:\n  a:\n    community: "hunter2',
  ])('never show in the message for %j', (text) => {
    expect(() => load(text, { environment })).toThrow(/^a\.yml:\d+:\d+: (?!.*hunter2)/s);
  });
});

describe('globs', () => {
  const home = folder(
    Object.fromEntries(
      ['b.yml', 'a.yml', '.a.yml', 'a+yml', '[x].yml', 'd/c.yml', 'e/c.yml'].map((name) => [name, '']),
    ),
  );
  const find = (patterns: string[], warn?) =>
    findFiles(
      patterns.map((pattern) => join(home, pattern)),
      warn,
    ).map((path) => relative(home, path));

  it.each([
    [['?.yml'], ['a.yml', 'b.yml']],
    [
      ['b.yml', '[a-b].y*'],
      ['b.yml', 'a.yml'],
    ],
    [['[^a].yml'], ['b.yml']],
    [['*a.yml'], ['a.yml']],
    [['*/c.yml'], ['d/c.yml', 'e/c.yml']],
    [['[x].yml'], ['[x].yml']],
  ])('%j finds %j', (patterns, files) => {
    expect(find(patterns)).toEqual(files);
  });

  it('may match nothing only beside another file', () => {
    const warnings: string[] = [];
    expect(find(['a.yml', 'none/*.yml'], (line) => warnings.push(line))).toEqual(['a.yml']);
    expect(warnings).toEqual([expect.stringContaining('no file matches')]);
    expect(() => find(['*.json'])).toThrow('no file matches');
    expect(() => find(['[z-a]'])).toThrow('not a valid glob');
    expect(() => loadExporterConfig([join(home, 'a.yml'), join(home, 'z.yml')])).toThrow('no such file');
  });
});
