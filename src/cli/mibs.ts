// A run's one way to its MIBs: the settings, resolved once, and the function that loads them.
import { delimiter } from 'node:path';
import { formatProblem, lintFile } from '../core/mib/lint/lint.js';
import { type LoadProblem, loadMibs } from '../core/mib/load.js';
import type { LoadedMib } from '../core/mib/loaded.js';
import { lastHeaderLine } from '../core/mib/store/mib-file.js';
import { Priority } from '../output/logger.js';
import { escapeLine } from '../output/terminal.js';
import { prepareFolders } from './mib-folders.js';
import type { MibSettings, Mibs } from './mib-settings.js';
import { type MibContext, mibSettings } from './options/mib.js';

/** Reads the flags, the environment and snmp.conf, and unpacks any archive in the search path. It loads nothing. */
export async function chooseMibs(context: MibContext): Promise<Mibs> {
  const { name, log } = context;
  const write = (priority: number, line: string): void => log.write(priority, `${escapeLine(line)}\n`);
  const say = (line: string): void => write(Priority.error, line);
  const chosen = mibSettings(context);
  const folders = await prepareFolders(chosen, (problem) => say(`${name}: ${problem}`));
  const settings = { ...chosen, folders };
  return {
    settings,
    open(changes) {
      const onProblem = problemReporter(
        name,
        { ...chosen, folders: changes?.folders ?? chosen.folders },
        say,
      );
      const mib = loadMibs({ ...settings, onProblem, ...changes });
      if (settings.listsProblems) for (const line of problemLines(mib)) write(Priority.warning, line);
      return mib;
    },
  };
}

/** In net-snmp's words. */
function problemReporter(
  name: string,
  { folders, reportsMissing }: MibSettings,
  say: (line: string) => void,
): (problem: LoadProblem) => void {
  let pathShown = false;
  return ({ error, module, importedBy }) => {
    if (module === undefined) return say(`${name}: ${error.message}`);
    if (importedBy === undefined && !pathShown) {
      say(`MIB search path: ${folders.join(delimiter)}`);
      pathShown = true;
    }
    if (!reportsMissing) return;
    const where = importedBy ? `imported by ${importedBy}` : `At line ${lastHeaderLine(folders)} in (none)`;
    say(`Cannot find module${module && ` (${module})`}: ${where}`);
  };
}

function* problemLines(mib: LoadedMib): Generator<string> {
  for (const path of new Set(mib.tree.linker.members.loaded.map(({ module }) => module.file?.path))) {
    if (path !== undefined) yield* lintFile(path, mib.catalog).map(formatProblem);
  }
}
