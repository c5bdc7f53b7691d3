import { type Explanation, explainAccess } from "@rolegrid/shared/access/explain";
import { describeExplanation } from "@rolegrid/shared/access/sentences";
import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource, Role } from "@rolegrid/shared/matrix/schema";
import { listOf } from "@rolegrid/shared/text/words";
import { Fragment, type ReactNode, useMemo } from "react";
import { useDraftChange } from "~/entities/analysis/use-job";
import { Violations } from "~/entities/rules/violations";
import { cellId } from "~/entities/usage/queries";
import { AccessMark } from "~/ui/access-mark";
import { RiskBadge } from "~/ui/badge";
import { PanelSection } from "~/ui/page";
import { AccessControl } from "./access-control";
import { CellChange } from "./cell-change";
import { CellComments } from "./cell-comments";
import { CellHistory } from "./cell-history";
import type { GridModel } from "./model";
import { PanelTitle } from "./panel-title";

const MAX_PATHS = 4;
const MAX_PATH_LENGTH = 8;

/** The inheritance path to each ancestor that decides the access, with a link to that ancestor's cell. */
function InheritancePaths({
  model,
  resource,
  explanation,
}: {
  model: GridModel;
  resource: Resource;
  explanation: Explanation;
}): ReactNode {
  const { roles } = model.definitions;
  return explanation.sources
    .filter(({ chain }) => chain.length > 1)
    .slice(0, MAX_PATHS)
    .map(({ role, access, by, chain }) => {
      const links = chain.slice(0, -1).map((key) => nameIn(roles, key));
      if (links.length > MAX_PATH_LENGTH) links.splice(MAX_PATH_LENGTH - 1, links.length, "…");
      return (
        <p key={role} className="text-muted text-sm leading-7">
          {links.join(" › ")} ›{" "}
          <button
            type="button"
            className="link max-w-full text-left"
            onClick={() => model.selection.selectLocation({ resource: resource.key, role })}
          >
            {nameIn(roles, role)}
          </button>{" "}
          {by === "cell" ? (
            <AccessMark matrix={model.definitions} access={access} className="min-w-9!" />
          ) : (
            "(all-granting)"
          )}
        </p>
      );
    });
}

export function CellPanel({ model, resource, role }: { model: GridModel; resource: Resource; role: Role }): ReactNode {
  const explanation = explainAccess(model.definitions, role.key, resource);
  const violations = model.overlays.of(resource).violations?.get(role.key);
  const matrixChange = useDraftChange();
  const cell = useMemo(() => ({ role: role.key, resource: resource.key }), [role.key, resource.key]);
  const isChanged = model.changedRolesOf(resource)?.has(role.key);
  const detail = (
    <>
      {nameOf(resource) !== resource.key && <code>{resource.key}</code>} <RiskBadge risk={resource.risk} />
      {resource.description && <span className="mt-1 block">{resource.description}</span>}
    </>
  );
  return (
    <>
      <PanelTitle detail={detail}>
        {nameOf(role)} · {nameOf(resource)}
      </PanelTitle>
      <AccessControl model={model} title="Access" inherited={explanation.access} />
      {violations && (
        <PanelSection title={`Breaks ${listOf(violations.map(({ rule }) => nameOf(rule)))}`}>
          <Violations report={matrixChange} violations={violations} isOpen isInGrid />
        </PanelSection>
      )}
      <PanelSection title="Why">
        <p>{describeExplanation(model.definitions, explanation)}</p>
        <InheritancePaths model={model} resource={resource} explanation={explanation} />
      </PanelSection>
      <Fragment key={cellId(cell)}>
        {isChanged && <CellChange {...cell} />}
        <CellComments {...cell} />
      </Fragment>
      <CellHistory {...cell} />
    </>
  );
}
