import fc from "fast-check";
import { expect, it } from "vitest";
import { importMatrix } from "../import/import-matrix";
import { mergeImport } from "../import/merge-import";
import { recordPathOf } from "../matrix/scopes";
import { TEMPLATES } from "../templates/templates";
import { check } from "../testing/arbitraries";
import { scopedMatrices } from "../testing/scoped-arbitraries";
import { exportHtml } from "./html/html";
import { exportMarkdown } from "./markdown/markdown";
import { exportCsv } from "./sheets/csv";
import { exportXlsx } from "./sheets/xlsx";
import { expectToImportBack } from "./testing/round-trip";

const placesIn = ({ resources }) => new Map(resources.map(({ key, scope }) => [key, scope]));
const scopesIn = ({ scopes = [] }) => scopes.map((one) => [one.key, one.within, recordPathOf(one), !!one.overrides]);

it("imports Markdown back with its scopes, and each resource in its own", async () => {
  await check(
    fc.asyncProperty(scopedMatrices, async (matrix) => {
      const read = await expectToImportBack(matrix, exportMarkdown);
      expect(scopesIn(read.matrix)).toEqual(scopesIn(matrix));
      expect(placesIn(read.matrix)).toEqual(placesIn(matrix));
    }),
    40,
  );
});

it.each([exportCsv, exportXlsx])("imports a sheet back with each resource's scope: %#", async (target) => {
  await check(
    fc.asyncProperty(scopedMatrices, async (matrix) => {
      const read = await expectToImportBack(matrix, target);
      expect(placesIn(read.matrix)).toEqual(placesIn(matrix));
      expect(JSON.stringify(read.warnings).includes("does not say what that is within")).toBe(!!read.matrix.scopes);
    }),
    20,
  );
});

const SAAS = TEMPLATES["b2b-saas"];

it("changes nothing when a scoped matrix's Markdown is imported over it", async () => {
  expect(mergeImport(SAAS, await expectToImportBack(SAAS, exportMarkdown))).toMatchObject({
    matrix: SAAS,
    warnings: [],
  });
});

it("imports HTML back with its scopes", async () => {
  const [{ name, content }] = exportHtml(SAAS, {}).files;
  const { matrix } = await importMatrix({ name, bytes: Buffer.from(content) });
  expect(scopesIn(matrix)).toEqual(scopesIn(SAAS));
  const scopesOfRows = ({ resources }) => resources.map(({ scope = "" }) => scope).sort();
  expect(scopesOfRows(matrix)).toEqual(scopesOfRows(SAAS));
});
