import { rmSync } from "node:fs";
import { join } from "node:path";
import { setCell } from "@rolegrid/shared/edits/edit";
import { describe, expect, it, onTestFinished } from "vitest";
import { startBuiltServer } from "../testing/built-server";
import { ADMIN, clientOf, secretOf } from "../testing/client";
import { rolegrid } from "../testing/processes";
import { sampleFolder } from "../testing/sample-files";
import { teamsServer } from "../testing/teams-server";
import { blogServer } from "../testing/test-server";

/** v1 is in production, and v2 takes deleting from authors. */
async function deployed() {
  const server = await blogServer();
  await server.post(
    "/matrices/blog/members/import",
    "id,name,roles\nm1,@first <b>,author\nm2,=Second,author\nm3,Third,editor\n",
  );
  await server.post("/matrices/blog/environments/production/deploy", { version: 1 });
  await server.publish(await server.draft(setCell("delete", "author", null)));
  const { origin } = await startBuiltServer(server.dataDir);
  const { secret } = await server.token(["edit"]);
  return {
    ...server,
    origin,
    local: (line) => rolegrid(`${line} --data ${server.dataDir}`),
    remote: (line, token = secret) => rolegrid(`${line} --server ${origin}`, { ROLEGRID_TOKEN: token }),
  };
}

describe("a stored matrix on the command line", () => {
  it("gives the same answers from a server as from the data folder", async () => {
    const { local, remote, activity } = await deployed();
    for (const [line, status, expected] of [
      ["export blog@production --format typescript", 0, "version 1"],
      ["diff blog@production blog --fail-on loss", 1, "2 people lose access"],
      ["check blog --permission delete --user-id m1", 1, "Denied"],
      ["list-role blog@1 --role author", 0, "delete"],
      ["who-can blog --permission delete --at 2999-01-01", 0, "Third"],
    ]) {
      const answers = await Promise.all([local(line), remote(line)]);
      expect(answers[0], line).toMatchObject({ status, stdout: expect.stringContaining(expected) });
      expect(answers[1], line).toEqual(answers[0]);
    }
    expect((await activity("export")).map(({ actorName }) => actorName).sort()).toEqual([
      "Command line (data folder)",
      "Test Admin",
    ]);
  });

  it("gives a member's scoped roles from a server and from the data folder", async () => {
    const { dataDir, token, draft, publish } = await teamsServer();
    await publish(await draft(setCell("post:delete", "member", "deny")));
    const { origin } = await startBuiltServer(dataDir);
    const { secret } = await token(["read"]);
    for (const source of [`--data ${dataDir}`, `--server ${origin}`]) {
      const { stdout } = await rolegrid(`diff teams@1 teams --json ${source}`, { ROLEGRID_TOKEN: secret });
      expect(JSON.parse(stdout).cohorts).toMatchObject([{ locations: [{ member: "ann", scope: { team: "b" } }] }]);
    }
  });

  it("is edited through a server in a draft of the token's owner", async () => {
    const { remote, get, origin } = await deployed();
    const { stdout } = await remote("grant blog --role reader --permission delete --when own");
    const [{ id, authorName }] = (await get("/matrices/blog")).body.drafts;
    expect([stdout, authorName]).toEqual([
      expect.stringContaining(`${origin}/m/blog/review?draft=${id}`),
      "Test Admin",
    ]);
    await remote(`revoke blog@draft:${id} --role reader --permission read`);
    expect((await remote(`diff blog blog@draft:${id} --format markdown`)).stdout).toBe(
      (await get(`/matrices/blog/report?format=markdown&draft=${id}`)).text,
    );
  });

  it("is imported through a server: as a new matrix, with its corrections remembered, and then as a draft", async () => {
    const { remote, get, origin, token } = await deployed();
    const folder = sampleFolder();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [table, mapping, matrix] = ["wiki.md", "mapping.json", "matrix.json"].map((name) => join(folder, name));

    const first = await remote(`import ${table} --mapping ${mapping} --into wiki --name Handbook`);
    expect(first.stdout).toBe(`Created wiki, at ${origin}/m/wiki\n`);
    expect((await remote("check wiki --role user --permission world:delete --json")).stdout).toContain(
      '"access":"deny"',
    );
    expect((await get("/matrices/wiki")).body.name).toBe("Handbook");

    const again = await remote(`import ${table} --into wiki`);
    expect([again.stdout, again.stderr.match(/last import/g).length]).toEqual(["wiki already says the same.\n", 1]);
    expect((await remote(`import ${matrix} --into wiki`)).stdout).toContain(`${origin}/m/wiki/review?draft=`);
    expect((await remote(`import ${matrix} --into other`, (await token(["read"])).secret)).status).toBe(2);
  });

  it("prints the reports that the review downloads, with names as text", async () => {
    const { local, get } = await deployed();
    const [markdown, csv] = await Promise.all(
      ["markdown", "csv"].map(async (format) => (await local(`diff blog@1 blog@2 --format ${format}`)).stdout),
    );
    expect(markdown).toBe((await get("/matrices/blog/report?format=markdown&from=1&to=2")).text);
    expect(markdown).toContain("- \\=Second and @<!-- -->first &#60;b&#62; lose delete");
    expect(csv).toBe(`\uFEFF${(await get("/matrices/blog/report?format=csv&from=1&to=2")).text}`);
    expect(csv).toContain("m2,'=Second,,author,lost,delete");
  });

  it("says what is wrong with a token or an environment", async () => {
    const { local, remote } = await deployed();
    for (const [answer, message] of [
      [await remote("list-role blog --role author", ""), "ROLEGRID_TOKEN"],
      [await remote("list-role blog --role author", "rg_guess"), "unknown, expired or revoked"],
      [await remote("list-role blog@staging --role author"), "has been deployed to staging"],
      [await remote("list-role blog@prodution --role author"), 'Did you mean "production"'],
      [await remote("list-role blgo --role author"), 'Did you mean "blog"'],
      [await local("list-role blog@prodution --role author"), 'Did you mean "production"'],
    ])
      expect(answer).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe("the data folder on the command line", () => {
  it("is verified, with exit 1 once it has been tampered with", async () => {
    const { local, db } = await deployed();
    const [hash] = /[\da-f]{64}/.exec((await local("verify")).stdout);
    expect((await local(`verify --expect ${hash}`)).status).toBe(0);
    db.$client.exec("delete from activity where id = 2");
    expect(await local("verify")).toMatchObject({ status: 1, stdout: "Activity entry 2 was removed.\n" });
  });

  it("gives a link to someone who is locked out", async () => {
    const { local, app, origin } = await deployed();
    const link = (await local(`reset-password ${ADMIN.email}`)).stdout.trim();
    expect(link).toContain(`${origin}/join#`);
    expect(
      (await clientOf(app).post("/auth/link/use", { secret: secretOf(link), password: "another password" })).body
        .account.email,
    ).toBe(ADMIN.email);
    expect((await local("reset-password nobody@example.com")).status).toBe(2);
  });
});
