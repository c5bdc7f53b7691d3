import { describe, expect, it, onTestFinished } from "vitest";
import { openDatabase } from "../../platform/db/connection";
import { readSetting, saveSetting } from "../../platform/db/settings";
import { emptyServer } from "../../testing/test-server";
import { DATA_FOLDER_ACTOR } from "./actor";
import { writeOptimistically } from "./write";

describe("an optimistic write", () => {
  it("lets others write before its first change, and then starts again from what they wrote", () => {
    const { db, dataDir } = emptyServer();
    const other = openDatabase(dataDir, { create: false });
    onTestFinished(() => other.$client.close());
    other.$client.pragma("busy_timeout = 0");
    const read = [];
    writeOptimistically(db, DATA_FOLDER_ACTOR, ({ record }) => {
      read.push(readSetting(db, "address"));
      if (read.length === 1) saveSetting(other, "address", "http://other");
      else expect(() => saveSetting(other, "address", "http://late")).toThrow("locked");
      saveSetting(db, "address", `${read.at(-1)}/ours`);
      record("account.sign-out", null, {});
    });
    expect(read).toEqual(["http://localhost", "http://other"]);
    expect(readSetting(other, "address")).toBe("http://other/ours");
    expect(db.$client.prepare("select count(*) from activity").pluck().get()).toBe(1);
  });
});
