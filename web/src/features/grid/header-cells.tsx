import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Role } from "@rolegrid/shared/matrix/schema";
import { formatNumber } from "@rolegrid/shared/text/words";
import { Pin } from "lucide-react";
import { Fragment, memo, type ReactNode, useRef } from "react";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import { memberCounts } from "~/entities/members/member-counts";
import { type CellLayout, cellAttributes } from "./cell-layout";

export function CornerCell({ layout, onResize }: { layout: CellLayout; onResize(width: number): void }): ReactNode {
  const widthMinusPointerX = useRef(0);
  return (
    <div role="columnheader" {...cellAttributes(layout, "font-semibold")}>
      Resource
      <span
        aria-hidden
        data-resizer
        title="Drag to resize"
        onPointerDown={({ currentTarget, pointerId, clientX }) => {
          currentTarget.setPointerCapture(pointerId);
          widthMinusPointerX.current = layout.width - clientX;
        }}
        onPointerMove={({ currentTarget, pointerId, clientX }) => {
          if (currentTarget.hasPointerCapture(pointerId)) onResize(widthMinusPointerX.current + clientX);
        }}
        className="absolute inset-y-0 right-0 w-2 cursor-col-resize touch-none border-transparent border-r-2 hover:border-accent"
      />
    </div>
  );
}

interface RoleProps extends CellLayout {
  role: Role;
  roles: readonly Role[];
  memberSnapshot: StoredMemberSnapshot;
}

export const RoleHeader = memo(({ role, roles, memberSnapshot, ...layout }: RoleProps): ReactNode => {
  const parents = (role.inherits ?? []).map((key) => nameIn(roles, key)).join(", ");
  const members = memberCounts(memberSnapshot, roles).get(role.key) ?? 0;
  const origin = role.anonymous ? "anonymous" : role.grantsAll ? "all-granting" : parents && `↑ ${parents}`;
  const showsMembers = memberSnapshot.roleSets.length > 0 && !role.anonymous;
  return (
    <div role="columnheader" title={nameOf(role)} {...cellAttributes(layout, "flex-col px-1! text-center")}>
      <span className="line-clamp-3 max-w-full font-semibold text-sm leading-[17px] wrap-anywhere">
        {layout.sticky && <Pin size={11} role="img" aria-label="pinned" className="mr-1 inline text-muted" />}
        {[
          ...nameOf(role)
            .split(/(?<=[/.:_])/)
            .entries(),
        ].map(([position, part]) => (
          <Fragment key={position}>
            {position > 0 && <wbr />}
            {part}
          </Fragment>
        ))}
      </span>
      {(origin || showsMembers) && (
        <span className="flex max-w-full gap-1 text-muted text-xs">
          {origin && <span className="truncate">{origin}</span>}
          {showsMembers && (
            <span className="shrink-0" title="Members who hold this role">
              {origin && "· "}
              {formatNumber(members)}
              <span className={origin ? "sr-only" : undefined}> {members === 1 ? "member" : "members"}</span>
            </span>
          )}
        </span>
      )}
    </div>
  );
});
