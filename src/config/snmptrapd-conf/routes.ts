// traphandle and forward.
import { parseAddress } from '../../core/transport/address.js';
import { ANY_TRAP, type Pattern, type Route } from '../../core/traps/routes.js';
import type { Action } from '../../services/receiver/settings.js';
import { type Config, splitWords } from '../snmp-conf/config.js';
import type { Complain } from '../snmp-conf/file.js';
import { type OidParser, readEach, refuse } from './lines.js';

const WORD = String.raw`"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|\S+`;
const HANDLER = new RegExp(String.raw`^(?:-F\s+(${WORD})\s+)?(${WORD})\s*(.*)$`, 's');

export function readRoutes(config: Config, parseOid: OidParser, complain: Complain): Route<Action>[] {
  return [
    ...readEach(config.all('traphandle'), complain, (value) => readHandler(value, parseOid)),
    ...readEach(config.all('forward'), complain, (value) => readForward(value, parseOid)),
  ];
}

function readHandler(value: string, parseOid: OidParser): Route<Action> {
  const [, format, oid, command] = HANDLER.exec(value) ?? [];
  if (!command) refuse('traphandle needs an OID or default, and a program');
  return {
    pattern: routePattern('traphandle', splitWords(oid!)[0]!, parseOid),
    target: { kind: 'execute', command, format: format && splitWords(format)[0] },
  };
}

function readForward(value: string, parseOid: OidParser): Route<Action> {
  const [oid, address] = splitWords(value);
  if (!address) refuse('forward needs an OID or default, and a destination');
  parseAddress(address);
  return { pattern: routePattern('forward', oid!, parseOid), target: { kind: 'net', address } };
}

function routePattern(directive: string, text: string, parseOid: OidParser): Pattern {
  try {
    return /^default$/i.test(text) ? ANY_TRAP : readPattern(text, parseOid, 'exact');
  } catch {
    refuse(`Bad trap OID in ${directive} directive: ${text}`);
  }
}

/** `OID*` or `OID.*`. A bare OID reaches as far as `plain` says. */
export function readPattern(text: string, parseOid: OidParser, plain: Pattern['reach']): Pattern {
  const reach = text.endsWith('.*') ? 'below' : text.endsWith('*') ? 'subtree' : plain;
  return { oid: parseOid(text.replace(/\.?\*$/, '')), reach };
}
