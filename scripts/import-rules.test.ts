import { expect, test } from "vitest";
import { importFaults, importsOf } from "./import-rules.js";

const faultsOf = (files) => importFaults(Object.entries(files).flatMap(([file, code]) => importsOf(file, code)));

test("imports that run down the layers, and one way between folders, pass", () => {
  expect(
    faultsOf({
      "server/src/app/api.ts": 'import "../features/members/routes";',
      "server/src/features/members/routes.ts": 'import "../matrices/service"; import "../../platform/errors";',
      "shared/src/export/registry.ts": 'import("./sql/sql");',
      "shared/src/export/sql/sql.ts": 'import "../options";',
    }),
  ).toEqual([]);
});

test.each([
  'import { a } from "../features/members/store";',
  'import type { A } from "../features/members/store";',
  'export * from "../features/members/store";',
  'export { a } from "../features/members/store";',
  'await import("../features/members/store");',
  'type A = import("../features/members/store").A;',
])("an upward import is a fault: %s", (code) => {
  expect(faultsOf({ "server/src/platform/errors.ts": code })).toEqual([expect.stringContaining("higher layer")]);
});

test("a folder outside the layers is a fault", () => {
  expect(faultsOf({ "web/src/utils/a.ts": 'import "~/lib/b";' })).toEqual([expect.stringContaining("in no layer")]);
});

test("one screen's feature may not import another's", () => {
  expect(faultsOf({ "web/src/features/grid/a.tsx": 'import "~/features/roles/b";' })).toEqual([
    expect.stringContaining("another feature"),
  ]);
});

test.each(["shared/src", "shared/src/import/tables"])("a cycle between folders of %s is named once", (folder) => {
  const faults = faultsOf({
    [`${folder}/a/deep/one.ts`]: 'import "../../b/two";',
    [`${folder}/b/three.ts`]: 'import "../c/four";',
    [`${folder}/c/five.ts`]: 'import type { Six } from "../a/six";',
  });
  expect(faults).toHaveLength(1);
  for (const file of ["a/deep/one.ts", "b/three.ts", "c/five.ts"]) expect(faults[0]).toContain(`${folder}/${file}`);
});

test.each([
  ["server/src/features/members", "routes.ts", "store.ts", 'import { members } from "../../platform/db/schema";'],
  ["server/src/features/members", "service.ts", "role-set-store.ts", 'import { eq } from "drizzle-orm";'],
  ["web/src/features/members", "screen.tsx", "queries.ts", 'import { api } from "~/entities/api/client";'],
])("in %s, %s may import only the types of what %s uses", (folder, other, allowed, code) => {
  expect(faultsOf({ [`${folder}/${other}`]: code })).toEqual([expect.stringContaining("Only a")]);
  expect(faultsOf({ [`${folder}/${other}`]: code.replace("import", "import type") })).toEqual([]);
  expect(faultsOf({ [`${folder}/${allowed}`]: code })).toEqual([]);
});
