import { oneOf } from "./matchers";

/** Typical role names. They only help to find the roles in a file; no role gets access because of its name. */
export const looksLikeRole = oneOf(
  "(?:.*[^\\p{L}])?(?:(?:super|sys)?admin(?:istrator)?|editor|viewer|guest|owner|reader|writer|contributor|manager|member|moderator)",
  "(?:.*[^\\p{L}])?(?:(?:super)?user|author|developer|maintainer|operator|auditor|analyst|supervisor|staff|employee|visitor|anonymous)",
  "admins|editors|viewers|guests|owners|managers|moderators|administrador|administrateur|amministratore|usuario|usuário|utilisateur",
  "invitado|invité|gerente|lector|gast|benutzer|mitarbeiter|redakteur|админ(?:истратор)?|пользователь|гость|менеджер|редактор",
  ".*(?:管理员|管理員|管理者|관리자)|访客|游客|普通用户|ゲスト|一般ユーザー|閲覧者|사용자",
);

/** Pricing plans, platforms and versions. A table of ticks that compares these is not a permission matrix. */
export const looksLikeProduct = oneOf(
  "(?:free|basic|starter|standard|plus|pro|professional|premium|business|teams?|enterprise|ultimate|hobby|personal|growth|lite)(?: (?:plan|tier))?",
  "community|oss|open source|cloud|self.hosted|trial|gratis|gratuit[oa]?|kostenlos|básico|.* (?:plan|edition|tier)|.*(?:版|プラン)",
  "windows|mac ?os|linux|ios|android|chrome|firefox|safari|edge|web|desktop|mobile|mysql|postgres(?:ql)?|sqlite|v?\\d+\\.[\\dx.]+|v\\d+",
);

export const isPrice = oneOf(
  "(?:from )?(?:\\p{Sc} ?\\d[\\d.,]*|\\d[\\d.,]* ?(?:\\p{Sc}|usd|eur|gbp|chf|円|元))(?: ?(?:/|per |a ).*)?",
);
export const isPriceHeading = oneOf(
  "(?:monthly |annual )?(?:price|cost)(?: .*)?|pricing|preise?|prix|precios?|preço|цена|价格|料金",
);

export const looksLikeEmail = (text: string): boolean => /^[^\s@]+@[^\s@]+\.\w+$/.test(text);
