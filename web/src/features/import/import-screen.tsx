import type { Warning } from "@rolegrid/shared/input-error";
import { type ReactNode, useState } from "react";
import { Link, useNavigate } from "react-router";
import { ButtonLink } from "~/components/button";
import { Page } from "~/components/page";
import { Notice, WarningList } from "~/components/states";
import { api, call, matrixApi, withFile } from "~/lib/api";
import { refreshOverviews } from "~/lib/queries";
import { matrixHref, useWorkspace } from "~/lib/workspace";
import { ImportForm } from "./import-form";

export function ImportNewScreen(): ReactNode {
  const navigate = useNavigate();
  async function store(file: File, name: string): Promise<void> {
    const { slug } = await call(api.import.$post({ query: { fileName: file.name, name } }, withFile(file)));
    await navigate(matrixHref(slug));
  }
  return (
    <Page title="Import a matrix" lead="You see what was understood before anything is stored.">
      <ImportForm asksName submitLabel="Create matrix" store={store} />
    </Page>
  );
}

export function ImportIntoScreen(): ReactNode {
  const { slug, overview, href } = useWorkspace();
  const [result, setResult] = useState<{ draftId: string | null; warnings: Warning[] }>();
  async function store(file: File): Promise<void> {
    setResult(await call(matrixApi.import.$post({ param: { slug }, query: { fileName: file.name } }, withFile(file))));
    await refreshOverviews();
  }
  const lead = (
    <>
      What the file changes in {overview.name} becomes a draft, for you to review. Or{" "}
      <Link to="/import" className="link">
        import it as a new matrix
      </Link>
      .
    </>
  );
  const next = result?.draftId ? (
    <ButtonLink tone="primary" to={href("review", { draft: result.draftId })}>
      Review changes
    </ButtonLink>
  ) : (
    <ButtonLink to={href("")}>Back to the matrix</ButtonLink>
  );
  return (
    <Page title="Import" lead={lead}>
      {result ? (
        <>
          <Notice action={next}>
            {result.draftId
              ? "A draft holds what the file changes."
              : "The file changes nothing, so no draft was opened."}
          </Notice>
          <WarningList warnings={result.warnings} />
        </>
      ) : (
        <ImportForm asksName={false} submitLabel="Open a draft" store={store} />
      )}
    </Page>
  );
}
