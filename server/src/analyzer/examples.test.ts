import { bundleOf } from "@rolegrid/shared/export/bundle";
import { describe, expect, it } from "vitest";
import { auditTree } from "./audit";
import { finalizeReport } from "./finalize-report";
import { treeOf } from "./testing/applications";
import { example, withoutEachGuard } from "./testing/examples";

describe.each([
  ["next-worldbuilding", "next", 9],
  ["express-api", "express", 5],
])("the example %s", (name, format, guarded) => {
  const { files, matrix } = example(name);
  const reportOn = (changed, against) => finalizeReport(auditTree(treeOf({ ...files, ...changed })).report, against);

  it("audits clean, with or without its matrix and its generated files", async () => {
    const bundle = await bundleOf(matrix, [format, "tests"], {});
    const generated = Object.fromEntries(bundle.files.map((file) => [`generated/${file.name}`, file.content]));
    for (const { findings, routes } of [
      reportOn({}),
      reportOn({}, matrix),
      reportOn({ ...generated, "matrix.json": "" }),
    ]) {
      expect(findings).toEqual([]);
      expect(routes.filter(({ status }) => status === "protected")).toHaveLength(guarded);
    }
  });

  it("has a finding wherever one guard is removed", () => {
    const found = Object.entries(files).flatMap(([path, text]) =>
      withoutEachGuard(text).map((changed) => {
        const { findings } = reportOn({ [path]: changed }, matrix);
        expect(
          findings.filter(({ fix }) => fix).map(({ file }) => file),
          changed,
        ).toEqual([path]);
        return findings[0].subject;
      }),
    );
    expect(new Set(found).size).toBe(guarded + Number(format === "next"));
  });
});
