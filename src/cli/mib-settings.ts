import type { LoadOptions } from '../core/mib/load.js';
import type { LoadedMib } from '../core/mib/loaded.js';

/** What the flags, the environment and snmp.conf say of MIBs. */
export interface MibSettings extends LoadOptions {
  readonly folders: readonly string[];
  /** Those of `folders` that get a message if they are of no use. */
  readonly checkedFolders: readonly string[];
  /** What names those folders: `-M`, `MIBDIRS` or `mibdirs`. */
  readonly foldersSetting: string;
  readonly descriptions: boolean;
  readonly reportsMissing: boolean;
  readonly listsProblems: boolean;
}

export interface Mibs {
  readonly settings: MibSettings;
  /** Loads a new tree. `changes` override the settings. */
  open(changes?: LoadOptions): LoadedMib;
}
