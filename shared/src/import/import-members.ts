import { InputError, type Warning } from "../input-error";
import type { Member } from "../members/member";
import { decodeText, isZip, unpacked } from "./decode";
import type { InputFile } from "./input-file";
import { addData, addDelimited, addWorkbook } from "./members/other-forms";
import { Roster } from "./members/roster";
import { unfenced } from "./readers/prose";
import { dataForm } from "./recognise";

interface Options {
  /**
   * If set, a file that is one page of a longer list is refused, with this text as the remedy. Otherwise it only gets a
   * warning.
   */
  refusePartial?: string;
}

/** Reads members from a table (`id,roles`, or one `user,role` pair a line) or from an identity provider's export. */
export async function importMembers(
  file: InputFile,
  { refusePartial }: Options = {},
): Promise<{ members: Member[]; warnings: Warning[] }> {
  const [bytes, roster, warnings]: [Uint8Array, Roster, Warning[]] = [await unpacked(file), new Roster(), []];
  if (isZip(bytes)) await addWorkbook(bytes, roster, warnings);
  else {
    const text = unfenced(await decodeText(bytes, warnings));
    const syntax = dataForm(text, file.name);
    if (syntax) await addData(text, syntax, roster, warnings);
    else addDelimited(text, roster, warnings);
  }
  if (roster.partial && refusePartial) throw new InputError({ message: roster.partial, remedy: refusePartial });
  return { members: roster.finish(warnings), warnings };
}
