import { idsFor } from "@rolegrid/shared/access/assignments";
import { decide, rolesThatWouldGive } from "@rolegrid/shared/access/decide";
import { type Location, locationName } from "@rolegrid/shared/access/locations";
import { describeExplanation } from "@rolegrid/shared/access/sentences";
import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { hasScopes, scopeChain } from "@rolegrid/shared/matrix/scopes";
import { listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { ConditionTrace } from "~/entities/conditions/condition-trace";
import { useFacts } from "~/entities/conditions/facts-form";
import { readFact } from "~/entities/conditions/typed-value";
import { memberQuery, memberSearchQuery } from "~/entities/members/queries";
import { LocationPicker } from "~/entities/scopes/location-picker";
import { useLocationParams } from "~/entities/scopes/use-location-params";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useDebounced } from "~/lib/use-debounced";
import { useMirroredParams } from "~/lib/use-mirrored-params";
import { useQueryParams } from "~/lib/use-params";
import { TextField } from "~/ui/field";
import { ItemSelect } from "~/ui/item-select";
import { Page, Section } from "~/ui/page";
import { RoleChecklist } from "~/ui/role-checklist";
import { Empty, Pending } from "~/ui/states";
import { Assignments, type HeldRoles } from "./assignments";

interface AnswerProps {
  /** Null for a visitor who is not signed in. */
  subject: (HeldRoles & { id?: string | number | bigint }) | null;
  resource: Resource;
  location: Location;
}

function Answer({ subject, resource, location }: AnswerProps): ReactNode {
  const { matrix } = useWorkspace();
  const conditions = decide(matrix, subject, resource.key).conditions.flatMap(
    ({ key }) => findByKey(matrix.conditions, key) ?? [],
  );
  const known = subject?.id === undefined ? ["user.roles"] : ["user.roles", "user.id"];
  const { facts, fields } = useFacts(conditions, known);
  const user = subject && { ...facts.user, ...subject };
  const context = { ...facts, scope: location };
  const decision = decide(matrix, user, resource.key, context);
  const chain = scopeChain(matrix, resource.scope);
  const place = idsFor(chain, context).join(" / ");
  const where = chain.length === 0 ? "globally" : place ? "there" : `in its ${listOf(chain.map(nameOf), "or")}`;
  const ifHeld = hasScopes(matrix) ? `, if held ${where}` : "";
  const helpful = decision.allowed ? [] : rolesThatWouldGive(matrix, user, resource.key, facts);
  return (
    <>
      <div role="status" className="card flex flex-col gap-1.5 p-4">
        <h2 className={`font-bold text-xl ${decision.allowed ? "text-allow" : "text-deny"}`}>
          {decision.allowed ? "Yes, allowed" : "No, denied"}
          {place && ` in ${place}`}
        </h2>
        {!subject && <p>This is for a visitor who is not signed in.</p>}
        {chain.length > 0 && !place && (
          <p>The check needs an id for {listOf(chain.map(nameOf))}. Until then, only global roles count.</p>
        )}
        {decision.roles.length === 0 && (
          <p>They hold no role {subject?.scopedRoles ? "that counts here" : "of this matrix"}.</p>
        )}
        {decision.roles.map((explanation) => (
          <p key={explanation.role}>{describeExplanation(matrix, explanation)}</p>
        ))}
        {decision.conditions.length > 0 && !decision.allowed && (
          <p>None of these conditions holds for the facts below.</p>
        )}
        {!decision.allowed && (
          <p className="text-muted">
            {helpful.length > 0
              ? `${listOf(helpful.map(nameOf), "or", 12)} would give it${ifHeld}.`
              : "No role would give it."}
          </p>
        )}
      </div>
      {subject && <Assignments holder={subject} resource={resource} context={context} />}
      {conditions.length > 0 && (
        <Section title="Facts">
          {fields}
          {conditions.map((condition) => (
            <ConditionTrace key={condition.key} condition={condition} facts={{ ...facts, user }} />
          ))}
        </Section>
      )}
    </>
  );
}

export function CheckScreen(): ReactNode {
  const { slug, matrix, memberSnapshot, isDraft, baseVersion } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const [{ member: typed = "" }, setMember] = useMirroredParams("member");
  const id = useDebounced(typed);
  const listId = useId();
  const member = useQuery({ ...memberQuery(slug, id, memberSnapshot.at), enabled: id !== "" });
  const matches = useQuery(memberSearchQuery(slug, memberSnapshot.at, { text: id, limit: 20 }));
  const roles = params.getAll("role");
  const resource = findByKey(matrix.resources, params.get("resource") ?? "");
  const chain = scopeChain(matrix, resource?.scope);
  const [location, setLocation] = useLocationParams(chain);
  const place = locationName(location);

  function answer(): ReactNode {
    if (!resource) return <Empty title="Choose a resource">Then a member, some roles, or neither for a visitor.</Empty>;
    if (id === "") {
      const held = place ? { roles: [], scopedRoles: roles.map((role) => ({ role, scope: location })) } : { roles };
      return <Answer subject={roles.length > 0 ? held : null} {...{ resource, location }} />;
    }
    if (member.data === undefined) return <Pending query={member} />;
    if (!member.data) return <Empty title="No member has this id">Pick one from the suggestions.</Empty>;
    // Parse the id as facts are parsed, so that member "7" matches an ownerId that the user types as 7.
    const read = readFact(id);
    const isNumber = (typeof read === "number" || typeof read === "bigint") && String(read) === id;
    const subject = { id: isNumber ? read : id, roles: member.data.roles, scopedRoles: member.data.scopedRoles };
    return <Answer {...{ subject, resource, location }} />;
  }
  return (
    <Page
      title="Check access"
      lead={`Whether someone has access under ${isDraft ? "this draft" : `v${baseVersion}`}, and why.`}
    >
      <div className="grid items-start gap-6 md:grid-cols-[16rem_minmax(0,1fr)]">
        <div className="grid gap-4">
          <ItemSelect
            label="Resource"
            none="Choose…"
            items={matrix.resources}
            value={resource?.key ?? ""}
            onChange={(key) => changeParams({ resource: key })}
          />
          <LocationPicker scopes={chain} value={location} onChange={setLocation} placeholder="Its id" />
          <TextField
            label="Member"
            list={listId}
            placeholder="Name or id"
            hint={member.data?.name}
            value={typed}
            onChange={({ target }) => setMember({ member: target.value })}
          />
          <datalist id={listId}>
            {matches.data?.members.map((match) => (
              <option key={match.id} value={match.id} label={[match.name, match.email].filter(Boolean).join(" · ")} />
            ))}
          </datalist>
          {typed === "" && (
            <RoleChecklist
              legend={place ? `Or roles held in ${place}` : hasScopes(matrix) ? "Or global roles" : "Or roles"}
              items={matrix.roles}
              chosen={roles}
              onChange={(role) => changeParams({ role }, { replace: true })}
            />
          )}
        </div>
        <div className="flex flex-col gap-6">{answer()}</div>
      </div>
    </Page>
  );
}
