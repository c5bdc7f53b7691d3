import { canManage } from "@rolegrid/shared/access/levels";
import { describeAccess } from "@rolegrid/shared/access/sentences";
import { groupBy } from "@rolegrid/shared/collections";
import { isFlat } from "@rolegrid/shared/edits/roles";
import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { hasScopes } from "@rolegrid/shared/matrix/scopes";
import { capitalise, count, listOf } from "@rolegrid/shared/text/words";
import { Plus, Sparkles } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { roleLocator } from "~/entities/members/locators";
import { memberCounts, roleSetsHolding } from "~/entities/members/member-counts";
import { PeopleList } from "~/entities/members/people-list";
import { abilitiesOf } from "~/entities/roles/abilities";
import { AddRoleDialog } from "~/entities/roles/add-role-dialog";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useQueryParams } from "~/lib/use-params";
import { Button, ButtonLink } from "~/ui/button";
import { ItemSelect } from "~/ui/item-select";
import { Page, Section } from "~/ui/page";
import { Empty } from "~/ui/states";
import { HierarchyDiagram } from "./hierarchy-diagram";
import { RoleForm } from "./role-form";
import { SuggestDialog } from "./suggest-dialog";

function Profile({ role }: { role: Role }): ReactNode {
  const { matrix, memberSnapshot, href } = useWorkspace();
  const abilities = useMemo(() => {
    const byAccess = groupBy(abilitiesOf(matrix, [role.key]), ({ access }) => describeAccess(matrix, access));
    return [...byAccess].sort(([a], [b]) => a.length - b.length);
  }, [matrix, role.key]);
  const managed = matrix.roles.filter((target) => canManage(matrix.roles, role, target));
  const sets = roleSetsHolding(memberSnapshot, matrix.roles, role.key);
  return (
    <>
      <Section
        title={`What ${nameOf(role)} can do`}
        aside={<ButtonLink to={href("", { show: role.key })}>Show in the matrix</ButtonLink>}
      >
        {abilities.length === 0 && <p className="text-muted">Nothing yet.</p>}
        {abilities.map(([access, held]) => (
          <p key={access}>
            <strong className="font-semibold">{capitalise(access)}:</strong>{" "}
            {listOf(
              held.map(({ resource }) => nameOf(resource)),
              "and",
              40,
            )}
            .
          </p>
        ))}
      </Section>
      <Section title="Whom it may manage">
        <p>{listOf(managed.map(nameOf), "and", 20) || "Nobody. A role manages those of a lower level"}.</p>
        {role.managesPeers && role.level !== undefined && (
          <p className="text-muted">It manages its peers, so this includes the roles of its own level.</p>
        )}
      </Section>
      <Section title={count(memberCounts(memberSnapshot, matrix.roles).get(role.key) ?? 0, "member")}>
        {sets.length > 0 && (
          <PeopleList
            key={role.key}
            roleSets={sets.map(({ id }) => id)}
            at={memberSnapshot.at}
            locator={roleLocator(matrix, role.key)}
          />
        )}
      </Section>
    </>
  );
}

export function RolesScreen(): ReactNode {
  const { matrix, canEdit, href } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const [dialog, setDialog] = useState<"add" | "suggest">();
  const role = findByKey(matrix.roles, params.get("role") ?? "") ?? matrix.roles[0];
  const choose = (key: string): void => changeParams({ role: key });
  const actions = canEdit && (
    <>
      {!hasScopes(matrix) && (
        <ButtonLink tone="quiet" to={href("scopes")}>
          Roles per organisation…
        </ButtonLink>
      )}
      {isFlat(matrix) && matrix.roles.length > 1 && (
        <Button icon={Sparkles} onClick={() => setDialog("suggest")}>
          Suggest a hierarchy
        </Button>
      )}
      <Button icon={Plus} onClick={() => setDialog("add")}>
        Add role
      </Button>
    </>
  );
  return (
    <Page
      wide
      title="Roles"
      lead="Choose a role to see what it can do, and to edit it."
      actions={actions}
      aside={role && <RoleForm key={role.key} role={role} />}
    >
      {role ? (
        <>
          <Section
            title="Hierarchy"
            aside={
              matrix.roles.length > 15 && (
                <ItemSelect
                  label="Go to a role"
                  none="Choose…"
                  items={matrix.roles}
                  value={role.key}
                  onChange={choose}
                />
              )
            }
          >
            <HierarchyDiagram roles={matrix.roles} chosen={role} onChoose={choose} />
          </Section>
          <Profile role={role} />
        </>
      ) : (
        <Empty title="No roles yet">A role is a column of the matrix, such as Editor.</Empty>
      )}
      {dialog === "add" && <AddRoleDialog onAdded={choose} onClose={() => setDialog(undefined)} />}
      {dialog === "suggest" && <SuggestDialog onClose={() => setDialog(undefined)} />}
    </Page>
  );
}
