import { assertEqual, assertTrue } from "savescope/testing";
import { Contender, Library } from "./Contender";
import { AUTOSAVE, AUTOSAVE_FRAMES, DOORS, EXITS, IDLE, LOADS, SAVES } from "./moments";
import { garbageKbOf, heapKb, millisecondsOf, Moment } from "./sampling";
import { standard, story, Workload } from "./workloads";

export { measureLookups } from "./lookups";

const LIBRARIES: Library[] = ["peer", "savescope"];
const WORKLOADS: Record<string, Workload> = {
  Standard: standard(40, 12),
  "400 features": standard(400, 12),
  "120 entries": standard(40, 120),
  Story: story(),
};

/** What the library holds on to on the second floor, beyond its code and the mod's own data. */
function keptKb(library: Library, workload: Workload): number {
  const heapWith = (features: number) => {
    const contender = new Contender(library, { ...workload, features });
    contender.game.enterRoom();
    contender.nextFloor();
    contender.game.clearRoom();
    contender.game.enterRoom();
    return [heapKb(), contender] as const;
  };
  const base = heapWith(0)[0];
  const [full, { kit }] = heapWith(workload.features);
  const heap = heapKb();
  const data = [];
  for (const feature of $range(1, workload.features)) {
    data.push(workload.defaults(kit));
    workload.fill(data[feature - 1], kit, feature);
    workload.fillLevel?.(data[feature - 1], kit, feature);
  }
  return full - base - (heapKb() - heap);
}

function checkResetAndRewind(one: Contender): void {
  assertTrue(
    one.features.every(({ room }) => room.flag === false),
    `${one.library} resets room`,
  );
  const before = one.digest();
  one.changeRun(1);
  assertTrue(one.digest() !== before);
  one.game.useHourglass();
  assertTrue(one.digest() === before, `${one.library} rewinds`);
}

/** Returns a line for each figure: the unit, the measure, the peer's value and savescope's. */
export function measure(name: string, turns: number): string {
  const workload = WORKLOADS[name];
  const lines: string[] = [];
  const record = (unit: string, what: string, [peer, savescope]: number[]) =>
    lines.push([unit, what, peer, savescope].join("\t"));

  const kept = LIBRARIES.map((library) => keptKb(library, workload));
  record("size", "Memory that is kept", kept);

  const contenders = LIBRARIES.map((library) => new Contender(library, workload));
  function time(moment: Moment): void {
    record("ms", moment.name, millisecondsOf(moment, contenders, turns));
    const garbage = contenders.map((one) => garbageKbOf(moment, one));
    record("KB", moment.name, garbage);
  }
  function weigh(when: string): void {
    const sizes = contenders.map(({ game }) => game.readSave().length / 1024);
    record("size", `The file ${when}`, sizes);
  }

  for (const one of contenders) {
    one.nextFloor();
    one.game.tick(AUTOSAVE_FRAMES);
  }
  for (const door of DOORS) time(door);
  for (const one of contenders) checkResetAndRewind(one);

  const { disk } = contenders[1].game;
  const { writes } = disk;
  time(AUTOSAVE);
  assertEqual(disk.writes - writes, turns + 1, "autosaves");

  for (const one of contenders) one.nextFloor();
  time(SAVES[0]);
  weigh("in mid-floor, every feature changed");
  time(SAVES[1]);
  time(SAVES[2]);
  weigh("in mid-floor, every collection changed");

  for (const { game } of contenders) game.quit();
  for (const exit of EXITS) time(exit);
  weigh("at an exit or floor start");

  const saved = contenders.map((one) => one.digest());
  for (const load of LOADS) time(load);
  contenders.forEach((one, index) => {
    assertTrue(one.digest() === saved[index], `${one.library} loads what it saved`);
    assertEqual(one.game.takeErrors(), []);
  });
  time(IDLE);
  return lines.join("\n");
}
