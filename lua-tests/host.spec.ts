import { assertContains, assertEqual, assertThrows, describe, it } from "savescope/testing";
import { boot } from "./support/boot";

const Angle = {};
const angle = (degrees: number) => setmetatable({ degrees }, Angle);

/** The manager in a game that is not Isaac, with a value type of its own. */
function start(disk: { text?: string }) {
  const manager = boot(() => 0).lib.createSaveDataManager({
    read: () => disk.text,
    write: (text) => (disk.text = text),
    log: () => undefined,
    valueTypes: [
      {
        name: "Angle",
        size: 1,
        matches: (value) => getmetatable(value) === Angle,
        read: (value: any, parts) => (parts[0] = value.degrees),
        create: (parts) => angle(parts[0] as number),
      },
    ],
  });
  const v = { run: { facing: angle(0) }, level: { n: 0 }, room: { n: 0 } };
  manager.saveDataManager("f", v);
  return { manager, v };
}

describe("createSaveDataManager", () => {
  it("serves another game through plain method calls", () => {
    const disk: { text?: string } = {};
    let { manager, v } = start(disk);
    manager.startRun(false);
    v.run.facing = angle(90);
    v.level.n = v.room.n = 1;
    manager.snapshot();
    manager.newRoom();
    v.run.facing.degrees = 180;
    assertEqual(manager.rewind(), true);
    assertEqual([v.run.facing.degrees, v.level.n, v.room.n], [90, 1, 0]);
    manager.newFloor();
    manager.exitRun(true);
    assertContains(disk.text, '{"facing":{"$Angle":[90]}}');

    ({ manager, v } = start(disk));
    manager.startRun(true);
    assertEqual(v, { run: { facing: angle(90) }, level: { n: 0 }, room: { n: 0 } });
    assertEqual(manager.rewind(), false);
  });

  it("says what a host lacks", () => {
    assertThrows(() => boot(() => 0).lib.createSaveDataManager({} as any), "a read function");
  });
});
