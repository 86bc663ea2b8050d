import { expect } from "chai";
import { Game } from "./Game";

export const lua = (code) => `[lua]\ncode=<< ${code} >>\n[/lua]`;

export const event = (name, actions) =>
  `[event]\nname=${name}\nfirst_time_only=no\n${actions}\n[/event]`;

const scenario = (tag, id, events, ending) => `
[${tag}]
  id=${id}
  name=${id}
  next_scenario=${id === "first" ? "second" : "null"}
  turns=-1
  map_data="Gg, Gg, Gg, Gg
Gg, 1 Kh, Gg, Gg
Gg, Gg, Gg, Gg"
  [side]
    side=1
    controller=human
    type=Spearman
    canrecruit=yes
  [/side]
  ${events}
  ${event("turn 1", ending)}
[/${tag}]`;

const win = (more) =>
  `[endlevel]\nresult=victory\nlinger_mode=no\ncarryover_report=no\n${more}\n[/endlevel]`;

/** Stands still until the kill, which could otherwise fall into a rewrite of the global variables. */
const HALT = lua('std_print "the end" while true do end');

/** Makes My_Addon, whose scenarios need no player, as each is over at its first turn. */
export function writeScenarios(userData, top, events = "") {
  userData.write(
    "My_Addon/_main.cfg",
    `[campaign]\nid=C\nname=C\ndefine=CAMPAIGN_C\nfirst_scenario=first\n[/campaign]
     ${top}
     ${scenario("scenario", "first", events, win(""))}
     ${scenario("scenario", "second", events, HALT)}
     ${scenario("test", "replayed", events, win("test_result=pass"))}`,
  );
}

/** The lines that were printed with `std_print("> …")`. */
function outputOf(game) {
  expect(game.troubles(), game.tail()).to.deep.equal([]);
  return game.lines.filter((line) => line.startsWith("> ")).map((line) => line.slice(2));
}

async function playToTheEnd(userData, args) {
  const game = new Game(userData, args);
  await game.until("the end", () => game.lines.includes("the end")).finally(() => game.kill());
  return outputOf(game);
}

/** Plays the scenarios "first" and "second". */
export const playCampaign = (userData) => playToTheEnd(userData, ["--campaign", "C"]);

/** Plays "second" again, from the save that the game made at its start. */
export const loadSecond = (userData) => playToTheEnd(userData, ["--load", "second.gz"]);

/** Plays the scenario "replayed", and then its replay from the file. */
export async function playAndReplay(userData) {
  const game = new Game(userData, ["--unit", "replayed"]);
  expect(await game.exitCode(), game.tail()).to.equal(0);
  return outputOf(game);
}
