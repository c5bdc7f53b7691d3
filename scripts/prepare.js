// npm runs this for `npm pack` and for installs from git. pnpm runs it too, in the middle of our own set-up.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) await import("./set-up.js");
