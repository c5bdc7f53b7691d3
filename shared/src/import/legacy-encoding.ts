import chardet from "chardet";

const SAMPLE_BYTES = 20_000;

interface Language {
  encodings: string[];
  /** Matches the characters that are common in the language, especially in permission tables. */
  common: RegExp;
  /** True if the language is not written in the Latin script. */
  isNonLatin?: boolean;
}

const CJK_SYMBOLS = "○×△●◎□■、。（）：，・";
const nonLatin = (encodings: string[], letters: string): Language => ({
  encodings,
  common: new RegExp(`[${letters}]`, "iu"),
  isNonLatin: true,
});
const latin = (encoding: string, letters: string): Language => ({
  encodings: [encoding],
  common: new RegExp(`[${letters}–—’“”•×€§\u00a0]`, "iu"),
});

// If two languages score the same, the earlier one wins.
const LANGUAGES = [
  ...["äöüß", "éèêëàâçîïôùûœ", "áéíóúñü¿¡", "ãõáéíóúâêôçà", "åäöæøé", "àèéìòù"].map((letters) =>
    latin("windows-1252", letters),
  ),
  latin("windows-1254", "çğıİöşü"),
  ...["ąćęłńóśźż", "áčďéěíňóřšťúůýžľô", "áéíóöőúüű", "ăâîşţ", "čćđšž"].map((letters) => latin("windows-1250", letters)),
  nonLatin(["windows-1251", "koi8-r", "ibm866"], "оеаинтсрвлкмдпуяыьгзбчйхжшюціїє"),
  nonLatin(
    ["shift_jis", "euc-jp"],
    `${CJK_SYMBOLS}\\u3041-\\u308f\\u3092\\u3093\\u30a1-\\u30fc権限機能管理者一般閲覧編集作成削除更新登録参照承認申請経費社員長部課役割設定可不備考画面操作利用担当顧客注文請求書検索出力追加変本人自分全無有営業務会計報告情表示名商品在庫売上`,
  ),
  nonLatin(
    ["gb18030"],
    `${CJK_SYMBOLS}√的是否不有无和在权限角色管理员用户功能模块操作查看编辑删除创建新增修改审批核订单客访普通超级系统设置导出入允许禁止说明备注名称数据部门经财务报表只读写本人仅全工销售产品库存列文章发布评论资源项目主任会计`,
  ),
  nonLatin(
    ["big5"],
    `${CJK_SYMBOLS}的是否不有無和在權限角色管理員用戶使者功能模組操作查看檢視編輯刪除建立新增修改審核訂單客訪一般系統設定匯出入允許禁止說明備註名稱資料部門經財務報表唯讀寫本人僅全工銷售產品庫存列文章發布評論源專案主任會計`,
  ),
  nonLatin(
    ["euc-kr"],
    `${CJK_SYMBOLS}권한역할관리자사용기능조회수정삭제생성등록승인허불가예아니오요읽쓰게시글댓주문고객원직일반설보서비명이름의는을를에하다있없음본만전체매저편집결재목상품팀장부운영계`,
  ),
  nonLatin(["windows-1253"], "αοιετσνηυρπκμλςωάέίόή"),
];

/**
 * For each two-byte encoding, the byte ranges of its common characters. A narrower range is better evidence, so it has
 * more weight.
 */
const COMMON_BYTE_PAIRS = new Map([
  ["euc-kr", { pattern: /[\xa1\xb0-\xc8][\xa1-\xfe]/, weight: 1.3 }],
  ["gb18030", { pattern: /[\xa1-\xa3\xa8\xb0-\xd7][\xa1-\xfe]/, weight: 1.2 }],
  ["shift_jis", { pattern: /[\x81-\x83\x88-\x98][\x40-\xfc]/, weight: 1.1 }],
  ["euc-jp", { pattern: /[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/, weight: 1.1 }],
  ["big5", { pattern: /[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]/, weight: 1 }],
]);

/** Scores from 0 to 1 how many of the text's non-ASCII characters are plausible in the language. */
function languageScore(text: string, { common, isNonLatin }: Language): number {
  let [plausible, all] = [0, 0];
  for (const word of text.match(/(?:[A-Za-z]|\P{ASCII})+/gu) ?? []) {
    const letters = [...word].filter((letter) => letter > "\x7f");
    const hasAscii = /[A-Za-z]/.test(word);
    const isAlphabet = /[\p{Script=Cyrillic}\p{Script=Greek}]/u.test(word);
    // Signs of a wrong encoding are capitals inside a word, mixed scripts, and words made only of accented letters.
    const isMojibake = /[ÃÂ][^A-Za-z]|.[¿¡]/.test(word) && !isNonLatin;
    const isImplausible =
      isMojibake ||
      /\p{Ll}\p{Lu}/u.test(letters.join("")) ||
      (isNonLatin ? hasAscii && isAlphabet : !hasAscii && letters.length > 1);
    const weight = isImplausible ? 0 : isAlphabet && word === word.toUpperCase() ? 0.5 : isAlphabet ? 0.8 : 1;
    plausible += weight * letters.filter((letter) => common.test(letter)).length;
    all += letters.length;
  }
  return plausible / Math.max(1, all);
}

/**
 * Guesses the encoding of text that is not Unicode. chardet needs a long text, so it is only the fallback; first each
 * encoding is scored by how plausible the decoded letters are.
 */
export function guessEncoding(
  bytes: Uint8Array,
  decodeAs: (encoding: string, bytes: Uint8Array) => string | undefined,
): { encoding: string; isSure: boolean } {
  const start = bytes.findIndex((byte) => byte > 0x7f);
  const from = Math.max(0, bytes.lastIndexOf(10, start), start - 50);
  const end = bytes.indexOf(10, start + SAMPLE_BYTES);
  const sample = bytes.subarray(from, end < 0 ? bytes.length : end);
  const raw = String.fromCharCode(...sample.subarray(0, SAMPLE_BYTES));
  const pairs = raw.match(/[\x80-\xff][\x40-\xff]?/g) ?? [];
  function encodingScore(language: Language, encoding: string): number {
    const text = decodeAs(encoding, sample)?.slice(0, SAMPLE_BYTES);
    const usual = COMMON_BYTE_PAIRS.get(encoding);
    if (text === undefined || !usual) return languageScore(text ?? "", language);
    return (
      (languageScore(text, language) +
        (usual.weight * pairs.filter((pair) => usual.pattern.test(pair)).length) / pairs.length) /
      (1 + usual.weight)
    );
  }
  const scores = LANGUAGES.flatMap((language) =>
    language.encodings.map((encoding) => ({
      encoding,
      score: encodingScore(language, encoding),
    })),
  ).sort((a, b) => b.score - a.score);
  const [best] = scores;
  const [detected] = chardet.analyse(sample.subarray(0, SAMPLE_BYTES));
  const isLikely = (best?.score ?? 0) >= 0.5;
  const confident =
    detected && detected.confidence >= 60 && detected.name !== "ISO-8859-1" && !isLikely ? [detected.name] : [];
  const candidates = [...confident, ...scores.filter(({ score }) => score > 0.1).map(({ encoding }) => encoding)];
  return {
    encoding: candidates.find((encoding) => decodeAs(encoding, bytes) !== undefined) ?? "windows-1252",
    isSure: (best?.score ?? 0) > 0.75 && COMMON_BYTE_PAIRS.has(best?.encoding ?? ""),
  };
}
