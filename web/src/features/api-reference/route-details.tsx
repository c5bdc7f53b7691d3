import type { ReactNode } from "react";
import { PanelSection } from "~/ui/page";
import type { Body, Route } from "./document";
import { Fields } from "./fields";

function BodySection({ title, body }: { title: string; body: Body }): ReactNode {
  const contentTypes = Object.entries(body.content ?? {});
  return (
    <PanelSection title={[title, contentTypes.map(([type]) => type).join(" or ")].filter(Boolean).join(" · ")}>
      <div>
        {body.description}
        {contentTypes.map(([type, { schema }]) => (
          <Fields key={type} schema={schema} />
        ))}
      </div>
    </PanelSection>
  );
}

export function RouteDetails({ route }: { route: Route }): ReactNode {
  const { "x-permission": permission, parameters = [], requestBody, responses } = route;
  const query = parameters.filter((parameter) => parameter.in === "query");
  const querySchema = {
    properties: Object.fromEntries(query.map(({ name, schema }) => [name, schema])),
    required: query.filter(({ required }) => required).map(({ name }) => name),
  };
  return (
    <div className="flex flex-col gap-4 py-3 md:pl-4">
      <p>
        {permission ? (
          <>
            Needs the permission <code>{permission}</code>.
          </>
        ) : (
          "Needs no session or token."
        )}
      </p>
      {query.length > 0 && (
        <PanelSection title="Query">
          <Fields schema={querySchema} />
        </PanelSection>
      )}
      {requestBody && <BodySection title="Body" body={requestBody} />}
      {Object.entries(responses).map(
        ([status, body]) => status !== "default" && <BodySection key={status} title={`Reply ${status}`} body={body} />,
      )}
    </div>
  );
}
