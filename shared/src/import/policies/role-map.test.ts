import { expect, it } from "vitest";
import { holdersOf, read, warningsOf } from "../testing/read";

it.each([
  '{"clerk": ["bill:read"], "admin": ["bill:read", "bill:delete"]}',
  '{"clerk": ["bill:read"], "admin": ["bill:*", "bill:delete"]}',
  "# Roles\n---\nversion: 1\nroles:\n  clerk:\n    permissions: [bill:read]\n  admin:\n    inherits: clerk\n    permissions:\n      - bill:delete",
  "roles:\n- name: clerk\n  permissions: [bill:read]\n- name: admin\n  permissions: ['*:read', bill:delete]",
  "clerk:\n  bill: [read]\nadmin:\n  bill: [read, delete]",
  "clerk:\n  bill: {read: yes, delete: no}\nadmin:\n  bill: '*'",
  "clerk:\n  bill: R\nadmin:\n  bill: RD",
  "clerk:\n  allow: ['bill:*']\n  deny: [bill:delete]\nadmin: [bill:read, bill:delete]",
  "clerk: ['bill:*', '!bill:delete']\nadmin: [bill:read, bill:delete]",
  "clerk:\n- {resource: bill, actions: [read]}\n- {resource: bill, action: delete, effect: deny}\nadmin:\n- {resource: bill, actions: [read, delete]}",
  "permissions:\n  bill:read: [clerk, admin]\n  bill:delete: [admin]",
  "bill:\n  read: [clerk, admin]\n  delete: [admin]",
  '[{"permission": "bill:read", "clerk": true, "admin": true}, {"permission": "bill:delete", "clerk": false, "admin": true}]',
  '[{"permission": "bill:read", "roles": ["clerk", "admin"]}, {"permission": "bill:delete", "roles": ["admin"]}]',
  '[{"role": "clerk", "permissions": ["bill:read"]}, {"role": "admin", "permissions": ["bill:read", "bill:delete"]}]',
  "clerk: &c\n  bill:read: true\nadmin:\n  <<: *c\n  bill:delete: true",
])("reads %j", async (text) => {
  expect(await holdersOf(text)).toEqual({ "bill:read": "admin, clerk", "bill:delete": "admin" });
});

it("makes a role with * all-granting, less what it is denied", async () => {
  const text = "admin: ['*', '!purge']\nclerk: [read]";
  expect((await read(text)).matrix.roles[0].grantsAll).toBe(true);
  expect(await holdersOf(text)).toEqual({ purge: "", read: "admin, clerk" });
});

it.each([
  ["editor:\n- {resource: post, action: edit, when: own}", "editor if own"],
  ["editor:\n- {resource: post, action: edit, until: 2020}", "editor if until-2020"],
  ["editor:\n- {subject: post, action: edit, inverted: true}", ""],
  ["editor:\n  post:\n    edit: {allowed: true, if: paid}", "editor if paid"],
  [
    "editor:\n- {subject: post, action: edit, type: deny}\nadmin:\n- {subject: post, action: edit, type: allow}",
    "admin",
  ],
  ["editor:\n  post: [edit]\n  blacklist: [post:edit]", ""],
  ["editor:\n  scope: own\n  permissions: [post:edit]", "editor if own"],
  ["editor:\n  enabled: false\n  permissions: [post:edit]\nadmin: [post:edit]", "admin"],
  ["editor:\n  enabled: no\n  permissions: [post:edit]\nadmin: [post:edit]", "admin"],
  ["editor:\n  status: suspended\n  permissions: [post:edit]\nadmin: [post:edit]", "admin"],
  ["editor:\n  scope: own\n  post: [edit]", "editor if own"],
  ["editor:\n  conditions: [read]\n  post: [edit]", "editor"],
  ["editor:\n- {resource: post, action: edit, active: false}", ""],
  ["editor:\n- {resource: post, action: edit, effect: allow, granted: false}", ""],
  ["editor:\n- {resource: post, action: edit, published: false}", "editor if published-false"],
  ["editor:\n- {subject: post, action: edit, inverted: false}", "editor"],
  ["editor:\n- {subject: post, action: edit}\n- {subject: post, action: manage, inverted: true}", ""],
  ["editor:\n- {subject: post, action: edit}\n- {subject: all, action: edit, inverted: true}", ""],
  ["editor:\n  allow: [post:edit]\n  deny: [post]", ""],
  ["editor:\n  '*': [edit]\n  post: none\nadmin:\n  post: [edit]", "admin"],
  ["editor:\n  post: false\n  post:edit: true", "editor"],
  ["post:edit:\n  roles: [editor]\n  condition: own", "editor if own"],
  ["post:edit:\n  roles: [editor, admin]\n  except: [editor]", "admin"],
  ["post:edit:\n  roles: [editor]\n  enabled: false", ""],
])("keeps the limit in %j", async (text, expected) => {
  expect((await holdersOf(text))["post:edit"]).toBe(expected);
});

it.each([
  ["admin: [ann, bo.berg]\neditor: [cy]", true],
  ["roles:\n  admin:\n    users: [ann]\n  editor:\n    members: [cy]", true],
  ["ann: [admin]\ncy: [editor]", true],
  ["admin: [reports, editPosts]", false],
  ["admin:\n  permissions: [reports]", false],
  ["admin:\n  users: [read, ban]", false],
])("asks whether %j lists people: %s", async (text, asks) => {
  expect((await warningsOf(text)).includes("Are they people?")).toBe(asks);
});

it("takes __proto__ for a role like any other", async () => {
  for (const text of ['{"__proto__": ["constructor"]}', "__proto__: [constructor]"])
    expect(await holdersOf(text)).toEqual({ constructor: "__proto__" });
});

it("gives the line of a wildcard", async () => {
  expect(await warningsOf("admin:\n- a:read\n- 'a:*'")).toContain("line 3");
});

it("reads a matrix file that is written as YAML", async () => {
  const { complete, isPlainJson } = await read("format: rolegrid/1\nname: Shop\nroles: []\nresources: []");
  expect([complete, isPlainJson]).toEqual([true, false]);
});

it("takes a Keycloak realm's composite roles for inheritance", async () => {
  const realm = [{ name: "staff" }, { name: "chef", composites: { realm: ["staff"], client: { till: ["open"] } } }];
  const client = { till: [{ name: "open" }], "realm-management": [{ name: "manage-users" }] };
  const { matrix } = await read(
    JSON.stringify({ realm: "shop", defaultRole: { name: "staff" }, roles: { realm, client } }),
  );
  expect(matrix.roles).toMatchObject([
    { key: "staff", default: true },
    { key: "chef", inherits: ["staff", "till/open"] },
    { key: "till/open" },
  ]);
});

it.each([
  ['{"name": "app", "scripts": {"build": "vite"}}', "No roles were found"],
  ['{"name": "M", "roles": [{"key": "a"}], "resources": [{"key": "r", "cells": {}}]}', "format"],
  ['{"admin": ["ann@example.com"], "editor": ["cy@example.com"]}', "lists people"],
  ["ann@example.com: [admin]", "lists people"],
  ["rbac:\n  roles:\n    editor: [a]\n  deny:\n    editor: [a]", "may hold denials"],
  ['{"denied_permissions": [{"role": "editor", "permission": "a"}]}', "may hold denials"],
  ["admin: [a]\nadmin: [b]", "given twice"],
  ["admin:\n- a\n- !b", "line 3"],
  ["admin: &a [*a]", "alias"],
])("refuses %j", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
