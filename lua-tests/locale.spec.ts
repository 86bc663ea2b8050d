import { assertContains, assertEqual, describe, it } from "savescope/testing";
import { bootFeature, problems, relaunchAndContinue, seededRng } from "./support/boot";

/**
 * WebAssembly has only the C locale, so this gives the sandbox functions that behave as Lua's do
 * with another decimal point. test/locale.test.ts tries real locales.
 */
function imitate(globals: Record<string, any>, locale: { point: string }) {
  const localized = (text: string) => text.replace(".", locale.point);
  globals.tostring = (value: unknown) =>
    math.type(value as number) === "float" ? localized(tostring(value)) : tostring(value);
  globals.tonumber = (text: unknown, base?: number) => {
    if (base !== undefined) return tonumber(text, base);
    if (typeof text !== "string") return tonumber(text);
    // Lua tries a point again as the first byte of the locale's, which fails for a longer one.
    if (locale.point.length > 1 && text.includes(".")) return undefined;
    return tonumber(text.replace(locale.point, "."));
  };
  globals.string = {
    ...string,
    format(this: void, pattern: string, ...values: unknown[]) {
      const text = string.format(pattern, ...values);
      return string.find(pattern, "^%%[%d.]*[efg]$")[0] === undefined ? text : localized(text);
    },
  };
}

function floats() {
  const keyed = new LuaTable();
  keyed.set(2.5, "key");
  return {
    list: [1.5, -0.25, 6 / 2, 0.1 + 0.2, 1.5e-300, -(0 / 1)],
    at: Vector(0.1, 2),
    map: new Map([[0.5, 1.25]]),
    keyed,
    rng: seededRng(3),
  };
}

for (const point of [",", "٫"]) {
  describe(`with ${point} as the decimal point`, () => {
    function play(save?: string) {
      const locale = { point: "." };
      const t = bootFeature(() => ({ persistent: { data: undefined, list: [0.5] } }), {
        save,
        setup: (globals) => imitate(globals, locale),
      });
      return { t, locale };
    }

    it("the file has points, and loads, also where the locale is set after the library's load", () => {
      const { t, locale } = play();
      locale.point = point;
      t.game.startRun();
      t.v.persistent.data = floats();
      t.game.quit();
      for (const part of [
        '[1.5,-0.25,3.0,0.30000000000000004,1.5000000000000001e-300,{"$number":"-0.0"}]',
        "[0.100000001,2]",
        "[0.5,1.25]",
        '"$2.5":',
      ]) {
        assertContains(t.game.readSave(), part);
      }
      t.game.relaunch();
      t.game.continueRun();
      assertEqual([t.v.persistent.data, problems(t)], [floats(), []]);
    });

    it("a number that is typed with it is damage, as it is everywhere", () => {
      const { t, locale } = play(`{"$savescope":1,"$persistent:f":{"data":1${point}5}}`);
      locale.point = point;
      t.game.startRun();
      assertContains(problems(t), "f.persistent.data");
      relaunchAndContinue(t);
      assertEqual(t.v.persistent.data, undefined);
    });
  });
}
