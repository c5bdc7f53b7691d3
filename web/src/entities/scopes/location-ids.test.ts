import { expect, test } from "vitest";
import { idIn, innermostLocation, withId } from "./location-ids";

const scopes = [{ key: "org" }, { key: "project", within: "org" }, { key: "constructor" }];
const read = (ids) => innermostLocation({ scopes }, scopes, (key) => idIn(ids, key));

test("a location lists its scopes from the outside in, and a project needs its organisation", () => {
  expect(Object.entries(read({ project: "web", org: "acme" }))).toEqual([
    ["org", "acme"],
    ["project", "web"],
  ]);
  expect(read({ project: "web" })).toEqual({});
});

test("a new id drops the ids within it and beside it", () => {
  const web = { org: "acme", project: "web" };
  expect(withId({ scopes }, web, "project", "api")).toEqual({ org: "acme", project: "api" });
  expect(withId({ scopes }, web, "org", "globex")).toEqual({ org: "globex" });
  expect(withId({ scopes }, web, "org", "")).toEqual({});
  expect(Object.entries(withId({ scopes }, web, "constructor", "x"))).toEqual([["constructor", "x"]]);
});
