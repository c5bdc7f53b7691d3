// Lets Node run the TypeScript source without a build: node --import ./scripts/from-source.js FILE
import { register } from "node:module";
import { register as registerTsx } from "tsx/esm/api";

registerTsx();
register("./raw-import-hooks.js", import.meta.url);
