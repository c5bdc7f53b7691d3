import type { Kind } from "../../matrix/schema";
import { fold } from "../../text/fold";
import { mentions, oneOf } from "./matchers";

export const ROLE_WORD =
  "roles?|role ?\\(s\\)|rollen?|rôles?|rol|ruol[oi]|pap(?:el|éis)|perfil|perfiles|perfis|rola|рол[ьи]|角色|ロール|役割|역할|vai trò|peran";

export const isRoleHeading = oneOf(
  `(?:(?:user|allowed|permitted|authori[sz]ed|required|assigned|min\\.?|minimum|default) ?)?(?:${ROLE_WORD})(?: ?(?:key|name|id|allowed|required|with access|permitidos|autorisés|名称?))?`,
  "who(?: can.*| may.*| has access)?\\??|granted to|allowed for|available to|personas?|user ?type|user ?group|profile",
);
export const isDeniedRolesHeading = oneOf(
  `(?:denied|forbidden|blocked|excluded|prohibited)(?: ?(?:${ROLE_WORD}|for|to))`,
  "who cannot|except",
);
export const isActionHeading = oneOf(
  "(?:allowed )?(?:action|operation|verb)s?|act|aktion(?:en)?|acci[oó]n(?:es)?|aç(?:ão|ões)|azione|opération|operación|akcja",
  "действие|операция|操作|动作|アクション|동작|작업",
);
export const isPermissionHeading = oneOf(
  "(?:granted |key )?(?:permission|privilege|entitlement|task|right|function)s?(?: ?(?:key|name|id|code))?|capabilit(?:y|ies)|features?",
  "berechtigung(?:en)?|rechte?|funktion|permisos?|funcionalidade?|permiss(?:ão|ões)|permess[oi]|droits?|fonctionnalité|uprawnienie",
  "прав[оа]|разрешение|функция|权限点?|權限|功能|権限|機能|권한|기능",
);
export const isObjectHeading = oneOf(
  "(?:resource|object|module|table|model|collection|screen|doctype)s?(?: ?(?:key|name|id|type))?|obj|entit(?:y|ies)",
  "ressourcen?|objekt|modul|objet|recursos?|m[oó]dulo|risorsa|zasób|ресурс|объект|модуль|资源|模块|リソース|画面名?|리소스",
);
export const isGroupHeading = oneOf(
  "categor(?:y|ies|ía|ia)|group|section|area|kategorie|bereich|gruppe|catégorie|sección|área|раздел|категория|分类|分類|カテゴリー?|구분|분류",
);
const isAddressHeading = oneOf("(?:page|route|path|url|component|ui|data|server|api|endpoint|name)s?|api endpoint");
export const isLabelHeading = (text: string): boolean =>
  [isAddressHeading, isActionHeading, isPermissionHeading, isObjectHeading].some((test) => test(text));

export const isKeyHeading = oneOf("key");
export const isMethodHeading = oneOf("(?:http )?(?:method|verb)");
export const isMethod = oneOf("get|head|post|put|patch|delete|options");
export const isEffectHeading = oneOf(
  "(?:is |has )?(?:allowed|allow|effect|eft|access|granted|grant|permitted|decision|value|status|enabled|active)\\??",
  "(?:access|permission) ?level|level|erlaubt|zugriff|autorisé|accès|permitido|acceso|acesso|разрешено|доступ|可否|是否允许",
);
export const isConditionHeading = oneOf(
  "(?:condition|constraint|restriction)s?|when|only if|bedingung|condici[oó]n(?:es)?|condição|условие|条件|조건",
);
export const isScopeHeading = oneOf("(?:data )?scope|possession");
export const isNoteHeading = oneOf(
  "(?:\\p{L}+ )?(?:description|note|comment|remark)s?|details?|purpose|explanation|reason|rationale|meaning",
  "bemerkung(?:en)?|beschreibung|kommentar|hinweise?|anmerkung(?:en)?|notas?|descripci[oó]n|observaciones|comentarios?|descrição",
  "observaç(?:ão|ões)|remarques?|commentaires?|descrizione|opis|uwagi|описание|примечани[ея]|комментарий",
  "備考|説明|说明|备注|描述|비고|설명|ghi chú|mô tả|keterangan",
);
export const isRiskHeading = oneOf("risk(?: level)?|risiko|risque|riesgo");
/** Bookkeeping columns, such as row numbers and timestamps, which say nothing about access. */
export const isBookkeepingHeading = oneOf(
  "id|#|№|no\\.?|nr\\.?|n°|ref\\.?|stt|序号|番号|번호|(?:created|updated|modified)(?: ?(?:at|on|by))?",
);
/** Columns that describe a row, such as "Deprecated". They are not roles, even if they hold yes and no. */
export const isMetadataHeading = oneOf(
  "status|enabled|active|required|optional|mandatory|nullable|unique|default|deprecated|sensitive|dangerous|type|kind|since|version",
  "implemented|tested|done|supported|available|audit(?:ed| log(?:ged)?)|logged|(?:requires?|needs?) .*|.* required\\??|mfa|2fa|auth",
  "必須|必填|필수|pflicht(?:feld)?|obligatori[oa]|requerido|obligatoire",
);
export const isRoleMetadataHeading = oneOf(
  "anonymous|(?:hierarchy )?level|rank|priority|inherits(?: from)?|built.?in|system(?: role)?|assignable|billable|paid|(?:user |member )?count",
);
export const isMemberHeading = oneOf("users?|members?|user ?(?:id|name)|e-?mail(?: address)?|employee|person");

export const LEGEND_WORD =
  "legend[ae]?|légende|leyenda|key|notation|symbols?|zeichenerklärung|convenciones|легенда|(?:условные )?обозначения|凡例|图例|圖例|符号说明|범례|chú thích";
export const isLegendHeading = oneOf(`(?:\\d+\\.? )?(?:\\p{L}+ )?(?:${LEGEND_WORD}) ?:?`);
export const isSymbolHeading = oneOf(
  LEGEND_WORD,
  "mark(?:er)?|icon|sign|s[ií]mbolo|symbole|zeichen|символ|記号|符号|기호",
);

/** A heading with one of these words may mean that the table lists what is denied, not what is allowed. */
export const mentionsDenial = mentions(
  "den(?:y|ied|ials?)|forbidden|prohibited|blocked|revoked|not (?:allowed|permitted)|disallowed|cannot|verboten|interdit(?:e?s)?|prohibid[oa]s?|запрещено",
  "禁止|금지",
);
export const mentionsAccess = mentions(
  `${ROLE_WORD}|permissions?|access|rbac|privileges?|rights|authori[sz]ation|berechtigungen|permisos|permissões|droits|права`,
  "权限|権限|권한|角色",
);

const KIND_WORDS: [Kind, RegExp][] = [
  ["api", /^(api|endpoints?)\b/],
  ["page", /^(pages?|routes?)\b/],
  ["component", /^(ui )?components?\b/],
  ["action", /^(server actions?\b|action permissions)/],
  ["data", /^(data|operations?)\b/],
];

/** Infers the kind of a table's resources from the first of the headings that names a kind. */
export function kindFrom(...headings: (string | undefined)[]): Kind | undefined {
  return headings.flatMap((heading) => KIND_WORDS.filter(([, pattern]) => pattern.test(fold(heading ?? ""))))[0]?.[0];
}
