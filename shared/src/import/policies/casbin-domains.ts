// Casbin's "RBAC with domains": `g, ann, admin, acme` gives a role in one domain.
import { groupBy, unique } from "../../collections";
import { InputError } from "../../input-error";
import { quote } from "../../text/words";
import type { CasbinLine } from "./casbin-lines";
import { type CasbinModel, domainsError } from "./casbin-model";

/** The key of the scope that a policy's domains become, unless the user names another. */
export const DOMAIN_SCOPE = "domain";

export const isDomainLink = ({ type, values }: CasbinLine): boolean => type === "g" && values.length > 2;

/** Parts the `g` lines into those that give a person a role, and those by which a role inherits from another. */
export function splitLinks(lines: readonly CasbinLine[], subject = 0): { people: CasbinLine[]; roles: CasbinLine[] } {
  const links = lines.filter(({ type }) => type === "g");
  const faulty = links.filter(({ values }) => values.length !== 3 || !values.every(Boolean));
  if (faulty.length > 0)
    throw new InputError(
      faulty.map(({ line }) => ({
        place: `line ${line}`,
        message: "This policy has domains, but this line does not have 3 fields after g.",
        remedy: "Write it as g, user, role, domain.",
      })),
    );
  const roles = new Set(lines.map(({ type, values }) => values[type === "g" ? 1 : subject]));
  const byKind = groupBy(links, ({ values }) => roles.has(values[0]));
  return { people: byKind.get(false) ?? [], roles: byKind.get(true) ?? [] };
}

/** Without a model, the domain follows the subject, as in Casbin's manual. Lines of just object and action have none. */
function guessDomainField(policies: readonly CasbinLine[], domains: ReadonlySet<string>): number | undefined {
  const positions = unique(
    policies.flatMap(({ values }) => values.flatMap((value, at) => (at > 0 && domains.has(value) ? at : []))),
  );
  if (positions.includes(1)) return 1;
  const isShort = ({ values }: CasbinLine): boolean =>
    values.length <= (/^(allow|deny)$/.test(values[3] ?? "") ? 4 : 3);
  if (positions.length === 0 && policies.every(isShort)) return undefined;
  throw new InputError({
    place: `line ${policies[0]?.line}`,
    message: "This policy has domains, and it is not clear which field names them.",
    remedy: "Give its model, with --model.",
  });
}

/** Removes the domain from each line. Throws unless each line holds in every domain. */
function commonLines(
  lines: readonly CasbinLine[],
  at: number,
  domains: ReadonlySet<string>,
  allowsWildcard: boolean,
): CasbinLine[] {
  return [...groupBy(lines, ({ values }) => JSON.stringify(values.toSpliced(at, 1))).values()].flatMap((same) => {
    const [first] = same;
    const own = new Set(same.map(({ values }) => values[at]));
    if (!first) return [];
    if (!(allowsWildcard && own.has("*")))
      for (const domain of domains)
        if (!own.has(domain)) throw domainsError(`line ${first.line}`, `This line does not hold in ${quote(domain)}.`);
    return { ...first, values: first.values.toSpliced(at, 1) };
  });
}

function modelWithout(model: CasbinModel, removed: number): CasbinModel {
  const moved = (at: number): number => (at > removed ? at - 1 : at);
  return {
    ...model,
    width: model.width - 1,
    subject: moved(model.subject),
    effect: moved(model.effect),
    fields: model.fields.map((field) => ({ ...field, at: moved(field.at) })),
  };
}

/** The policy that holds in every domain, without the people. Throws if the domains differ. */
export function withoutDomains(
  lines: readonly CasbinLine[],
  model: CasbinModel | undefined,
): { lines: CasbinLine[]; model?: CasbinModel; people: CasbinLine[] } {
  const { people, roles } = splitLinks(lines, model?.subject);
  const policies = lines.filter(({ type }) => type === "p");
  const domains = new Set([...people, ...roles].map(({ values }) => values[2] ?? ""));
  const at = model ? model.domain?.field?.at : guessDomainField(policies, domains);
  const { test = "==", allowsWildcard = false } = model?.domain?.field ?? {};
  const hasWildcard = allowsWildcard || /^(keyMatch|globMatch)/.test(test);
  if (at !== undefined)
    for (const { values } of policies) if (!(hasWildcard && values[at] === "*")) domains.add(values[at] ?? "");
  return {
    lines: [
      ...(at === undefined ? policies : commonLines(policies, at, domains, hasWildcard)),
      ...commonLines(roles, 2, domains, false),
      ...lines.filter(({ type }) => type !== "p" && type !== "g"),
    ],
    model: model && at !== undefined ? modelWithout(model, at) : model,
    people,
  };
}
