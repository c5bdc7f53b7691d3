import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Badge } from "~/ui/badge";
import { ButtonLink } from "~/ui/button";
import { TextField } from "~/ui/field";
import { Page, Section } from "~/ui/page";
import { Empty, Pending } from "~/ui/states";
import { type ApiDocument, type Route, routesOf } from "./document";
import { Disclosure, Fields, NamedSchemas } from "./fields";
import { apiDocumentQuery } from "./queries";
import { RouteDetails } from "./route-details";

function RouteLine({ route: { method, path, summary } }: { route: Route }): ReactNode {
  return (
    <>
      <span className="inline-block w-16">
        <Badge tone={method === "GET" ? "plain" : "accent"}>{method}</Badge>
      </span>{" "}
      <code className="mr-2 font-semibold">{path}</code> <span className="text-muted">{summary}</span>
    </>
  );
}

function Reference({ document }: { document: ApiDocument }): ReactNode {
  const [search, setSearch] = useState("");
  const words = search.toLowerCase().split(" ");
  const found = routesOf(document).filter(({ method, path, summary, tags }) =>
    words.every((word) => `${method} ${path} ${summary} ${tags}`.toLowerCase().includes(word)),
  );
  const topics = document.tags
    .map(({ name }) => ({ name, routes: found.filter(({ tags }) => tags.includes(name)) }))
    .filter(({ routes }) => routes.length > 0);
  return (
    <NamedSchemas value={document.components.schemas}>
      <div className="flex flex-col gap-2.5">
        <p>{document.info.description}</p>
        <code className="card bg-sunken px-3 py-2">
          curl -H "Authorization: Bearer $ROLEGRID_TOKEN" {location.origin}/api/matrices
        </code>
        <div className="card">
          <Disclosure summary="The fields of an error">
            <Fields schema={{ $ref: "Error" }} />
          </Disclosure>
        </div>
      </div>
      <TextField
        label="Find a route"
        type="search"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      {topics.length === 0 && <Empty title="No route has those words" />}
      {topics.map(({ name, routes }) => (
        <Section key={name} title={name}>
          <ul className="card divide-y">
            {routes.map((route) => (
              <li key={`${route.method} ${route.path}`}>
                <Disclosure summary={<RouteLine route={route} />}>
                  <RouteDetails route={route} />
                </Disclosure>
              </li>
            ))}
          </ul>
        </Section>
      ))}
    </NamedSchemas>
  );
}

/** Shows the OpenAPI document. Neither needs a sign-in. */
export function ApiReferenceScreen(): ReactNode {
  const query = useQuery(apiDocumentQuery);
  const lead = (
    <>
      Rolegrid {query.data?.info.version}. For tools, there is the{" "}
      <a className="link" href="/api/openapi.json">
        OpenAPI document
      </a>
      .
    </>
  );
  return (
    <main className="flex h-dvh">
      <Page title="API reference" lead={lead} actions={<ButtonLink to="/">Open the dashboard</ButtonLink>}>
        {query.data ? <Reference document={query.data} /> : <Pending query={query} />}
      </Page>
    </main>
  );
}
