// Standard OIDs that several features use, so that those work with no MIB loaded.
import type { Oid } from './oid.js';

export const MIB_2: Oid = [1, 3, 6, 1, 2, 1];
export const ENTERPRISES: Oid = [1, 3, 6, 1, 4, 1];

// Instances of the system group (RFC 3418)
export const SYS_DESCR: Oid = [...MIB_2, 1, 1, 0];
export const SYS_OBJECT_ID: Oid = [...MIB_2, 1, 2, 0];
export const SYS_UP_TIME: Oid = [...MIB_2, 1, 3, 0];

// Rows and columns of IF-MIB (RFC 2863)
export const IF_ENTRY: Oid = [...MIB_2, 2, 2, 1];
export const IF_X_ENTRY: Oid = [...MIB_2, 31, 1, 1, 1];
export const IF_DESCR: Oid = [...IF_ENTRY, 2];
export const IF_NAME: Oid = [...IF_X_ENTRY, 1];
