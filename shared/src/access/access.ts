/** The effective access of a role or a person. A list holds sorted condition keys, and any one of them is enough. */
export type Access = "allow" | "deny" | readonly string[];

export type AccessLevel = "allow" | "conditional" | "deny";

export function levelOf(access: Access): AccessLevel {
  return typeof access === "string" ? access : "conditional";
}
