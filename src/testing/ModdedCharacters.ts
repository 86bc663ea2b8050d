import type { Globals, ModSource } from "./options";

type Lookup = (this: void, ...args: unknown[]) => number;

/** Tells whose a modded character is. No XML is read, so it is that of the mods which ask for it as they load. */
export class ModdedCharacters {
  loading?: ModSource;

  private readonly folders = new LuaMap<number, LuaSet<string>>();

  watch(globals: Globals): void {
    const Isaac = globals.Isaac as Record<string, Lookup>;
    const lookUp = Isaac.GetPlayerTypeByName;
    Isaac.GetPlayerTypeByName = (...args) => {
      const character = lookUp(...args);
      if (this.loading === undefined) return character;
      if (!this.folders.has(character)) this.folders.set(character, new LuaSet());
      this.folders.get(character)!.add(this.loading.folder);
      return character;
    };
  }

  isMissing(character: number, mods: readonly ModSource[]): boolean {
    const folders = this.folders.get(character);
    return folders !== undefined && !mods.some(({ folder }) => folders.has(folder));
  }
}
