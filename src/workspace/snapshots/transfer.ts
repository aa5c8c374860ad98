// A snapshot as plain data, for a worker thread.
import { CommitStore } from './commit-store.ts';
import { DiskStore } from './disk-store.ts';
import { type FileLayer, type LayerEntry, LayeredSnapshot, NO_FILES } from './layered-snapshot.ts';
import type { Store, StoreAddress } from './store.ts';

export interface PackedSnapshot {
  readonly address: StoreAddress;
  readonly layer: FileLayer;
  readonly isPartial: boolean;
}

export function packSnapshot({ store, layer, isPartial }: LayeredSnapshot): PackedSnapshot {
  // A blob can be read again, so a large change is not copied to every thread.
  const light = (entry: LayerEntry): LayerEntry =>
    entry.kind === 'file' && entry.id !== undefined ? { kind: 'file', id: entry.id } : entry;
  return {
    address: store.address,
    layer: new Map(Array.from(layer, ([path, entry]) => [path, light(entry)])),
    isPartial,
  };
}

function openStore(address: StoreAddress): Store {
  if (address.kind === 'commit') return new CommitStore(address.repository, address.commit);
  return address.kind === 'disk' ? new DiskStore(address.root, address.repository) : NO_FILES;
}

/** Snapshots that shared a store share one again. */
export function createUnpacker(): (packed: PackedSnapshot) => LayeredSnapshot {
  const stores = new Map<string, Store>();
  return ({ address, layer, isPartial }) => {
    const key = JSON.stringify(address);
    if (!stores.has(key)) stores.set(key, openStore(address));
    return new LayeredSnapshot(stores.get(key)!, layer, isPartial);
  };
}
