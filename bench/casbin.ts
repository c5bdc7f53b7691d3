import { type Enforcer, newEnforcer, newModelFromString } from "casbin";
import type { Member } from "../shared/src/members/member";

const MODEL = `
[request_definition]
r = sub, obj
[policy_definition]
p = sub, obj
[role_definition]
g = _, _
[policy_effect]
e = some(where (p.eft == allow))
[matchers]
m = r.obj == p.obj && g(r.sub, p.sub)`;

/** `policy` holds pairs of a role and what it may do. */
export async function casbinWith(policy: string[][], members: readonly Member[]): Promise<Enforcer> {
  const model = newModelFromString(MODEL);
  // Straight into the model: adding through the enforcer looks for duplicates, which takes hours at this size.
  for (const rule of policy) model.model.get("p")?.get("p")?.policy.push(rule);
  const enforcer = await newEnforcer(model);
  await enforcer.addGroupingPolicies(members.flatMap(({ id, roles }) => roles.map((role) => [id, role])));
  return enforcer;
}
