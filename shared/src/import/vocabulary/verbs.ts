import { fold } from "../../text/fold";
import { oneOf } from "./matchers";

const VERBS = Object.entries({
  read: oneOf(
    "read|view|ro|lesen|lesend|ansehen|lecture|lire|voir|lectura|leer|ver|consulta|leitura|ler|lettura|lezen|odczyt|чтение|просмотр",
    "閲覧|参照|読み?取り?|读|只读|唯讀|读取|查看|읽기|조회|xem",
  ),
  write: oneOf("write|schreiben|écriture|escritura|escrita|scrittura|schrijven|zapis|запись|書き?込み?|写|写入|쓰기"),
  edit: oneOf("edit|modify|bearbeiten|ändern|modifier|editar|edición|редактирование|изменение|編集|编辑|修改|수정|sửa"),
  create: oneOf("create|add|insert|erstellen|anlegen|créer|crear|criar|создание|作成|登録|创建|新增|생성|thêm"),
  update: oneOf("update|actualizar|atualizar|更新"),
  delete: oneOf("delete|remove|löschen|supprimer|eliminar|borrar|excluir|удаление|削除|删除|삭제|xóa"),
});
const isOtherVerb = oneOf(
  "approve|export|import|list|execute|manage|publish|share|assign|print|submit|cancel|download|upload",
);

/** Returns the English verb for an action such as "Lectura", "can_edit" or "read-only". */
export function verbOf(text: string): string | undefined {
  if (text.length > 40) return undefined;
  const word = fold(text)
    .replace(/^(?:can ?|perm |only |nur |s[oó]lo |somente |apenas |только )/, "")
    .replace(/(?:[ -]?only| seule|のみ| 전용)?(?: access| permission|\?)?$/, "");
  return VERBS.find(([, test]) => test(word))?.[0] ?? (isOtherVerb(word) ? word : undefined);
}

export const CRUD = ["create", "read", "update", "delete"];
export const LEVELS = ["read", "write"];

export const LETTERS: ReadonlyMap<string, string> = new Map([
  ...CRUD.map((verb): [string, string] => [verb.charAt(0), verb]),
  ["w", "write"],
]);

/** Expands letters such as `CRU`, `R/W` or `-R--` to actions. Returns undefined if a letter is unknown or repeats. */
export function parseActionLetters(text: string, letters = LETTERS): string[] | undefined {
  const written = [...text.replace(/[-\s,/+·.]/g, "")];
  const actions = written.flatMap((letter) => letters.get(letter) ?? []);
  return written.length > 0 && new Set(actions).size === written.length ? actions : undefined;
}

/** Parses a list of actions such as "read-only" or "create, view and edit". */
export function parseActionWords(text: string): string[] | undefined {
  if (/^(?:read[ -]?write|读写|讀寫|読み書き)$/.test(text)) return LEVELS;
  const words = text.split(/ ?(?:[,/+&;、・]| (?:and|und|et|y|e|и) ) ?/);
  const verbs = words.flatMap((word) => verbOf(word) ?? []);
  // Without a basic verb beside it, a word such as "manage" is an access level whose extent is unknown.
  return verbs.length === words.length && !verbs.every(isOtherVerb) ? verbs : undefined;
}
