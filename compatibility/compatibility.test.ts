// Holds the product to the record of what it has promised; see docs/compatibility.md.
// `npm run record` runs this file too, and then it writes additions down.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { emptyServer } from "../server/src/testing/test-server";
import { commandLines } from "./commands";
import { exportLines, libraryLines } from "./names";
import { REQUIRED_SUFFIX, routeLines, writeDocument } from "./routes";

const isRecording = process.env.ROLEGRID_RECORD === "1";

function compare(recordedLines, currentLines) {
  const [recorded, current] = [new Set(recordedLines), new Set(currentLines)];
  const added = [...current].filter((line) => !recorded.has(line));
  const lost = [...recorded].filter((line) => !current.has(line) && !line.endsWith(REQUIRED_SUFFIX));
  const demands = added.filter(
    (line) => line.endsWith(REQUIRED_SUFFIX) && recorded.has(line.slice(0, line.lastIndexOf("."))),
  );
  return { added, broken: [...lost, ...demands] };
}

const asText = (lines) => `${[...new Set(lines)].sort().join("\n")}\n`;
const textLines = (text) => text.split(/\r?\n/);

const RECORDS = [
  ["commands.txt", async () => asText(await commandLines()), textLines],
  ["exports.txt", async () => asText(await exportLines()), textLines],
  ["library.txt", async () => asText(await libraryLines()), textLines],
  [
    "openapi.json",
    async () => writeDocument((await emptyServer().get("/openapi.json")).body),
    (text) => routeLines(JSON.parse(text)),
  ],
];

it.each(RECORDS)("keeps all that %s promises", async (name, describeProduct, linesOf) => {
  const path = `compatibility/record/${name}`;
  const current = await describeProduct();
  const recorded = isRecording && !existsSync(path) ? current : readFileSync(path, "utf8");
  const { added, broken } = compare(linesOf(recorded), linesOf(current));
  expect(broken, "removed, renamed or newly demanded").toEqual([]);
  if (isRecording) writeFileSync(path, current);
  else expect(added, "new; npm run record adds it").toEqual([]);
});

describe("a change to a route", () => {
  const documentWith = ({ path = "/a", sent = {}, required = [], reply = { id: { type: "string" } } }) => {
    const json = (schema) => ({ content: { "application/json": { schema } } });
    const requestBody = json({ properties: { name: { enum: ["x", "y"] }, ...sent }, required });
    const components = { schemas: { Reply: { properties: reply } } };
    return { components, paths: { [path]: { post: { requestBody, responses: { 200: json({ $ref: "#/Reply" }) } } } } };
  };

  it.each([
    [true, { path: "/b" }],
    [true, { reply: { key: { type: "string" } } }],
    [true, { reply: { id: { type: "number" } } }],
    [true, { sent: { name: { enum: ["x"] } } }],
    [true, { sent: { more: {} }, required: ["more"] }],
    [false, { sent: { more: { properties: { part: {} }, required: ["part"] } } }],
    [false, { reply: { id: { type: "string" }, key: {} } }],
  ])("is a break (%s): %j", (isBreak, change) => {
    const { broken } = compare(routeLines(documentWith({})), routeLines(documentWith(change)));
    expect(broken.length > 0).toBe(isBreak);
  });
});
