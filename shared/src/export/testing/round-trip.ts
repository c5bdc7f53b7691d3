import { expect } from "vitest";
import { levelOf } from "../../access/access";
import { accessOf } from "../../access/resolver";
import { importMatrix } from "../../import/import-matrix";

const levels = (matrix) =>
  matrix.resources
    .flatMap(({ key }) =>
      matrix.roles.map((role) => JSON.stringify([key, role.key, levelOf(accessOf(matrix, [role.key], key))])),
    )
    .sort();

/** Exports and imports, expects the same keys and the same allow, conditional or deny, and gives what was read. */
export async function expectToImportBack(matrix, target) {
  const [{ name, content }] = target(matrix, {}).files;
  const read = await importMatrix({ name, bytes: Buffer.from(content) });
  expect(levels(read.matrix)).toEqual(levels(matrix));
  return read;
}
