// The exporter's configuration, from any mix of snmp.yml and generator.yml files, old or new.
import { SnmpError } from '../../core/errors.js';
import type { ConfiguredModule, ExporterConfig, UnusableAuth } from '../../core/exporter/config.js';
import type { Module } from '../../core/exporter/module.js';
import { DEFAULT_MODULES, type LoadOptions, loadMibs } from '../../core/mib/load.js';
import type { LoadedMib } from '../../core/mib/loaded.js';
import type { Environment, YamlReader } from '../../core/yaml/fields.js';
import { YamlFile } from '../../core/yaml/file.js';
import { type Entry, Mistake, type YamlNode } from '../../core/yaml/tree.js';
import { type Auth, UncheckedMistake } from '../auths.js';
import { BUILT_IN_AUTHS, BUILT_IN_MODULES } from './built-in.js';
import { readModuleAuth, readNamedAuth } from './credentials.js';
import { readDefinition } from './generator/definition.js';
import { generateModule } from './generator/generate.js';
import { MissingObject } from './generator/objects.js';
import { findFiles } from './globs.js';
import { isGenerated, readSections } from './sections.js';
import { readModule } from './snmp-yml.js';

export interface ExporterConfigOptions {
  /** For variables in credentials. Without it, `$` is a character like any other. */
  readonly environment?: Environment | undefined;
  /** Called only for a generator.yml. By default it gives the built-in MIBs and the user's library. */
  readonly openMibs?: ((options: LoadOptions) => LoadedMib) | undefined;
  /** Whether this module may be left out if it names an object that no MIB has. Otherwise that is a mistake. */
  readonly mayLackMibs?: ((module: string) => boolean) | undefined;
  readonly warn?: ((line: string) => void) | undefined;
}

/** As snmp_exporter's generator sees them. The usual modules go first, so RFC1213-MIB speaks for none of theirs. */
const GENERATOR_MIBS: LoadOptions = { modules: [...DEFAULT_MODULES, 'ALL'], netSnmpTypes: true };

/** `patterns` are paths or globs. The built-in auths and modules stand in where the files have none. */
export function loadExporterConfig(
  patterns: readonly string[],
  options: ExporterConfigOptions = {},
): ExporterConfig {
  const config = new ConfigBuilder(options);
  const paths = findFiles(patterns, options.warn);
  for (const path of paths) config.add(YamlFile.load(path));
  const { auths, modules, unavailable } = config;
  // A reload may come while a file is being written, and the built-in modules are not what was meant then.
  if (paths.length > 0 && auths.size + modules.size + unavailable.size === 0) {
    throw new SnmpError('INVALID_FILE', `there is no module and no auth in ${paths.join(' or ')}`, {
      hint: 'Leave out `--config.file` for the built-in if_mib and system.',
    });
  }
  if (unavailable.size > 0) {
    if (modules.size === 0) throw new SnmpError('INVALID_FILE', 'no module has the MIBs that it needs');
    options.warn?.(`warning: left out for lack of a MIB: ${[...unavailable.keys()].join(', ')}`);
  }
  return {
    auths: auths.size > 0 ? auths : BUILT_IN_AUTHS,
    modules: modules.size > 0 ? modules : builtInModules(),
    unavailable,
  };
}

function builtInModules(): ExporterConfig['modules'] {
  const config = new ConfigBuilder({ openMibs: () => loadMibs({ cache: false }) });
  config.add(new YamlFile('the built-in modules', BUILT_IN_MODULES));
  return config.modules;
}

/** A file that snmp_exporter starts with has to start here too. */
function orUnusable<Read>(reader: YamlReader, read: () => Read): Read | UnusableAuth {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UncheckedMistake)) throw error;
    reader.warn(error, 'scrapes with this auth will fail');
    return { problem: error.message };
  }
}

class ConfigBuilder {
  readonly auths = new Map<string, Auth | UnusableAuth>();
  readonly modules = new Map<string, ConfiguredModule>();
  readonly unavailable = new Map<string, string>();
  readonly #options: ExporterConfigOptions;
  /** The file that defines each auth and module. */
  readonly #files = { auth: new Map<string, string>(), module: new Map<string, string>() };
  #mib: LoadedMib | undefined;

  constructor(options: ExporterConfigOptions) {
    this.#options = options;
  }

  /** Credentials get a pass of their own, since `${name}` elsewhere is a regular expression's group. */
  add(file: YamlFile): void {
    const { environment, warn } = this.#options;
    const moduleAuths = new Map<string, Auth | UnusableAuth | undefined>();
    const sections = file.read({ strict: true, environment, warn }, (reader, root) => {
      const found = readSections(reader, root);
      this.#each(reader, file, 'auth', found.auths, (name, node) => {
        this.auths.set(
          name,
          orUnusable(reader, () => readNamedAuth(reader, node, environment)),
        );
      });
      for (const [name, { value }] of found.modules) {
        reader.each([value], (node) => {
          moduleAuths.set(
            name,
            orUnusable(reader, () => readModuleAuth(reader, node, environment)),
          );
        });
      }
      return found;
    });
    file.read({ strict: true, warn }, (reader) => {
      this.#each(reader, file, 'module', sections.modules, (name, node) => {
        const module = isGenerated(node) ? readModule(reader, node) : this.#generate(reader, name, node);
        if (module) this.modules.set(name, { ...module, auth: moduleAuths.get(name) });
      });
    });
  }

  #each(
    reader: YamlReader,
    file: YamlFile,
    kind: 'auth' | 'module',
    entries: ReadonlyMap<string, Entry>,
    read: (name: string, node: YamlNode) => void,
  ): void {
    for (const [name, entry] of entries) {
      reader.each([entry.value], (node) => {
        const other = this.#files[kind].get(name);
        if (other) throw new Mistake(entry, `the ${kind} "${name}" is in ${other} too`);
        this.#files[kind].set(name, file.name);
        read(name, node);
      });
    }
  }

  #generate(reader: YamlReader, name: string, node: YamlNode): Module | undefined {
    const { openMibs = (options) => loadMibs({ ...options, library: true }), mayLackMibs } = this.#options;
    const definition = readDefinition(reader, node);
    this.#mib ??= openMibs(GENERATOR_MIBS);
    try {
      return generateModule(definition, this.#mib, reader.warn.bind(reader));
    } catch (error) {
      if (!(error instanceof MissingObject && mayLackMibs?.(name))) throw error;
      reader.warn(error, `the module ${name} is left out`);
      this.unavailable.set(name, error.message);
      return undefined;
    }
  }
}
