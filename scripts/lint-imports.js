// Checks the source against import-rules.js. Tests and their helpers are exempt, since they drive the whole product.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { importFaults, importsOf } from "./import-rules.js";
import { root } from "./run.js";

const files = ["shared/src", "server/src", "web/src"]
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map(
      (name) => `${folder}/${name.replaceAll("\\", "/")}`,
    ),
  )
  .filter((file) => /\.tsx?$/.test(file) && !/\.test\.tsx?$|\/testing\//.test(file));

const faults = importFaults(files.flatMap((file) => importsOf(file, readFileSync(join(root, file), "utf8"))));
for (const fault of faults) console.error(fault);
console.log(`Checked the imports of ${files.length} files, and found ${faults.length} faults.`);
if (faults.length > 0) process.exitCode = 1;
