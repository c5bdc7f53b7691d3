// A longer run of the crash test in server/src/app/serve.test.ts. It fails on any lost or partial write.
import { join } from "node:path";
import { survivesKills } from "../server/src/testing/crashes";
import { folder } from "./processes";
import { seeded } from "./workload";

const KILLS = 200;
const { publishes, imports, loads } = await survivesKills(join(folder, "data"), KILLS, seeded(1));
console.log(
  `\nKilled ${KILLS} times during ${publishes} publishes, ${imports} imports and ${loads} loads of members: nothing lost, and verify passes.`,
);
