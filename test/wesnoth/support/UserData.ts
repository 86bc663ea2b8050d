import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "../../../scripts/compile";

/** A player's folder of add-ons, savegames and global variables, apart from any real one. */
export class UserData {
  readonly root = mkdtempSync(path.join(tmpdir(), "savescope-wesnoth-"));

  path(...parts) {
    return path.join(this.root, ...parts);
  }

  /** Copies a file or folder of the repository to a place under add-ons. */
  install(from, to) {
    cpSync(path.resolve(ROOT, from), this.path("data/add-ons", to), { recursive: true });
  }

  /** The game never sees half of the file. */
  write(to, text) {
    const file = this.path("data/add-ons", to);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(this.path("partial"), text);
    renameSync(this.path("partial"), file);
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }
}
