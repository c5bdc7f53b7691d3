import { bodyOf } from "./client";
import { signedInServer } from "./test-server";

export const TEAMS = "/matrices/teams";

export const TEAMS_MATRIX = {
  format: "rolegrid/1",
  name: "Teams",
  scopes: [{ key: "team" }, { key: "project", within: "team", overrides: true }],
  roles: [{ key: "member" }, { key: "admin" }, { key: "helper" }],
  resources: [
    { key: "site:configure", cells: { admin: "allow" } },
    { key: "team:delete", scope: "team", cells: { admin: "allow" } },
    { key: "post:delete", scope: "team", cells: { member: "allow", admin: "allow" } },
    { key: "trace:read", scope: "project", cells: { admin: "allow" } },
  ],
};

/** Ann is an admin of team a and a plain member of team b. */
export const TEAM_MEMBERS = "id,name,roles,team,project\nann,Ann,admin,a,\nann,Ann,member,b,\nbob,Bob,admin,b,web\n";

export const inTeam = (role, team, until?) => ({ role, scope: { team }, ...(until && { until }) });

/** Signed in, with a matrix whose roles are held per team and project. */
export async function teamsServer({ matrix = TEAMS_MATRIX, members = TEAM_MEMBERS } = {}) {
  const server = await signedInServer();
  await bodyOf(server.post("/import", JSON.stringify(matrix)));
  const load = (file, query = "") => server.post(`${TEAMS}/members/import?${query}`, file);
  if (members) await bodyOf(load(members));
  return {
    ...server,
    load,
    read: (path) => bodyOf(server.get(`${TEAMS}/${path}`)),
    search: (filter = {}) => bodyOf(server.post(`${TEAMS}/members/search`, filter)),
    save: (member) => server.put(`${TEAMS}/member`, { roles: [], ...member }),
    draft: (...edits) => bodyOf(server.post(`${TEAMS}/drafts`, { title: "Test", edits })),
    publish: ({ id, revision }) => server.post(`${TEAMS}/drafts/${id}/publish`, { reason: "Because", revision }),
  };
}
