import { InputError, type Warning } from "../input-error";
import type { Scope } from "../matrix/schema";
import type { Member } from "../members/member";
import { decodeText, isZip, readBytes } from "./decode";
import { detectJsonOrYaml, isCasbin } from "./detect-format";
import type { InputFile } from "./input-file";
import { addData, addDelimited, addWorkbook } from "./members/formats";
import { MemberCollector } from "./members/member-collector";
import { stripCodeFence } from "./readers/code-fences";

interface Options {
  /**
   * If set, a file that is one page of a longer list is refused, with this text as the remedy. Otherwise it only gets a
   * warning.
   */
  refusePartial?: string;
  /** The scopes of the matrix that the members are for. For several matrices, list the scopes of them all. */
  scopes?: readonly Scope[];
}

/** Reads members from a table (`id,roles`, or one `user,role` pair a line) or from an identity provider's export. */
export async function importMembers(
  file: InputFile,
  { refusePartial, scopes = [] }: Options = {},
): Promise<{ members: Member[]; warnings: Warning[] }> {
  const [bytes, collector, warnings]: [Uint8Array, MemberCollector, Warning[]] = [
    await readBytes(file),
    new MemberCollector(scopes),
    [],
  ];
  if (isZip(bytes)) await addWorkbook(bytes, collector, warnings);
  else {
    const text = stripCodeFence(await decodeText(bytes, warnings));
    const syntax = detectJsonOrYaml(text, file.name);
    if (syntax) await addData(text, syntax, collector, warnings);
    else if (!(isCasbin(text) && (await import("./members/casbin")).addCasbinMembers(text, collector, warnings)))
      addDelimited(text, collector, warnings);
  }
  if (collector.partial && refusePartial) throw new InputError({ message: collector.partial, remedy: refusePartial });
  return { members: collector.finish(warnings), warnings };
}
