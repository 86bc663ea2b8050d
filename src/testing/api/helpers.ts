// The small classes that mods construct, and the screen.
import { Fields, stateOf } from "../userdata";
import type { GameApi, Model } from "./GameApi";
import { quietValue } from "./quiet";

interface Referable {
  Type: number;
  Variant: number;
  Position: object;
  Exists(): boolean;
}

const field = (name: string, initial: unknown) => (self: object) =>
  stateOf<Fields>(self)[name] ?? initial;
const store = (name: string) => (self: object, value: unknown) => {
  stateOf<Fields>(self)[name] = value;
};
const isLoaded = (self: object) => stateOf<Fields>(self)._file !== undefined;

const SPRITE: Model = {
  methods: {
    Load: store("_file"),
    IsLoaded: isLoaded,
    GetFilename: field("_file", ""),
  },
};

/** Mods stop with an error of their own where a font has not loaded. */
const FONT: Model = { methods: { Load: store("_file"), IsLoaded: isLoaded } };

const ENTITY_PTR: Model = {
  methods: { SetReference: store("Ref") },
  get: {
    Ref(pointer: object) {
      const entity = stateOf<{ Ref?: Referable }>(pointer).Ref;
      return entity?.Exists() ? entity : undefined;
    },
  },
};

const SCREEN = {
  GetScreenWidth: () => 480 / 1,
  GetScreenHeight: () => 270 / 1,
  GetScreenPointScale: () => 2 / 1,
};

/** The options that are not false or 0 after a fresh install. Mods divide by some. */
const OPTIONS: Fields = {
  Language: "en",
  HUDOffset: 1 / 1,
  Gamma: 1 / 1,
  MaxScale: 99,
  MaxRenderScale: 2,
};

export function addHelpers(api: GameApi): void {
  const { globals } = api;
  api.model("Sprite", SPRITE);
  api.model("Font", FONT);
  api.model("EntityPtr", ENTITY_PTR);
  const construct = (className: string, stateFor: (argument: never) => object) => {
    if (globals[className] === undefined) return;
    globals[className] = api.expose(className, {}, (argument) =>
      api.create(className, stateFor(argument)),
    );
  };
  for (const className of [
    "Font",
    "FontRenderSettings",
    "ProjectileParams",
    "SFXManager",
    "MusicManager",
  ])
    construct(className, () => ({}));
  construct("Sprite", () => ({ Scale: api.vector(1, 1), PlaybackSpeed: 1 / 1 }));
  construct("EntityPtr", (Ref?: Referable) => ({ Ref }));
  construct("EntityRef", (Entity?: Referable) => ({
    Entity,
    Type: Entity?.Type,
    Variant: Entity?.Variant,
    Position: Entity?.Position,
  }));

  api.provide("Isaac", SCREEN);
  api.provide("Input", {});
  if (!api.catalog.has("Options")) return;
  const options: Fields = (globals.Options = {});
  for (const [name, member] of pairs(api.catalog.membersOf("Options")))
    if (member) options[name] = OPTIONS[name] ?? quietValue(api, member);
}
