import { mentions, oneOf } from "./matchers";

// Emoji shortcodes are written with underscores, hyphens or (after a Markdown formatter) stars, so `.` matches the
// separator.
export const TICK =
  "\\[(?:ok|yes|x)\\]|\\(/\\)|[✅✓✔☑√🗸🗹○◯〇⭕●⬤◎🟢🟩👍]|:(?:(?:white|heavy|ballot.box.with).?)?check(?:.?mark)?:|:(?:\\+1|thumbsup|green.circle|o):";
export const CROSS =
  "\\[(?:error|no| )\\]|\\(x\\)|[❌❎✗✘✕✖×╳🗙⛔🚫🛑🔴🟥👎☐➖∅]|:(?:x|-1|thumbsdown|no.entry(?:.sign)?|red.circle|cross.mark|heavy.(?:multiplication.x|minus.sign)|negative.squared.cross.mark):";
export const LOCK = "[🔒🔐△▲◐◑⚠🟡🟠🟨🔶🔸]|:(?:lock|warning|yellow.circle|large.orange.diamond):";

export const YES = [
  "ok|yes|y|true|allowed|allow|granted|permitted|permit|ja|wahr|erlaubt|oui|vrai|autorisé|sí|si|sì|sim|verdade(?:i)?ro|vero|permitido",
  "consentito|tak|ano|igen|kyllä|evet|ya|có|да|так|истина|разрешено|ναι|نعم|כן|हाँ|हां|ใช่|はい|可|可能|許可|あり|有|是|允许|允許|可以|예|네|허용|가능",
].join("|");
export const NO = [
  "no|n|n/a|n\\.a\\.|false|denied|deny|none|never|not (?:allowed|permitted|available|applicable|granted)|forbidden|prohibited|blocked",
  "disallowed|revoked|disabled|inactive|hidden|cannot|nein|falsch|verboten|kein(?:e|er)?|nicht erlaubt|non|faux|aucun|interdit|refusé|não|nao",
  "falso|ninguno|nenhum|denegado|negado|prohibido|sin acceso|sem acesso|nessuno|nee|nej|nei|nie|ne|nem|ei|hayır|tidak|không|нет|ні|ложь",
  "запрещено|όχι|لا|לא|नहीं|ไม่|ไม่ใช่|いいえ|不可|なし|無し?|禁止|否|无|无权限|不允许|不允許|不可以|拒绝|아니[오요]|불가|불가능|거부|없음",
].join("|");

/** These mean yes or no only if they are the cell's whole text. */
export const isBareYes = oneOf("1|1\\.0|\\+|•|■|on|enabled|active|grant|da");
export const isBareNo = oneOf("0|0\\.0|[-–—−‐―ー]+|·|□|/|off|na|null");

export const isEverything = oneOf(
  "(?:all|any|full|complete|unrestricted)(?: (?:access|control|rights|permissions|records|data|items))?|always|everything",
  "alle|alles|voll|vollzugriff|tous|tout|toutes|complet|accès complet|tod[oa]s|total|completo|acces?so (?:total|completo)|tutti",
  "все|полный(?: доступ)?|全部|所有|全て|すべて|全件|전체",
);
export const isUndecided = oneOf(
  "(?:tbd|tbc|tba|todo|t\\.b\\.d\\.?|to be (?:decided|defined|confirmed))(?: .*)?|[?❓❔]+|:question:|未定|待定|미정",
);

export const mentionsRestriction = mentions(
  "only|own|owned|self|if|when|unless|limited|partial|partially|restricted|conditional|configurable|assigned|approval|team|org|department|scoped|nur|eigene|eingeschränkt|solo|sólo|propi[oa]s?|parcial|limitado|apenas|própri[oa]s?|seulement|uniquement|propres?|partiel|только|свои|частично",
  "のみ|本人|自分|一部|条件|仅|自己|部分|본인|일부",
);
