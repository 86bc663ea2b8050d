import { stateOf } from "../userdata";
import type { GameApi, Model } from "./GameApi";

interface List {
  _size?: number;
  _at?: (this: void, index: number) => unknown;
}

const LISTS =
  "CardConfigList CostumeConfigList EffectList EntityList ItemConfigList PillConfigList " +
  "RoomConfigEntries RoomConfigSpawns RoomDescriptorList VectorList intValues";

const sizeOf = (list: object) => stateOf<List>(list)._size ?? 0;

const LIST: Model = {
  get: { Size: sizeOf },
  methods: {
    __len: sizeOf,
    Get: (list: object, index: number) =>
      index >= 0 && index < sizeOf(list) ? stateOf<List>(list)._at!(index) : undefined,
  },
};

export function addLists(api: GameApi): void {
  for (const [className] of string.gmatch(LISTS, "%S+")) api.model(className, LIST);
}

/** One of the game's lists: it counts from 0, and gives nil past its end. */
export function listOf(api: GameApi, className: string, items: readonly unknown[]): object {
  return computedList(api, className, items.length, (index) => items[index]);
}

export function computedList(api: GameApi, className: string, size: number, at: List["_at"]) {
  return api.create(className, { _size: size, _at: at });
}
