import type { ReactNode } from "react";
import { useQueryParams } from "~/lib/use-params";
import { Page } from "~/ui/page";
import { TabbedPanel } from "~/ui/segmented";
import { Accounts } from "./accounts";
import { DeliveryLog } from "./delivery-log";
import { MailServer } from "./mail-server";
import { MatrixSettings } from "./matrix-settings";
import { OwnAccount } from "./own-account";
import { OwnPermissions } from "./own-permissions";
import { SingleSignOn } from "./single-sign-on";
import { type SettingsTab, useSettingsTabs } from "./tabs";
import { Tokens } from "./tokens";
import { Webhooks } from "./webhooks";

const PANELS: Record<SettingsTab["value"], ReactNode> = {
  matrix: <MatrixSettings />,
  accounts: <Accounts />,
  sso: <SingleSignOn />,
  notifications: (
    <>
      <Webhooks />
      <MailServer />
      <DeliveryLog />
    </>
  ),
  you: <OwnAccount />,
  tokens: <Tokens />,
  permissions: <OwnPermissions />,
};

export function SettingsScreen(): ReactNode {
  const [params, changeParams] = useQueryParams();
  const tabs = useSettingsTabs();
  const current = tabs.find(({ value }) => value === params.get("tab")) ?? tabs[0];
  return (
    <Page title="Settings">
      <TabbedPanel label="Settings" options={tabs} value={current?.value} onChange={(tab) => changeParams({ tab })}>
        {current && PANELS[current.value]}
      </TabbedPanel>
    </Page>
  );
}
