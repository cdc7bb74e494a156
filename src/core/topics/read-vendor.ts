import { hasPrefix } from '../protocol/oid.js';
import { ENTERPRISES, SYS_OBJECT_ID } from '../protocol/well-known.js';
import type { Cell } from './cells.js';
import type { TopicReader } from './reader.js';
import type { Vendor } from './vendor.js';
import { VENDORS } from './vendors.js';

export function vendorOf(sysObjectId: Cell): Vendor {
  const oid = sysObjectId?.type === 'ObjectIdentifier' ? sysObjectId.value : [];
  return (hasPrefix(oid, ENTERPRISES) && VENDORS[oid[ENTERPRISES.length]!]) || {};
}

export async function readVendor(reader: TopicReader): Promise<Vendor> {
  const [sysObjectId] = await reader.get([SYS_OBJECT_ID]);
  return vendorOf(sysObjectId);
}
