import { hasRepentogon } from "../editions";
import { Fields, float32, integer, Methods, stateOf } from "../userdata";
import type { GameApi } from "./GameApi";

const TINT = ["R", "G", "B", "A"];
const OFFSET = ["RO", "GO", "BO"];
const CHANNELS = ["Red", "Green", "Blue", "Alpha"];

const PRESETS = {
  Black: [0, 0, 0, 1],
  Red: [1, 0, 0, 1],
  Green: [0, 1, 0, 1],
  Blue: [0, 0, 1, 1],
  Yellow: [1, 1, 0, 1],
  Cyan: [0, 1, 1, 1],
  Magenta: [1, 0, 1, 1],
  White: [1, 1, 1, 1],
  Transparent: [0, 0, 0, 0],
};

function fill(state: Fields, names: readonly string[], values: readonly number[]): Fields {
  for (const index of $range(0, names.length - 1)) state[names[index]] = float32(values[index]);
  return state;
}

export function addColor(api: GameApi): void {
  const isAfterbirth = api.edition === "afterbirth+";
  const isRepentogon = hasRepentogon(api.edition);
  const offset = (value: number) => (isAfterbirth ? integer(value) / 255 : value);
  function create(r = 1, g = 1, b = 1, a = 1, ro = 0, go = 0, bo = 0, ...colorize: number[]) {
    const [R = 0, G = 0, B = 0, A = 0] = isRepentogon ? colorize : [];
    const state = fill({ _colorize: fill({}, TINT, [R, G, B, A]) }, TINT, [r, g, b, a]);
    return api.create("Color", fill(state, OFFSET, [offset(ro), offset(go), offset(bo)]));
  }
  function mix(a: object, b: object, apply: (a: number, b: number, name: string) => number) {
    const mixed = create();
    for (const name of [...TINT, ...OFFSET])
      stateOf(mixed)[name] = float32(apply(stateOf(a)[name], stateOf(b)[name], name));
    return mixed;
  }
  const methods: Methods = {
    __mul: (a: object, b: object) =>
      mix(a, b, (left, right, name) => (OFFSET.includes(name) ? left + right : left * right)),
    Lerp: (a: object, b: object, part: number) =>
      mix(a, b, (from, to) => from + (to - from) * part),
    Reset: (color: object) => void Object.assign(stateOf(color), stateOf(create())),
    SetTint: (color: object, ...tint: number[]) => void fill(stateOf(color), TINT, tint),
    SetOffset: (color: object, ...parts: number[]) => void fill(stateOf(color), OFFSET, parts),
    SetColorize(color: object, ...parts: number[]) {
      stateOf<Fields>(color)._colorize = fill({}, TINT, parts);
    },
  };
  if (isRepentogon)
    methods.GetColorize = (color: object) => ({ ...(stateOf<Fields>(color)._colorize as Fields) });
  api.model("Color", { methods, convert: float32, standIn: () => create() });
  api.globals.Color = api.expose("Color", isAfterbirth ? {} : { Default: create() }, create);
}

export function addKColor(api: GameApi): void {
  const create = (...parts: number[]) => api.create("KColor", fill({}, CHANNELS, parts));
  api.model("KColor", { convert: float32, standIn: () => create(...PRESETS.Transparent) });
  const presets: Fields = {};
  if (api.edition !== "afterbirth+")
    for (const [name, parts] of pairs(PRESETS)) presets[name] = create(...parts);
  api.globals.KColor = api.expose("KColor", presets, create);
}
