import { setCell } from "@rolegrid/shared/edits/edit";
import { describe, expect, it } from "vitest";
import { openDatabase } from "../../platform/db/connection";
import { MINUTE } from "../../platform/durations";
import { blogServer } from "../../testing/test-server";
import { runDueDeployments } from "./scheduler";

const PRODUCTION = "/matrices/blog/environments/production";
const NIGHT = { localTime: "2099-07-01T02:00", timeZone: "Asia/Tokyo", windowMinutes: 30 };
const STARTS = Date.parse("2099-06-30T17:00Z");

/** With three versions. */
async function deployer() {
  const server = await blogServer();
  await server.publish(await server.draft(setCell("delete", "author", null)));
  await server.publish(await server.draft(setCell("read", "reader", "deny")));
  return {
    ...server,
    deploy: (version, more = {}, client = server) => client.post(`${PRODUCTION}/deploy`, { version, ...more }),
    production: async () =>
      (await server.get("/matrices/blog/environments")).body.environments.find(({ name }) => name === "production"),
  };
}

describe("an environment", () => {
  it("serves a pipeline its own version, never the newest, with an ETag", async () => {
    const { deploy, token, activity } = await deployer();
    const pipeline = await token(["read"]);
    const fetchExport = (headers) => pipeline.send("GET", `${PRODUCTION}/export?format=typescript`, undefined, headers);
    expect((await fetchExport()).body.message).toContain("has been deployed to production");
    await deploy(2);
    const first = await fetchExport();
    expect(first.text).toContain("version 2");
    const known = { "if-none-match": `W/${first.headers.get("etag")}` };
    expect(await fetchExport(known)).toMatchObject({ status: 304, text: "" });
    await deploy(3);
    expect((await fetchExport(known)).text).toContain("version 3");
    expect(await activity("export")).toMatchObject(
      [3, 2].map((version) => ({ via: "token ci", details: { version } })),
    );
  });

  it("takes only a published version, and refuses if the environment has moved since the deployer looked", async () => {
    const { deploy } = await deployer();
    expect((await deploy(4)).status).toBe(404);
    await deploy(1, { from: null });
    expect((await deploy(3, { from: 2 })).body.message).toContain("has moved");
  });

  it("rolls back step by step, and is reviewed afterwards where approvals are required", async () => {
    const { deploy, post, put, get } = await deployer();
    for (const version of [1, 2, 3]) await deploy(version);
    const rollBack = async () => (await post(`${PRODUCTION}/rollback`, {})).body.toVersion;
    expect(await rollBack()).toBe(2);
    await put("/matrices/blog/approvals", { approvalsNeeded: 1 });
    expect([await rollBack(), await rollBack()]).toEqual([1, undefined]);
    await deploy(3);
    await deploy(2);
    expect((await get("/matrices/blog")).body.followUps).toMatchObject([
      { kind: "rollback", environment: "production", fromVersion: 3, toVersion: 2 },
      { fromVersion: 2, toVersion: 1 },
    ]);
  });
});

describe("an environment that is removed", () => {
  it("serves nothing and runs nothing, and keeps its history when added again, so that an older version still counts as a rollback", async () => {
    const { deploy, send, post, put, get, db, production } = await deployer();
    await put("/matrices/blog/approvals", { approvalsNeeded: 1 });
    await deploy(2);
    await deploy(3, { schedule: NIGHT });
    await send("DELETE", PRODUCTION);
    runDueDeployments(db, STARTS);
    expect((await get(`${PRODUCTION}/export?format=json`)).status).toBe(404);
    const add = async () => (await post("/matrices/blog/environments", { name: "production" })).status;
    expect([await add(), await add(), (await production()).version]).toEqual([200, 409, 2]);
    await deploy(1);
    expect((await get("/matrices/blog")).body.followUps).toMatchObject([{ kind: "rollback" }]);
  });
});

describe("a scheduled deployment", () => {
  it("survives a restart, waits for its time in its zone, and happens once", async () => {
    const { deploy, production, dataDir, db, activity } = await deployer();
    await deploy(2, { schedule: NIGHT });
    const restarted = openDatabase(dataDir, { create: false });
    runDueDeployments(restarted, STARTS - 1);
    expect((await production()).version).toBe(null);
    for (const process of [restarted, db, restarted]) runDueDeployments(process, STARTS);
    restarted.$client.close();
    expect((await production()).version).toBe(2);
    expect(await activity("deployment.deploy")).toMatchObject([{ actorName: "Test Admin", via: "schedule" }]);
  });

  it("is held once its window has passed", async () => {
    const { deploy, production, db } = await deployer();
    await deploy(2, { schedule: NIGHT });
    runDueDeployments(db, STARTS + 30 * MINUTE);
    expect(await production()).toMatchObject({
      version: null,
      deployments: [{ status: "held", heldBecause: expect.stringContaining("window") }],
    });
  });

  it("is held if the environment has moved, even there and back", async () => {
    const { deploy, production, db } = await deployer();
    await deploy(1);
    await deploy(2, { schedule: NIGHT });
    await deploy(3);
    await deploy(1);
    runDueDeployments(db, STARTS);
    expect((await production()).deployments.find(({ toVersion }) => toVersion === 2).heldBecause).toContain(
      "has moved",
    );
  });

  it("is held if whoever asked for it may no longer deploy, and does nothing once cancelled", async () => {
    const { deploy, production, db, join, send } = await deployer();
    const approver = await join("approver");
    await deploy(2, { schedule: NIGHT }, approver);
    await send("DELETE", `${PRODUCTION}/deployments/${(await deploy(3, { schedule: NIGHT })).body.id}`);
    await send("PATCH", `/accounts/${approver.id}`, { roles: { role: "editor", matrices: [] } });
    runDueDeployments(db, STARTS);
    expect(await production()).toMatchObject({
      version: null,
      deployments: [{ status: "cancelled" }, { status: "held" }],
    });
  });

  it.each([
    [{ localTime: "2099-03-29T02:30", timeZone: "Europe/Berlin" }, "skip or repeat"],
    [{ localTime: "2099-10-25T02:30", timeZone: "Europe/Berlin" }, "skip or repeat"],
    [{ ...NIGHT, timeZone: "Mars/Olympus" }, "not a time zone"],
    [{ ...NIGHT, localTime: "2020-01-01T00:00" }, "has passed"],
    [{ ...NIGHT, localTime: "2099-07-01T02:00:00+05:00" }, "without an offset"],
  ])("refuses %j", async (schedule, message) => {
    expect((await (await deployer()).deploy(2, { schedule })).body.message).toContain(message);
  });
});
