import { describe, expect, it } from "vitest";
import { itKeepsAssignments } from "../testing/assignments";
import { assign, assignmentsIn, isMissing, OPEN } from "../testing/databases";
import { SHOP } from "../testing/shop";
import { exportSeed, writeSql } from "./sql";

describe.each([
  ["postgres", undefined, 4],
  ["sqlite", "foreign_keys = ON", 16],
  ["sqlite", "foreign_keys = OFF", 100],
  ["mysql", undefined, 9],
])("%s (%s)", (dialect, setting, numRuns) => {
  if (isMissing(dialect)) return it.skip("needs MariaDB");
  const open = () => OPEN[dialect](setting);
  const runners = {
    whole: ({ run }, to) => run(writeSql(to, { dialect })),
    migration: ({ run }, to, from) => run(writeSql(to, { dialect, from })),
    seed: ({ run }, to) => run(exportSeed(to, { dialect }).files[0].content),
  };

  itKeepsAssignments({ dialect, numRuns, needsSchema: false, prepare: () => ({ open, runners }) });

  it("follows a renamed matrix through a migration, in both directions", async () => {
    const database = await open();
    await runners.whole(database, SHOP.first);
    await database.run(assign("'cy'", "clerk"));
    await runners.migration(database, SHOP.renamed, SHOP.first);
    expect(await assignmentsIn(database)).toEqual([]);
    await runners.migration(database, SHOP.first, SHOP.renamed);
    expect(await assignmentsIn(database)).toEqual(['["cy","clerk"]']);
  });
});
