import { fixForViolation } from "@rolegrid/shared/rules/fixes";
import { describeViolation } from "@rolegrid/shared/rules/sentences";
import type { Violation } from "@rolegrid/shared/rules/violation";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { violationLocator } from "~/entities/analysis/change-locators";
import { roleSetIds } from "~/entities/analysis/change-report";
import type { MatrixChange } from "~/entities/analysis/matrix-change";
import { PeopleList } from "~/entities/members/people-list";
import { useWorkspace } from "~/entities/workspace/workspace";
import { ShowMore } from "~/ui/show-more";
import { ExceptionDialog } from "./exception-dialog";

interface Props {
  report: MatrixChange;
  violations: readonly Violation[];
  /** The violations are in the open draft or version, so links and fixes are offered. */
  isOpen: boolean;
  /** Hides the "Go to cell" link. */
  isInGrid?: boolean;
}

export function Violations({ report, violations, isOpen, isInGrid }: Props): ReactNode {
  const { matrix, canEdit, edit, href } = useWorkspace();
  const [excepting, setExcepting] = useState<Violation>();
  const lineOf = ([position, violation]: [number, Violation]): ReactNode => {
    const { rule, role, people, items } = violation;
    const fix = fixForViolation(matrix, violation);
    const cell = rule.type === "separate-roles" ? { role } : { role, resource: items[0] };
    return (
      <li key={position} className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <span className="min-w-0 flex-1 basis-56">{describeViolation(report.after, violation)}</span>
        <span className="flex flex-wrap gap-x-3 text-sm">
          {isOpen && role !== undefined && !isInGrid && (
            <Link className="link" to={href("", cell)}>
              Go to cell
            </Link>
          )}
          {isOpen && canEdit && fix && (
            <button type="button" className="link" onClick={() => edit(fix.edits())}>
              {fix.label}
            </button>
          )}
          {isOpen && canEdit && (
            <button type="button" className="link" onClick={() => setExcepting(violation)}>
              Add an exception
            </button>
          )}
        </span>
        {people && (
          <div className="basis-full">
            <PeopleList
              roleSets={roleSetIds(report.memberSnapshot, people)}
              at={report.memberSnapshot.at}
              locator={violationLocator(report, violation)}
              without={rule.exceptions?.flatMap(({ member }) => member ?? [])}
            />
          </div>
        )}
      </li>
    );
  };
  return (
    <>
      <ShowMore items={[...violations.entries()]} step={6}>
        {(shown) => <ul className="flex flex-col gap-2">{shown.map(lineOf)}</ul>}
      </ShowMore>
      {excepting && <ExceptionDialog violation={excepting} onClose={() => setExcepting(undefined)} />}
    </>
  );
}
