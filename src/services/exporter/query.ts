// What a request to /snmp asks for.

import { fromHex } from '../../core/bytes.js';
import { SnmpError } from '../../core/errors.js';
import type { Credentials, ExporterConfig, UnusableAuth } from '../../core/exporter/config.js';
import type { Module } from '../../core/exporter/module.js';
import { checkEngineId } from '../../core/usm/user.js';
import { abridged } from '../../core/words.js';

export interface ScrapeQuery {
  readonly target: string;
  readonly modules: readonly AskedModule[];
}

export interface AskedModule {
  readonly name: string;
  readonly module: Module;
  readonly credentials: Credentials;
  /** Tells apart the scrapes of one target. It holds no secret. */
  readonly key: string;
}

const DEFAULT_MODULE = 'if_mib';
const DEFAULT_AUTH = 'public_v2';
/** RFC 3415's vacmContextName has 32 bytes, and some agents take more. */
const MAX_CONTEXT = 255;
const MAX_NAMES_SHOWN = 50;
/** Left of Prometheus's time-out for the answer to reach it: so many seconds, or this share if that is less. */
const MARGIN = { seconds: 0.5, share: 0.1 };

/** The first words of each refusal are snmp_exporter's. */
export function readQuery(parameters: URLSearchParams, config: ExporterConfig): ScrapeQuery {
  const [target = '', ...more] = parameters.getAll('target');
  if (target === '' || more.length > 0) refuse("'target' parameter must be specified once");
  const authName = optional(parameters, 'auth');
  const context = optional(parameters, 'snmp_context');
  const engineId = optional(parameters, 'snmp_engineid');
  if (context && context.length > MAX_CONTEXT)
    refuse(`'snmp_context' is over ${MAX_CONTEXT} characters long`);
  const contextEngineId =
    engineId === undefined
      ? undefined
      : checkEngineId(fromHex(engineId) ?? refuse("'snmp_engineid' must be in hex"));
  const listed = parameters.getAll('module').flatMap((list) => list.split(','));
  const names = new Set(listed.map((name) => name.trim()).filter(Boolean));
  const modules = (names.size > 0 ? [...names] : [DEFAULT_MODULE]).map((name): AskedModule => {
    const module = config.modules.get(name) ?? refuseModule(name, config);
    const auth = (authName === undefined && module.auth) || findAuth(authName, config);
    if ('problem' in auth) {
      const hint = 'A warning in the log has the file and the line.';
      throw new SnmpError('INVALID_FILE', `the auth cannot be used: ${auth.problem}`, { hint });
    }
    const credentials =
      'user' in auth ? { ...auth, context: context ?? auth.context, contextEngineId } : auth;
    return {
      name,
      module,
      credentials,
      key: JSON.stringify([name, authName, context, contextEngineId?.join()]),
    };
  });
  return { target, modules };
}

/** The seconds that a scrape has, by the header X-Prometheus-Scrape-Timeout-Seconds. */
export function readTimeLimit(header: string | string[] | undefined): number | undefined {
  if (header === undefined || header === '') return undefined;
  const seconds = Number(header);
  if (!(seconds > 0)) refuse('X-Prometheus-Scrape-Timeout-Seconds must be a number above 0');
  return seconds - Math.min(MARGIN.seconds, seconds * MARGIN.share);
}

function optional(parameters: URLSearchParams, name: string): string | undefined {
  const [value, ...more] = parameters.getAll(name);
  if (more.length > 0) refuse(`'${name}' parameter must only be specified once`);
  return value || undefined;
}

/** No name is shown: a caller may give a community for one, and auths are often named after theirs. */
function findAuth(name: string | undefined, { auths }: ExporterConfig): Credentials | UnusableAuth {
  const advice = name === undefined ? `give auth=NAME, as there is no ${DEFAULT_AUTH}` : 'none has that name';
  return auths.get(name ?? DEFAULT_AUTH) ?? refuse(`Unknown auth: ${advice}`);
}

function refuseModule(name: string, { modules, unavailable }: ExporterConfig): never {
  const names = [...modules.keys()];
  const known = abridged(names, MAX_NAMES_SHOWN);
  refuse(`Unknown module '${name}': ${unavailable.get(name) ?? `the modules are ${known}`}`);
}

function refuse(problem: string): never {
  throw new SnmpError('INVALID_ARGUMENT', problem);
}
