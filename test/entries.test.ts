import { expect } from "chai";
import { bundleImporting, ENTRIES } from "../scripts/growth";

/** The parts that not every mod needs, by a module of each. */
const PARTS = {
  manager: "manager.createSaveDataManager",
  isaac: "isaac.init",
  maps: "collections.MetadataMap",
  entities: "isaac.maps.index",
  store: "storage.createStore",
  menus: "isaac.deadSeaScrolls",
  importer: "isaac.isaacSaveManager.index",
  wesnoth: "wesnoth.index",
  simulator: "testing.",
  "plain Lua and the inspector": "lua.",
};

/** The manager needs the maps, since any save file may hold one. */
const CARRIED = {
  savescope: ["manager", "isaac", "maps", "entities", "store", "menus", "importer"],
  "savescope/isaac": ["manager", "isaac", "maps"],
  "savescope/collections": ["maps"],
  "savescope/entities": ["entities"],
  "savescope/storage": ["manager", "isaac", "maps", "store"],
  "savescope/menus": ["menus"],
  "savescope/manager": ["manager", "maps"],
  "savescope/wesnoth": ["manager", "maps", "store", "wesnoth"],
};

describe("a TypeScript mod's bundle", () => {
  for (const entry of ENTRIES) {
    it(`gets no more from ${entry} than that offers`, () => {
      const bundle = bundleImporting(entry);
      const carried = Object.keys(PARTS).filter((part) =>
        bundle.includes(`["lua_modules.savescope.dist.lua.${PARTS[part]}`),
      );
      expect(carried).to.deep.equal(CARRIED[entry]);
      expect(bundle.match(/^\["[\w.]*lualib_bundle"\]/gm)).to.have.length(1);
    });
  }
});
