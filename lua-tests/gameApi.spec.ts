import {
  assertContains,
  assertEqual,
  assertThrows,
  assertTrue,
  builtMod,
  describe,
  it,
  launch,
  LaunchOptions,
} from "savescope/testing";

/** Launches a mod of Lua text, and gives what it left in the global `seen`. */
function seenBy(main: string, options: LaunchOptions = {}, files = {}) {
  return launch({ ...options, mods: [{ folder: "m", files: { ...files, "main.lua": main } }] })
    .globals.seen;
}

const evaluate = (expressions: string, options?: LaunchOptions) =>
  seenBy(`seen = { ${expressions} }`, options);

/** As `evaluate`, in a run, with `player` and `room`. */
function evaluateInRun(expressions: string, options: LaunchOptions = {}) {
  const main = `RegisterMod("M", 1):AddCallback(ModCallbacks.MC_POST_GAME_STARTED, function()
    local player, room = Isaac.GetPlayer(0), Game():GetRoom()
    seen = { ${expressions} }
  end)`;
  const game = launch({ ...options, mods: [{ folder: "m", files: { "main.lua": main } }] });
  game.startRun();
  return game.globals.seen;
}

describe("the game's API", () => {
  it("has the globals, enums and members of the chosen edition, and no other", () => {
    const question = `BitSet128 ~= nil, Options ~= nil, Game().GetHUD ~= nil, UseFlag ~= nil,
      FontRenderSettings ~= nil, room.DamageGridWithSource ~= nil, Sprite().Continue ~= nil,
      player.SetTargetTrapDoor ~= nil, player.HasCollectible ~= nil`;
    const answer = (edition: LaunchOptions["edition"]) =>
      (evaluateInRun(question, { edition }) as boolean[]).map((has) => (has ? 1 : 0)).join("");
    assertEqual(answer("afterbirth+"), "000000011");
    assertEqual(answer("repentance"), "111100001");
    assertEqual(answer("repentance+"), "111111001");
    assertEqual(answer("repentogon"), "111111101");
    assertEqual(evaluate("GridRooms.NUM_OFF_GRID_ROOMS"), [18]);
    assertEqual(evaluate("GridRooms.NUM_OFF_GRID_ROOMS", { edition: "repentance+" }), [20]);
  });

  it("fails on a misspelt name, or a dot for a colon", () => {
    assertEqual(evaluate("CollectibleType.COLLECTIBLE_SAD_ONOIN, Isac, Sprite().Paly"), []);
    assertThrows(() => evaluate("Game():GetHud()"), "method 'GetHud'");
    assertThrows(() => evaluate("SFXManager().Play(1)"), "with a colon");
    assertThrows(() => seenBy("Sprite().Scael = 1"), "no writable variable 'Scael'");
    assertThrows(() => seenBy("Game().GetHUD = print"), "no writable variable 'GetHUD'");
  });

  it("gives quiet values by type, and nil where the game has nothing", () => {
    assertEqual(
      evaluateInRun(`player:IsP2Appearing(), player:GetJarFlies(), room:GetLightingAlpha(),
        Sprite():GetDefaultAnimation(), player:GetAimDirection(), player:GetZodiacEffect(),
        getmetatable(player:GetEffects()).__type, player:GetSprite() == player:GetSprite(),
        player.TearFlags == TearFlags.TEAR_NORMAL, player:GetLastParent() == player`),
      [false, 0, 0 / 1, "", Vector(0, 0), 0, "TemporaryEffects", true, true, true],
    );
    assertEqual(
      evaluateInRun(`player.Parent, player.Child, player:ToTear(), player.QueuedItem.Item,
        player:GetNPCTarget(), player:GetEffects():GetCollectibleEffect(1), EntityPtr(nil).Ref`),
      [],
    );
  });

  it("keeps what a mod assigns to a field", () => {
    const main = "local sprite = Sprite() sprite.FlipX = true sprite.Offset.X = 2";
    assertEqual(seenBy(`${main} seen = { sprite.FlipX, sprite.Offset, Sprite().FlipX }`), [
      true,
      Vector(2, 0),
      false,
    ]);
  });

  it("gives each name one id, in any order and launch, and a config for it", () => {
    const ask = (first: string, second: string) =>
      evaluate(`Isaac.GetItemIdByName("${first}"), Isaac.GetItemIdByName("${second}")`) as number[];
    const [hat, shoe] = ask("Hat", "Shoe");
    assertEqual(ask("Shoe", "Hat"), [shoe, hat]);
    assertTrue(hat !== shoe && hat >= 733 && shoe >= 733);
    assertEqual(evaluate(`Isaac.GetItemConfig():GetCollectible(${shoe}).Name`), ["Shoe"]);
    assertEqual(
      evaluate('Isaac.GetPlayerTypeByName("Al") ~= Isaac.GetPlayerTypeByName("Al", true)'),
      [true],
    );
  });

  it("ends the lists that mods walk", () => {
    const main = `local config, id = Isaac.GetItemConfig(), CollectibleType.NUM_COLLECTIBLES
      while config:GetCollectible(id) do id = id + 1 end
      local cards = config:GetCards()
      seen = { id == config:GetCollectibles().Size, cards:Get(#cards) == nil, cards:Get(1).ID,
        config:GetCollectible(43) == nil, config:GetTrinket(0x8001):IsTrinket() }`;
    assertEqual(seenBy(main), [true, true, 1, true, true]);
    assertEqual(evaluateInRun("#player:GetEffects():GetEffectsList()"), [0]);
  });

  it("draws different items from a pool", () => {
    const draw = "Game():GetItemPool():GetCollectible(0)";
    const [first, second] = evaluate(`${draw}, ${draw}`) as number[];
    assertTrue(first > 0 && second > 0 && first !== second);
  });

  it("lets a mod patch a class or an enum, until the next launch", () => {
    const patch = `
      local meta = getmetatable(EntityPlayer).__class
      local index, flies = meta.__index, meta.GetJarFlies
      local patched = { GetJarFlies = function(self) return flies(self) + 5 end }
      rawset(meta, "__index", function(self, key) return patched[key] or index(self, key) end)
      rawget(getmetatable(Entity).__class, "__propget").Mood = function() return "fine" end
      local construct = getmetatable(Vector).__call
      getmetatable(Vector).__call = function(class, x, y) return construct(class, x, y or x) end
      Card.CARD_MINE = 100
      seen = Vector(3)`;
    const game = launch({ mods: [{ folder: "m", files: { "main.lua": patch } }] });
    game.startRun();
    const player: { GetJarFlies(): number; Mood: string } = Isaac.GetPlayer(0);
    assertEqual([player.GetJarFlies(), player.Mood, game.globals.seen], [5, "fine", Vector(3, 3)]);
    assertEqual(evaluateInRun("player:GetJarFlies(), player.Mood == nil, Card.CARD_MINE == nil"), [
      0,
      true,
      true,
    ]);
  });

  it("lets a spec replace any of it", () => {
    const setup = (globals: any) => {
      globals.Isaac.GetChallenge = () => 7;
      globals.Card = { CARD_FOOL: 70 };
      globals.Game().GetHUD = () => "hud";
      globals.Game().GetRoom().HasWater = () => true;
      globals.Game().GetLevel().Depth = 3;
    };
    const entityMembers = { GetJarFlies: () => 9, Luck: 2 };
    assertEqual(
      evaluateInRun(
        `Isaac.GetChallenge(), Card.CARD_FOOL, Game():GetHUD(), room:HasWater(),
        Game():GetLevel().Depth, player:GetJarFlies(), player.Luck`,
        { setup, entityMembers },
      ),
      [7, 70, "hud", true, 3, 9, 2],
    );
  });

  it("computes with vectors, colors and bit sets", () => {
    assertEqual(
      evaluate(`-Vector(1, 2), 2 * Vector(1, 2), Vector(3, 4):Resized(10), Vector(0, 0):Normalized(),
        Vector(5, -5):Clamped(0, 0, 2, 2), Vector(1, 2):Dot(Vector(3, 4)), Vector(1, 0):Cross(Vector(0, 2)),
        Vector(0, 2):GetAngleDegrees(), Vector(2, 0):Rotated(90).Y, Vector.FromAngle(180).X`),
      [
        ...[Vector(-1, -2), Vector(2, 4), Vector(6, 8), Vector(0, 0), Vector(2, 0)],
        ...[11 / 1, 2 / 1, 90 / 1, 2 / 1, -1 / 1],
      ],
    );
    assertEqual(seenBy("seen = Vector(0, 4) seen:Normalize()"), Vector(0, 1));
    assertEqual(
      evaluate(
        "Color.Lerp(Color(0, 0, 0), Color.Default, 0.5), Color(1, 0.5, 1) * Color(1, 0.5, 0)",
      ),
      [Color(0.5, 0.5, 0.5), Color(1, 0.25, 0)],
    );
    assertEqual(
      evaluate(`BitSet128(1, 0) << 70, BitSet128(0, 3) >> 1, TearFlags.TEAR_PIERCING | 1, ~BitSet128(),
        TearFlags.TEAR_LUDOVICO:Get(127), BitSet128(9, 0) < BitSet128(0, 1)`),
      [
        BitSet128(0, 64),
        BitSet128(math.mininteger, 1),
        BitSet128(3, 0),
        BitSet128(-1, -1),
        true,
        true,
      ],
    );
  });

  it("tells RNGs apart by their shift in an assertion", () => {
    const [usual, other] = seenBy(
      "seen = { RNG(), RNG() } seen[2]:SetSeed(seen[1]:GetSeed(), 3)",
    ) as object[];
    assertThrows(() => assertEqual(usual, other), "expected RNG(2853650767, 3)");
  });

  it("finds a module as the game does on Windows", () => {
    const files = {
      "Scripts/Count.lua": `${string.char(0xef, 0xbb, 0xbf)}n = (n or 0) + 1 return ...`,
    };
    const main = `seen = { require("scripts.count"), require("scripts.count"), include("scripts/count.lua"),
      require("json.lua").encode({ f = print, 1 }) } seen[5] = n`;
    assertEqual(seenBy(main, {}, files), [
      "scripts.count",
      "scripts.count",
      "scripts/count.lua",
      '{"1":1}',
      2,
    ]);
    assertContains(
      seenBy('seen = select(2, pcall(require, ""))') as string,
      "no file 'mods/m/.lua'",
    );
  });

  it("includes from the mod whose callback asks", () => {
    const first = {
      "main.lua": 'require("part")',
      "part.lua": 'RegisterMod("A", 1):AddCallback(15, function() seen = include("data") end)',
      "data.lua": 'return "first"',
    };
    const second = { "main.lua": "", "data.lua": 'return "second"' };
    const game = launch({
      mods: [
        { folder: "a", files: first },
        { folder: "b", files: second },
      ],
    });
    game.startRun();
    assertEqual(game.globals.seen, "first");
  });

  it("plays a mod with every feature and callback of isaacscript-common", () => {
    const main = `local common = require("isaacscript-common")
      local function numbersOf(enum)
        local numbers = {}
        for _, value in pairs(enum) do numbers[#numbers + 1] = tonumber(value) end
        table.sort(numbers)
        return numbers
      end
      local mod = common:upgradeMod(RegisterMod("M", 1), numbersOf(common.ISCFeature))
      seen = {}
      for _, id in ipairs(numbersOf(common.ModCallbackCustom)) do
        mod:AddCallbackCustom(id, function() seen[common.ModCallbackCustom[id]] = true end)
      end`;
    const game = launch({
      mods: [{ folder: "m", files: { ...builtMod("libraries").files, "main.lua": main } }],
    });
    game.startRun();
    game.enterRoom({ entities: [{ type: 10 }, { type: 5, variant: 100, subType: 1 }] });
    game.nextFloor();
    game.useHourglass();
    game.quit();
    game.relaunch();
    game.continueRun();
    assertTrue((game.globals.seen as any).POST_GAME_STARTED_REORDERED);
  });
});
