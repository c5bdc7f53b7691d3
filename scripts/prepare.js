// npm runs this for `npm pack` and for installs from git. pnpm runs it too, in the middle of our own set-up.
import { run } from "./run.js";

const isUnderPnpm = process.env.npm_config_user_agent?.startsWith("pnpm/");
if (!isUnderPnpm && !run(process.execPath, ["scripts/set-up.js", "--product-only"])) process.exit(1);
