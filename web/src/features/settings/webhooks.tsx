import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { MatrixSelect, useMatrixName } from "~/entities/accounts/selects";
import type { FormFields } from "~/lib/form";
import { toast } from "~/lib/toasts";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { Checkbox, Fieldset, SelectField, TextField } from "~/ui/field";
import { Section } from "~/ui/page";
import { SecretDialog } from "~/ui/secret-dialog";
import { Pending } from "~/ui/states";
import { TEST_SENT } from "./delivery-log";
import { addWebhook, removeWebhook, testWebhook, webhooksQuery } from "./queries";
import { SettingRow } from "./setting-row";

const EVENTS = [
  ["review.requested", "Review requested"],
  ["review.approved", "Approved"],
  ["review.changes-requested", "Changes requested"],
  ["version.published", "Published"],
  ["deployment.done", "Deployed or rolled back"],
  ["deployment.held", "Deployment held"],
  ["settings.changed", "Approvals or environments changed"],
  ["access-review.started", "Access review started"],
  ["access-review.overdue", "Access review overdue"],
] as const;

const FORMAT_NAMES = { standard: "Signed JSON (Standard Webhooks)", slack: "Slack-style message" };

export function Webhooks(): ReactNode {
  const query = useQuery(webhooksQuery);
  const [isAdding, setAdding] = useState(false);
  const [secret, setSecret] = useState<string>();
  const [removing, setRemoving] = useState<{ id: number; origin: string }>();
  const action = useAction();
  const matrixName = useMatrixName();
  async function add(fields: FormFields): Promise<void> {
    const format = fields.choice("format", ["standard", "slack"]);
    const events = fields.ticked(
      "event",
      EVENTS.map(([event]) => event),
    );
    const added = await addWebhook({
      url: fields.text("url"),
      format,
      events,
      matrix: fields.text("matrix") || undefined,
    });
    if (format === "standard") setSecret(added.secret);
  }
  if (!query.data) return <Pending query={query} />;
  const addButton = (
    <Button icon={Plus} onClick={() => setAdding(true)}>
      Add webhook
    </Button>
  );
  return (
    <Section title="Webhooks" aside={addButton}>
      {query.data.webhooks.length === 0 && (
        <p className="text-muted">
          Tell a chat channel or a pipeline when a change is requested, approved, published or deployed.
        </p>
      )}
      <ul className="card divide-y empty:hidden">
        {query.data.webhooks.map(({ id, origin, format, events, matrix }) => {
          const subscribed = EVENTS.filter(([event]) => events.includes(event)).map(([, words]) => words);
          return (
            <SettingRow
              key={id}
              title={origin}
              detail={`${FORMAT_NAMES[format]} · ${matrixName(matrix)} · ${subscribed.length === EVENTS.length ? "Every event" : subscribed.join(", ")}`}
            >
              <Button onClick={() => action.mutate(() => testWebhook(id).then(() => toast(TEST_SENT)))}>
                Send a test
              </Button>
              <Button onClick={() => setRemoving({ id, origin })}>Remove</Button>
            </SettingRow>
          );
        })}
      </ul>
      {isAdding && (
        <FormDialog title="Add webhook" submitLabel="Add" onClose={() => setAdding(false)} onSubmit={add}>
          <TextField label="Address" name="url" type="url" placeholder="https://" required />
          <SelectField label="Format" name="format">
            <option value="standard">{FORMAT_NAMES.standard}</option>
            <option value="slack">{FORMAT_NAMES.slack}</option>
          </SelectField>
          <MatrixSelect label="Where" name="matrix" />
          <Fieldset legend="Events">
            {EVENTS.map(([event, words]) => (
              <Checkbox key={event} name="event" value={event} defaultChecked>
                {words}
              </Checkbox>
            ))}
          </Fieldset>
        </FormDialog>
      )}
      {secret && (
        <SecretDialog title="Signing secret" secret={secret} onClose={() => setSecret(undefined)}>
          The receiver checks each message's signature with it.
        </SecretDialog>
      )}
      {removing && (
        <FormDialog
          title={`Remove ${removing.origin}`}
          submitLabel="Remove"
          onClose={() => setRemoving(undefined)}
          onSubmit={() => removeWebhook(removing.id)}
        >
          <p>Its waiting messages will not be sent.</p>
        </FormDialog>
      )}
    </Section>
  );
}
