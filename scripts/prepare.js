// npm runs this for `npm pack` and for installs from git. pnpm runs it too, in the middle of our own set-up.
import { run } from "./run.js";

if (!process.env.npm_config_user_agent?.startsWith("pnpm/") && !run(process.execPath, ["scripts/set-up.js"]))
  process.exit(1);
