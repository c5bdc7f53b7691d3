import { unique } from "../../collections";
import type { Warning } from "../../input-error";
import type { Role } from "../../matrix/schema";
import type { Member } from "../../members/member";
import { entriesOf, fieldOf, itemsOf, textIn, textOf, textsOf } from "../parsed-data";
import { describePartialList } from "./paging";

/** An identity provider's export, which has roles and people but no permissions. */
export interface Directory {
  title?: string;
  roles: Role[];
  people: (Member & { isInactive: boolean })[];
  /** A warning, set if the file says that it is one page of a longer list. */
  partial?: string;
}

const BUILT_IN_CLIENT = /^(account|account-console|admin-cli|broker|realm-management|security-admin-console|.*-realm)$/;

const isOff = (value: unknown): boolean => value === false || /^false$/i.test(textOf(value) ?? "");
const fullName = (...parts: (string | undefined)[]): string | undefined => parts.filter(Boolean).join(" ") || undefined;

/** Two Keycloak clients can have roles of the same name, so a client role's key is `client/role`. */
function keycloakKeys(realmRoles: unknown, clientRoles: unknown): string[] {
  return [
    ...textsOf(realmRoles),
    ...entriesOf(clientRoles).flatMap(([client, names]) => textsOf(names).map((name) => `${client}/${name}`)),
  ];
}

const assignedRoles = (userOrGroup: unknown): string[] =>
  keycloakKeys(fieldOf(userOrGroup, "realmRoles"), fieldOf(userOrGroup, "clientRoles"));

/** Returns the roles of each Keycloak group, by the group's path. A subgroup also has its parents' roles. */
function groupRoles(groups: unknown, above = "", inherited: string[] = []): [string, string[]][] {
  return itemsOf(groups).flatMap((group) => {
    const [path, roles] = [`${above}/${textIn(group, "name")}`, [...inherited, ...assignedRoles(group)]];
    return [[path, roles], ...groupRoles(fieldOf(group, "subGroups"), path, roles)];
  });
}

function readKeycloak(realm: unknown): Directory {
  const groups = new Map(groupRoles(fieldOf(realm, "groups")));
  const people = itemsOf(fieldOf(realm, "users")).map((user) => ({
    id: textIn(user, "id", "username") ?? "",
    name: fullName(textIn(user, "firstName"), textIn(user, "lastName")) ?? textIn(user, "username"),
    email: textIn(user, "email"),
    roles: unique([
      ...assignedRoles(user),
      ...textsOf(fieldOf(user, "groups")).flatMap((path) => groups.get(path) ?? groups.get(`/${path}`) ?? []),
    ]),
    isInactive: isOff(fieldOf(user, "enabled")),
  }));
  const defaults = [textIn(fieldOf(realm, "defaultRole"), "name"), ...textsOf(fieldOf(realm, "defaultRoles"))];
  const lists = [
    ["", fieldOf(fieldOf(realm, "roles"), "realm")] as const,
    ...entriesOf(fieldOf(fieldOf(realm, "roles"), "client")),
  ];
  const defined = lists.flatMap(([client, list]) =>
    itemsOf(list).map((role) => {
      const [key, composites] = [[client, textIn(role, "name")].filter(Boolean).join("/"), fieldOf(role, "composites")];
      const inherits = keycloakKeys(fieldOf(composites, "realm"), fieldOf(composites, "client"));
      const description = textIn(role, "description")?.replace(/^\$\{.*\}$/, "") || undefined;
      const own: Role = {
        key,
        description,
        inherits: inherits.length > 0 ? inherits : undefined,
        default: defaults.includes(key) || undefined,
      };
      return { role: own, isBuiltIn: BUILT_IN_CLIENT.test(client) };
    }),
  );
  // The roles of Keycloak's built-in clients are imported only if someone has or inherits them.
  const byKey = new Map(defined.map(({ role }) => [role.key, role]));
  const used = new Set([
    ...defined.flatMap(({ role, isBuiltIn }) => (isBuiltIn ? [] : role.key)),
    ...people.flatMap(({ roles }) => roles),
  ]);
  for (const key of used) for (const parent of byKey.get(key)?.inherits ?? []) used.add(parent);
  return {
    title: textIn(realm, "displayName", "realm"),
    roles: [...used].map((key) => byKey.get(key) ?? { key }),
    people,
  };
}

function readScim(users: readonly unknown[], warnings: Warning[]): Directory {
  const hasRoles = users.some((user) => itemsOf(fieldOf(user, "roles")).length > 0);
  if (!hasRoles) warnings.push({ message: "No user has roles, so their groups were taken for roles." });
  const people = users.map((user) => {
    const [name, emails] = [fieldOf(user, "name"), itemsOf(fieldOf(user, "emails"))];
    const held = itemsOf(fieldOf(user, hasRoles ? "roles" : "groups"));
    return {
      id: textIn(user, "id", "externalId", "userName") ?? "",
      name:
        textIn(user, "displayName") ??
        textIn(name, "formatted") ??
        fullName(textIn(name, "givenName"), textIn(name, "familyName")),
      email: textIn(emails.find((email) => fieldOf(email, "primary") === true) ?? emails[0], "value"),
      roles: unique(
        held.flatMap(
          (item) => textOf(item) ?? textIn(item, ...(hasRoles ? ["value", "display"] : ["display", "value"])) ?? [],
        ),
      ),
      isInactive: isOff(fieldOf(user, "active")),
    };
  });
  return { roles: unique(people.flatMap(({ roles }) => roles)).map((key) => ({ key })), people };
}

/** Reads a Keycloak realm export or a SCIM list of users. Returns undefined if the value is neither. */
export function readDirectory(value: unknown, warnings: Warning[]): Directory | undefined {
  const realms = itemsOf(value).filter((realm) => textIn(realm, "realm"));
  const realm = realms.find((one) => textIn(one, "realm") !== "master") ?? realms[0];
  if (realms.length > 1)
    warnings.push({
      message: `Of the file's ${realms.length} realms, only ${JSON.stringify(textIn(realm, "realm"))} was read.`,
    });
  if (realm) return readKeycloak(realm);
  const resources = itemsOf(fieldOf(value, "Resources") ?? value);
  const users = resources.filter((user) => textIn(user, "userName"));
  if (users.length === 0) return undefined;
  return { ...readScim(users, warnings), partial: describePartialList(value, resources.length) };
}
