import { spawnSync } from "node:child_process";
import path from "node:path";
import { ROOT } from "../../scripts/compile";

/** Runs the built command line. */
export function savescope(args: string[], cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [path.join(ROOT, "dist/node/cli/main.js"), ...args],
    { cwd },
  );
  return { status, bytes: stdout, out: stdout.toString(), error: stderr.toString() };
}
