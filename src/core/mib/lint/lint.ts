import { LoadedMib } from '../loaded.js';
import type { Report, Severity } from '../smi/ast.js';
import { NO_MODULE } from '../smi/headers.js';
import { parseModules } from '../smi/parser.js';
import type { Catalog } from '../store/catalog.js';
import { readMibText } from '../store/mib-file.js';
import { checkModule } from './rules.js';

export interface MibProblem {
  readonly file: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  readonly severity: Severity;
  readonly message: string;
}

/** Every mistake in a file, in order. `catalog` supplies its imports, and takes the file in. */
export function lintFile(file: string, catalog: Catalog): MibProblem[] {
  const text = readMibText(file);
  const found: { at: number; severity: Severity; message: string }[] = [];
  const report: Report = (severity, at, message) => found.push({ at, severity, message });
  const modules = parseModules(text, { commentsToLineEnd: catalog.options.commentsToLineEnd, report });
  if (modules.length === 0) report('error', 0, NO_MODULE);

  catalog.addParsed(file, modules);
  const mib = new LoadedMib(catalog, { background: true });
  mib.loadAll(modules.map(({ name }) => name));
  modules.forEach((module, index) => {
    if (modules.findLastIndex(({ name }) => name === module.name) === index)
      checkModule(module, mib.tree, report);
    else
      report('error', module.at, `${module.name} is declared again further down, and only that one is read`);
  });

  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf('\n');
  return found
    .sort((a, b) => a.at - b.at)
    .map(({ at, severity, message }) => {
      for (; lineEnd >= 0 && lineEnd < at; lineEnd = text.indexOf('\n', lineStart)) {
        line++;
        lineStart = lineEnd + 1;
      }
      return { file, line, column: at - lineStart + 1, severity, message };
    });
}

/** The form that editors know from compilers. */
export function formatProblem({ file, line, column, severity, message }: MibProblem): string {
  return `${file}:${line}:${column}: ${severity}: ${message}`;
}
