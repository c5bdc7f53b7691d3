import { unzipSync } from "fflate";
import { expect, it, vi } from "vitest";
import { TEMPLATES } from "../templates/templates";
import { matrixOf } from "../testing/matrices";
import { bundleOf } from "./bundle";
import { EXPORT_FORMATS, exportMatrix } from "./registry";
import { projectWith } from "./testing/project";
import { zipOf } from "./zip";

const matrix = TEMPLATES.worldbuilding;

it("holds every format at once, and no target's file overwrites another's", async () => {
  const { files, outputs } = await bundleOf(matrix, EXPORT_FORMATS, { version: 3 });
  for (const file of outputs.flatMap((output) => output.files)) expect(files).toContainEqual(file);
  for (const { usage } of outputs) expect(files.at(-1).content).toContain(usage);
  for (const format of ["markdown", "sql", "typescript", "json"])
    expect(files.map(({ content }) => content)).toContain(await exportMatrix(matrix, format, { version: 3 }));
});

it("gives the same zip on another day and in another time zone", async () => {
  const zip = async () => zipOf((await bundleOf(matrix, EXPORT_FORMATS, {})).files);
  const first = await zip();
  vi.setSystemTime("2031-07-05T03:00:00Z");
  vi.stubEnv("TZ", "Pacific/Auckland");
  const second = await zip();
  vi.useRealTimers();
  vi.unstubAllEnvs();
  expect(Buffer.compare(first, second)).toBe(0);
  expect(Object.keys(unzipSync(first))).toContain("README.md");
});

it("compiles when there are over a thousand roles and routes", async () => {
  const keys = Array.from({ length: 1200 }, (_, at) => `k${at}`);
  const resources = keys.map((key) => ({
    key: `${key}:read`,
    kind: "api",
    path: `/${key}`,
    cells: { [key]: ["own"] },
  }));
  const large = matrixOf(Object.fromEntries(keys.map((key) => [key, {}])), {}, { resources });
  const { files } = await bundleOf(large, ["next", "express", "tests", "casl"], { roles: ["k0"] });
  expect(projectWith(files).typeErrors({ noEmit: true, module: "preserve" })).toEqual([]);
});

it("compiles without strict, as in the tsconfig.json that Next.js writes", async () => {
  const { files } = await bundleOf(matrix, ["next", "express", "hono", "casl"], {});
  const loose = { strict: false, noUncheckedIndexedAccess: false, exactOptionalPropertyTypes: false };
  expect(projectWith(files).typeErrors({ ...loose, noEmit: true, module: "preserve" })).toEqual([]);
});
