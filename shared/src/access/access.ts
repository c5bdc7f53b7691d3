/** What a role or a person ends up with. A list holds sorted condition keys, any one of which is enough. */
export type Access = "allow" | "deny" | readonly string[];

export type AccessLevel = "allow" | "conditional" | "deny";

export function levelOf(access: Access): AccessLevel {
  return typeof access === "string" ? access : "conditional";
}
