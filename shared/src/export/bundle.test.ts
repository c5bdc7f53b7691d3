import { unzipSync } from "fflate";
import { expect, it, vi } from "vitest";
import { TEMPLATES } from "../templates/templates";
import { bundleOf } from "./bundle";
import { EXPORT_FORMATS, exportMatrix } from "./registry";
import { zipOf } from "./zip";

const matrix = TEMPLATES.worldbuilding;

it("holds every format at once, and no target's file gives way to another's", async () => {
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
