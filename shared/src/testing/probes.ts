// Questions for the exports of the matrices in edited-sites.ts.
import { peer } from "../export/testing/project";
import { hasScopes } from "../matrix/scopes";
import { ACTIONS, OBJECTS, ROLE_KEYS, ROW_KEYS } from "./edited-sites";
import { runExports } from "./exported";

const { NextRequest } = peer("next/server");
const { subject } = peer("@casl/ability");

const CONTEXTS = [
  {},
  { record: { ownerId: "u1" }, conditions: { own: true } },
  { record: { authorId: "u1" }, conditions: { asked: true } },
];

/** The ids come from the context or from either attribute of the record, and one is missing in the first. */
const SCOPED_CONTEXTS = [
  { scope: { org: "a" } },
  { scope: { org: "a", project: "a", team: "a" }, record: { ownerId: "u1" }, conditions: { asked: true } },
  { record: { orgId: "a", projectId: "a" } },
  { record: { parent: { id: "a" } } },
];

const [ORG, PROJECT] = [{ org: "a" }, { org: "a", project: "a" }];
const holding = (...held) => ({ roles: [], scopedRoles: held.map(([role, scope]) => ({ role, scope })) });
const SCOPED_USERS = [
  ["user@org", holding(["user", ORG])],
  ["editor@org", holding(["editor", ORG])],
  ["user@project", holding(["user", PROJECT])],
  ["admin@project alone", holding(["admin", { project: "a" }])],
  ["admin@team", holding(["admin", { team: "a" }], ["admin", { org: "a", team: "a" }])],
  ["admin@org+guest@project", holding(["admin", ORG], ["guest", PROJECT])],
  ["user+editor@org", { ...holding(["editor", ORG]), roles: ["user"] }],
];

const pathsOf = (depth) =>
  depth === 0 ? [""] : pathsOf(depth - 1).flatMap((path) => ["a", "b", "x"].map((segment) => `${path}/${segment}`));
const PATHS = ["/", ...[1, 2, 3].flatMap(pathsOf), ...pathsOf(2).map((path) => `${path}/x/x`)];
const METHODS = ["GET", "HEAD", "POST", "PUT", "OPTIONS"];

/** One request for each way in which the exported matchers treat one. Asking the proxy for all would take minutes. */
function requestsFor(sides) {
  const requests = new Map();
  for (const path of PATHS) {
    const matches = METHODS.map((method) =>
      sides.map(({ matchRequest }) => {
        const { routes, ...flags } = matchRequest(method, path);
        return JSON.stringify([routes.map(({ permission }) => permission), flags]);
      }),
    );
    for (const [at, method] of METHODS.entries()) {
      const headers = { origin: "http://localhost:3000", "access-control-request-method": method };
      requests.set(`${matches[at]}`, [path, { method }]);
      requests.set(`${matches[at]} ${matches.at(-1)}`, [path, { method: "OPTIONS", headers }]);
    }
  }
  return [...requests.values()].map(([path, init]) => new NextRequest(`http://localhost${path}`, init));
}

function usersOf({ roles }) {
  const held = [...ROLE_KEYS.map((key) => [key]), ["user", "editor"], ["guest", "admin"]];
  return [
    ["visitor", null],
    ["newUser", { roles: roles.filter((role) => role.default).map(({ key }) => key) }],
    ...held.map((keys) => [keys.join("+"), { roles: keys }]),
  ];
}

/** The proxy's other `unlisted` settings, each tried for one user whom it lets through. */
const OPEN_SETTINGS = { visitor: [["openProxy", "everyone"]], user: [["openProxy", "signed-in"]] };

/** The questions to which the exports say yes. */
async function grantedBy(matrix, exported, requests, scopedUsers) {
  const { can, policies, hasRole, canManageRole, abilityFor, createGuards } = exported;
  const granted = new Set();
  for (const [name, user] of [...usersOf(matrix), ...scopedUsers]) {
    const contexts = user?.scopedRoles ? SCOPED_CONTEXTS : CONTEXTS;
    const note = (isGranted, ...question) => isGranted && granted.add([name, ...question].join("\t"));
    for (const [at, context] of contexts.entries()) {
      const ability = abilityFor(user, { scope: context.scope });
      for (const key of ROLE_KEYS) {
        note(hasRole(user, key, context), "hasRole", key, at);
        note(canManageRole(user, key, context), "canManageRole", key, at);
      }
      for (const key of ROW_KEYS) note(can(user, key, context), "can", key, at);
      for (const object of OBJECTS) {
        const record = subject(object, { ...context.record });
        for (const action of ACTIONS) {
          note(policies[object]?.[action]?.(user, context.record, context), "policies", `${object}.${action}`, at);
          note(ability.can(action, record), "casl", `${object}.${action}`, at);
        }
      }
    }
    for (const [check, unlisted] of [["proxy", "nobody"], ...(OPEN_SETTINGS[name] ?? [])]) {
      const { proxy } = createGuards({ getUser: () => user, context: () => contexts[2], unlisted });
      for (const [at, request] of requests.entries()) {
        // A browser sends no credentials with a preflight.
        if (user && request.headers.has("origin")) continue;
        note((await proxy(request)).ok, check, `${request.method} ${request.url}`, at);
      }
    }
  }
  return granted;
}

export async function differingAnswers(before, after) {
  const sides = [before, after].map(runExports);
  const requests = requestsFor(sides);
  const scopedUsers = [before, after].some(hasScopes) ? SCOPED_USERS : [];
  const old = await grantedBy(before, sides[0], requests, scopedUsers);
  const current = await grantedBy(after, sides[1], requests, scopedUsers);
  const onlyIn = (granted, other, direction) =>
    [...granted]
      .filter((question) => !other.has(question))
      .map((question) => question.split("\t"))
      .map(([user, check, argument]) => ({ user, check, argument, direction }));
  return [...onlyIn(old, current, "loss"), ...onlyIn(current, old, "gain")];
}
