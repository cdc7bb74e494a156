import { resolve } from 'node:path';
import { type LoadOptions, loadMibs } from '../../src/core/mib/load.js';
import { folder } from '../support/run.js';

export const FIXTURES = resolve('test/mib/fixtures');
export const ACME = '1.3.6.1.4.1.32473';

/** A module whose body starts on line 3. */
export function moduleText(name: string, body: string, imports = 'enterprises FROM SNMPv2-SMI') {
  return `${name} DEFINITIONS ::= BEGIN\nIMPORTS ${imports};\n${body}\nEND\n`;
}

/** A module that gives one name to one arc below `enterprises`. */
export function tinyModule(module: string, name: string, arc: number) {
  return moduleText(module, `${name} OBJECT IDENTIFIER ::= { enterprises ${arc} }`);
}

/** Loads every module of these files, with no cache. */
export function loadFiles(files: Record<string, string | Uint8Array>, options: LoadOptions = {}) {
  return loadMibs({ folders: [folder(files)], modules: ['ALL'], cache: false, ...options });
}

export function oidOf(mib: ReturnType<typeof loadFiles>, name: string, module?: string) {
  return mib.find(name, module)?.oid.join('.');
}

/** A module whose node `top` is one arc below `enterprises`. With no date it has no MODULE-IDENTITY. */
export function datedModule(module: string, date: string | undefined, arc: number) {
  if (date === undefined) return tinyModule(module, 'top', arc);
  const clauses = `LAST-UPDATED "${date}" ORGANIZATION "" CONTACT-INFO "" DESCRIPTION ""`;
  return moduleText(module, `top MODULE-IDENTITY ${clauses} ::= { enterprises ${arc} }`);
}
