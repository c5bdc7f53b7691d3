import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link, useNavigate } from "react-router";
import { refreshOverviews } from "~/entities/matrices/queries";
import { useMay } from "~/entities/session/queries";
import { versionQuery } from "~/entities/versions/queries";
import { matrixHref, useWorkspace } from "~/entities/workspace/workspace";
import { ButtonLink } from "~/ui/button";
import { Page } from "~/ui/page";
import { Empty, Notice, Pending, WarningList } from "~/ui/states";
import { ImportForm } from "./import-form";
import { type ImportResult, importIntoMatrix, importNewMatrix, lastMappingQuery, type Submission } from "./queries";

export function ImportNewScreen(): ReactNode {
  const navigate = useNavigate();
  const mayCreate = useMay("matrix:create");
  async function store(submission: Submission): Promise<void> {
    const { slug } = await importNewMatrix(submission);
    await navigate(matrixHref(slug));
  }
  return (
    <Page wide title="Import a matrix" lead="You see and correct what was understood before anything is stored.">
      {mayCreate ? (
        <ImportForm store={store} />
      ) : (
        <Empty title="You may not create a matrix" actions={<ButtonLink to="/">All matrices</ButtonLink>}>
          It takes the editor role in every matrix. An admin can give it to you.
        </Empty>
      )}
    </Page>
  );
}

export function ImportIntoScreen(): ReactNode {
  const { slug, overview, href } = useWorkspace();
  const [result, setResult] = useState<ImportResult>();
  const newest = useQuery(versionQuery(slug, overview.newest.number));
  const corrections = useQuery(lastMappingQuery(slug));
  async function store(submission: Submission): Promise<void> {
    setResult(await importIntoMatrix(slug, submission));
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
    <Page wide title="Import" lead={lead}>
      {result ? (
        <>
          <Notice action={next}>
            {result.draftId
              ? "A draft holds what the file changes."
              : "The file changes nothing, so no draft was opened."}
          </Notice>
          <WarningList warnings={result.warnings} />
        </>
      ) : newest.data && corrections.data ? (
        <ImportForm current={newest.data.matrix} remembered={corrections.data.mapping} store={store} />
      ) : (
        <Pending query={newest.data ? corrections : newest} />
      )}
    </Page>
  );
}
