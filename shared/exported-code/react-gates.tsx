"use client";

// These components and hooks only hide parts of the page. Enforce permissions with a guard on the server too.

import { createContext, Fragment, type ReactNode, useContext, useMemo, useState } from "react";
import {
  can,
  canAll,
  canAny,
  type Context,
  explain,
  hasRole,
  type Holdings,
  type Permission,
  PERMISSIONS,
  permissionsOf,
  type Role,
  type ScopeIds,
  scopeIdsOf,
  type User,
} from "./permissions";

type Viewer = { user: User | null | undefined; shared: Context | undefined };

const ViewerContext = /* @__PURE__ */ createContext<Viewer | undefined>(undefined);

function withScope(context: Context | undefined, scope: ScopeIds | undefined): Context | undefined {
  return scope ? { ...context, scope } : context;
}

interface ProviderProps<Subject> {
  /** Null is a visitor. Undefined is "not known yet", and is denied everything. */
  user: Subject | null | undefined;
  /** The current location, such as { org: "acme" }. A scope that is given to a gate or a hook replaces it. */
  scope?: ScopeIds | undefined;
  /** Context for every check below the provider, such as { request: { country } }. */
  context?: Context | undefined;
  children?: ReactNode;
}

/** Gives the user to the hooks and gates below it. It has no state of its own: to sign out, pass null. */
export function PermissionProvider<Subject extends User>({
  user,
  scope,
  context,
  children,
}: ProviderProps<Subject>): ReactNode {
  const viewer = useMemo(() => ({ user, shared: withScope(context, scope) }), [user, context, scope]);
  return <ViewerContext.Provider value={viewer}>{children}</ViewerContext.Provider>;
}

function useViewer(context?: Context): [user: User | null | undefined, context: Context] {
  const viewer = useContext(ViewerContext);
  if (!viewer) throw new Error("Put a PermissionProvider above the components that ask about permissions.");
  return [viewer.user, { ...viewer.shared, ...context }];
}

export function usePermission(permission: Permission, context?: Context): boolean {
  return useAllPermissions([permission], context);
}

export function useAnyPermission(permissions: readonly Permission[], context?: Context): boolean {
  const [user, facts] = useViewer(context);
  return user !== undefined && canAny(user, permissions, facts);
}

export function useAllPermissions(permissions: readonly Permission[], context?: Context): boolean {
  const [user, facts] = useViewer(context);
  return user !== undefined && canAll(user, permissions, facts);
}

/** Whether the user holds or inherits the role, or one of the roles. */
export function useRole(role: Role | readonly Role[], context?: Context): boolean {
  const [user, facts] = useViewer(context);
  return user !== undefined && [role].flat().some((key) => hasRole(user, key, facts));
}

export interface Permissions extends Holdings {
  id: string | number | undefined;
  /** The global roles. To ask about a role in the current location, call useRole. */
  roles: Role[];
  isLoading: boolean;
  can(permission: Permission, context?: Context): boolean;
}

export function usePermissions(context?: Context): Permissions {
  const [user, shared] = useViewer(context);
  // The context is a new object on every render, so the lists are cached by the values in it that they depend on.
  const location = JSON.stringify(scopeIdsOf(shared));
  const time = (shared.request as { time?: unknown } | undefined)?.time;
  const held = useMemo(
    () => permissionsOf(user === undefined ? { roles: [] } : user, { scope: JSON.parse(location), request: { time } }),
    [user, location, time],
  );
  return {
    ...held,
    isLoading: user === undefined,
    can: (permission, more) => user !== undefined && can(user, permission, { ...shared, ...more }),
  };
}

interface GateProps {
  children?: ReactNode;
  /** The location to check, in place of the provider's. */
  scope?: ScopeIds | undefined;
  /** Shown when access is denied. */
  fallback?: ReactNode;
  /** Shown while the user is not known yet. */
  loading?: ReactNode;
}

function Gate({
  isOpen,
  scope,
  children,
  fallback = null,
  loading = null,
}: GateProps & { isOpen: boolean }): ReactNode {
  const [user, facts] = useViewer(withScope(undefined, scope));
  if (user === undefined) return loading;
  // The key resets the children's state when another user signs in, or the location changes.
  const key = `${user ? `user ${user.id}` : "visitor"} ${JSON.stringify(scopeIdsOf({ scope: facts.scope }))}`;
  return isOpen ? <Fragment key={key}>{children}</Fragment> : fallback;
}

type RequiredPermissions = { permission?: Permission; anyOf?: readonly Permission[]; allOf?: readonly Permission[] };
type PermissionGateProps = GateProps &
  RequiredPermissions &
  ({ permission: Permission } | { anyOf: readonly Permission[] } | { allOf: readonly Permission[] }) & {
    record?: object | undefined;
    context?: Context | undefined;
  };

export function PermissionGate({ permission, anyOf, allOf, record, context, ...gate }: PermissionGateProps): ReactNode {
  const [user, facts] = useViewer(withScope(record ? { ...context, record } : context, gate.scope));
  if (user === undefined) return <Gate {...gate} isOpen={false} />;
  const answers = [
    permission === undefined ? undefined : can(user, permission, facts),
    anyOf && canAny(user, anyOf, facts),
    allOf && canAll(user, allOf, facts),
  ];
  return <Gate {...gate} scope={facts.scope} isOpen={answers.includes(true) && !answers.includes(false)} />;
}

export function RoleGate({ role, ...gate }: GateProps & { role: Role | readonly Role[] }): ReactNode {
  return <Gate {...gate} isOpen={useRole(role, withScope(undefined, gate.scope))} />;
}

export interface MenuItem {
  permission?: Permission;
  role?: Role;
  children?: readonly MenuItem[];
}

/** Keeps the items that the user may use. An item is also removed if all of its children are. */
export function filterMenu<Item extends object & MenuItem>(
  items: readonly Item[],
  user: User | null,
  context?: Context,
): Item[] {
  return items.flatMap((item) => {
    if (item.permission !== undefined && !can(user, item.permission, context)) return [];
    if (item.role !== undefined && !hasRole(user, item.role, context)) return [];
    if (!item.children?.length) return [item];
    const children = filterMenu(item.children, user, context);
    return children.length > 0 ? [{ ...item, children }] : [];
  });
}

export function useMenu<Item extends object & MenuItem>(items: readonly Item[], context?: Context): Item[] {
  const [user, facts] = useViewer(context);
  return filterMenu(items, user === undefined ? { roles: [] } : user, facts);
}

const MAX_LISTED = 200;
const PANEL_STYLE = {
  position: "fixed",
  right: 12,
  bottom: 12,
  zIndex: 1000,
  maxWidth: "min(32rem, 90vw)",
  maxHeight: "60vh",
  overflow: "auto",
  padding: "8px 12px",
  border: "1px solid GrayText",
  borderRadius: 8,
  background: "Canvas",
  color: "CanvasText",
  font: "13px/1.5 system-ui, sans-serif",
} as const;

/** For development: each permission of the current user, with its reason. */
export function PermissionDebugPanel({ context }: { context?: Context }): ReactNode {
  const [user, facts] = useViewer(context);
  const [filter, setFilter] = useState("");
  if (user === undefined) return null;
  const all: Permission[] = Object.values(PERMISSIONS);
  const matching = all.filter((permission) => String(permission).toLowerCase().includes(filter.toLowerCase()));
  const assigned = (user?.scopedRoles ?? []).map(
    ({ role, scope }) => `${role} in ${Object.values(scopeIdsOf({ scope })).join(" / ") || "every location"}`,
  );
  return (
    <details style={PANEL_STYLE}>
      <summary>
        Permissions of {user ? [...user.roles, ...assigned].join(", ") || "a user without roles" : "a visitor"}
      </summary>
      <input
        aria-label="Filter"
        placeholder="Filter"
        value={filter}
        onChange={(event) => setFilter(event.target.value)}
      />
      <ul style={{ margin: "8px 0", padding: 0, listStyle: "none" }}>
        {matching.slice(0, MAX_LISTED).map((permission) => (
          <li key={permission}>
            <strong>{permission}</strong> {explain(user, permission, facts).reason}
          </li>
        ))}
      </ul>
      {matching.length > MAX_LISTED && <p>Filter to see the other {matching.length - MAX_LISTED}.</p>}
    </details>
  );
}
