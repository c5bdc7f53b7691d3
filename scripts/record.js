// Writes new commands, flags, routes and names into compatibility/record. It refuses a removal or a rename.
import { run } from "./run.js";

if (!run("npx", ["vitest", "run", "compatibility/"], { ...process.env, ROLEGRID_RECORD: "1" })) process.exit(1);
