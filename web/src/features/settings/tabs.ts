import { useQuery } from "@tanstack/react-query";
import { use } from "react";
import { sessionQuery } from "~/entities/session/queries";
import { WorkspaceContext } from "~/entities/workspace/workspace";

/** `about` holds extra words by which the Ctrl+K search finds a tab. */
const TABS = [
  { value: "matrix", label: "This matrix", needs: "a matrix", about: "rename, approvals, environments" },
  { value: "accounts", label: "Accounts", needs: "accounts:manage", about: "invite a colleague" },
  { value: "sso", label: "Single sign-on", needs: "settings:manage", about: "SSO, OIDC" },
  { value: "notifications", label: "Notifications", needs: "settings:manage", about: "webhooks, Slack, email" },
  { value: "you", label: "Your account", needs: "self:manage", about: "password, two-factor" },
  { value: "tokens", label: "API tokens", needs: "self:manage", about: "pipelines, CI" },
  { value: "permissions", label: "Account roles", needs: "self:manage", about: "who may do what in Rolegrid" },
] as const;

export type SettingsTab = (typeof TABS)[number];

/** The tabs that the account may open. */
export function useSettingsTabs(): SettingsTab[] {
  const isInMatrix = use(WorkspaceContext) !== undefined;
  const permissions = useQuery(sessionQuery).data?.permissions;
  return TABS.filter(({ needs }) => (needs === "a matrix" ? isInMatrix : permissions?.includes(needs)));
}
