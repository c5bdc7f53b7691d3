import { useQuery } from "@tanstack/react-query";
import { type ReactNode, use } from "react";
import { Page } from "~/components/page";
import { TabbedPanel } from "~/components/segmented";
import type { Permission } from "~/lib/api";
import { sessionQuery } from "~/lib/queries";
import { useQueryParams } from "~/lib/use-params";
import { WorkspaceContext } from "~/lib/workspace";
import { Accounts } from "./accounts";
import { DeliveryLog } from "./delivery-log";
import { MailServer } from "./mail-server";
import { MatrixSettings } from "./matrix-settings";
import { OwnAccount } from "./own-account";
import { OwnPermissions } from "./own-permissions";
import { SingleSignOn } from "./single-sign-on";
import { Tokens } from "./tokens";
import { Webhooks } from "./webhooks";

const NOTIFICATIONS = (
  <>
    <Webhooks />
    <MailServer />
    <DeliveryLog />
  </>
);

const TABS: { value: string; label: string; needs: Permission | "a matrix"; panel: ReactNode }[] = [
  { value: "matrix", label: "This matrix", needs: "a matrix", panel: <MatrixSettings /> },
  { value: "accounts", label: "Accounts", needs: "accounts:manage", panel: <Accounts /> },
  { value: "sso", label: "Single sign-on", needs: "settings:manage", panel: <SingleSignOn /> },
  { value: "notifications", label: "Notifications", needs: "settings:manage", panel: NOTIFICATIONS },
  { value: "you", label: "Your account", needs: "self:manage", panel: <OwnAccount /> },
  { value: "tokens", label: "API tokens", needs: "self:manage", panel: <Tokens /> },
  { value: "permissions", label: "Permissions", needs: "self:manage", panel: <OwnPermissions /> },
];

export function SettingsScreen(): ReactNode {
  const isInMatrix = use(WorkspaceContext) !== undefined;
  const permissions = useQuery(sessionQuery).data?.permissions;
  const [params, changeParams] = useQueryParams();
  const tabs = TABS.filter(({ needs }) => (needs === "a matrix" ? isInMatrix : permissions?.includes(needs)));
  const current = tabs.find(({ value }) => value === params.get("tab")) ?? tabs[0];
  return (
    <Page title="Settings">
      <TabbedPanel label="Settings" options={tabs} value={current?.value} onChange={(tab) => changeParams({ tab })}>
        {current?.panel}
      </TabbedPanel>
    </Page>
  );
}
