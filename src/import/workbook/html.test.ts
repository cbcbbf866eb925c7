import { describe, expect, it } from "vitest";
import { cellsOf } from "../testing/cells";
import { accepted, objection } from "../testing/read";

const EXCEL = '<meta name=Generator content="Microsoft Excel 15">';
const page = (rows: string, head = "", after = "") =>
  `<html><head>${head}</head><body><table>${rows}</table>${after}</body></html>`;
const cellOf = async (cell: string, head = "") =>
  (await cellsOf(page(`<tr>${cell}`, head))).cells[0][0] ?? "";
const number = (text: string, more = {}) => ({ text, currency: null, ...more });
const hidden = (text: string) => `<span\n style='display:none'>${text}</span>`;

describe("hidden text", () => {
  it.each([
    [`Northern Qua${hidden("rry No. 2")}`, "Northern Quarry No. 2"],
    [`<font class=font5>Шахта${hidden(" «Южная»")}</font>`, "Шахта «Южная»"],
    [`${hidden("North")}ern Quarry`, "Northern Quarry"],
    [`02740${hidden("00001")}`, "0274000001"],
  ])("is part of the cell where Excel has clipped it: %s", async (content, text) => {
    expect(await cellOf(`<td>${content}`, EXCEL)).toBe(text);
  });

  it.each([
    [`70${hidden("0070")}`, ""],
    [`70${hidden("0070")}`, '<meta name=Generator content="Accounts 3">'],
    [`${hidden("0070")}70`, EXCEL],
    ['70<span class=key style="display:none">1</span>', EXCEL],
    ["70<span hidden>1</span><script>2</script>", EXCEL],
    ['70<em style="display:none">1</em><ul hidden><li>2</ul>', EXCEL],
    ['70<span style="visibility: hidden">1</span><span role=tooltip>2</span>', EXCEL],
    ["70<table hidden><tr><td>1</table>", EXCEL],
  ])("is otherwise no part of it: %s", async (content, head) => {
    expect(await cellOf(`<td>${content}`, head)).toBe("70");
  });

  it("leaves a row that Excel has hidden marked as such", async () => {
    const { rows } = await cellsOf(
      page(`<tr style='display:none'><td>A${hidden("B")}<tr><td>C${hidden("D")}`, EXCEL),
    );
    expect(rows.slice(0, 2).map(({ cells, style }) => [cells[0], style?.hidden])).toEqual([
      ["AB", true],
      ["CD", undefined],
    ]);
  });
});

describe("comments and notes", () => {
  it.each([
    ["a comment of Calc", '<a class="comment-indicator"></a>\n<comment>2</comment>\n300'],
    [
      "a comment of Excel",
      "300<![if !supportAnnotations]><span class=msocomspan1><a class=msocomanch>[2]</a></span><![endif]>",
    ],
    [
      "a comment of Word",
      "<a style='mso-comment-reference:K_2'>300</a><span class=MsoCommentReference>[K2]</span>",
    ],
    ["a footnote of Word", '300<a href="#_ftn2">[2]</a>'],
    ["an endnote of Word", "<span style='mso-special-character:footnote'>2</span> 300"],
    ["a deletion in Word", "<span class=msoDel><del>2</del></span><span class=msoIns><ins>300</ins></span>"],
    ["a footnote of Writer", '300<sup><a class="sdfootnoteanc"><sup>2</sup></a></sup>'],
    ["a raised link to a note", '300<sup><a href="#note">2</a></sup>'],
  ])("%s is no part of an amount", async (_, content) => {
    expect(await cellOf(`<td>${content}`)).toBe("300");
  });

  it("other raised figures make an amount unreadable, and never larger", async () => {
    expect(await cellOf('<td>300<span style="vertical-align:super">1<b>2</b></span>')).toBe("300^12");
  });

  it("the list of notes under a table gives no rows", async () => {
    const notes = `<div style='mso-element:comment-list'><p>2</div><div id="sdfootnote1"><p>3</div><p>Signed`;
    expect((await cellsOf(page("<tr><td>A", "", notes))).cells.flat()).toEqual(["A", "Signed"]);
  });
});

describe("exact values", () => {
  const excel = (value, shown, format = "General") =>
    `<td style='mso-number-format:"${format}"' x:num="${value}">${shown}`;
  const calc = (value, shown, format = "") => `<td sdval="${value}" sdnum="1049;0;${format}">${shown}`;
  const sheets = (value, shown, format = "") =>
    `<td data-sheets-value='{"1":3,"3":${value}}' data-sheets-numberformat='{"1":2,"2":"${format}"}'>${shown}`;

  describe.each([
    ["Excel", excel],
    ["LibreOffice", calc],
    ["Google Sheets", sheets],
  ])("of %s", (_, cell) => {
    it.each([
      [7250.75, "7,251", "#,##0", number("7250.75")],
      [7250.755, "7.250,76", "", number("7250.755")],
      [-7250.75, "(7&nbsp;251)", "", number("-7250.75")],
      [7250.75, "7 251 руб.", "", number("7250.75", { currency: "RUB" })],
      [7250.75, "7,251 Cr", "", number("7250.75", { side: "Cr" })],
      [7250.75, "#####", "0.00", number("7250.75")],
      [46208.25, "46208", "0", number("46208.25")],
      [0.1825, "18%", "0%", number("0.1825", { shown: "18%" })],
      [274000001, "0274000001", "0000000000", number("0274000001")],
      [770708389312, "7,70708E+11", "", number("770708389312")],
      [7250750, "7,251", "", number("7250750", { shownIn: "thousands" })],
      [300, "0", "#,##0,,", number("300", { shownIn: "millions" })],
      [46208, "07/05/26", "", "2026-07-05"],
      [44746, "07/05/26", "mm/dd/yy", "2026-07-05"],
      [46208, "5-Jul", "d-mmm", "2026-07-05"],
      [46208, "#####", "ДД.ММ.ГГГГ", "2026-07-05"],
      [0, "30.12.99", "dd.mm.yy", ""],
      [0, "0:00", "h:mm", "0:00"],
      [1, "TRUE", "", "TRUE"],
      [54.07, "0", "0", "0"],
      [54.07, "910,20", "0.00", "910,20"],
      [46208, "01.02.2027", "dd.mm.yyyy", "01.02.2027"],
    ])("read %d shown as %s", async (value, shown, format, expected) => {
      expect(await cellOf(cell(value, shown, format))).toEqual(expected);
    });
  });

  it.each([
    [calc("7250,75", "7 251"), number("7250.75")],
    ['<td sdval="7.5" data-sheets-value=\'{"1":3,"3":7}\'>8', number("7.5")],
    ['<td><table><tr><td x:num="7.125">7</table>', number("7.125")],
    [`<td x:str="'0042">0042`, "0042"],
    ['<td x:str="Mill &lt;b&gt; East">Mill', "Mill <b> East"],
    [`<td data-sheets-value='[null,2,"Mill East"]'>Mill…`, "Mill East"],
    ['<td x:str="Mill">Farm', "Farm"],
    ["<td x:num x:str>1,250", "1,250"],
    ['<td x:num="n/a">5', "5"],
    ['<td data-sheets-value="{">5', "5"],
  ])("read %s", async (cell, expected) => {
    expect(await cellOf(cell)).toEqual(expected);
  });

  it("follow the date system and the classes of an Excel page", async () => {
    const head = String.raw`<style>.xl65 {mso-number-format:"d\\-mmm\\ \0022г\.\0022\;\@";}</style><!--[if gte mso 9]><xml><x:Date1904/></xml><![endif]-->`;
    expect(await cellOf('<td class=xl65 x:num="44746">####', head)).toBe("2026-07-05");
  });

  it("are whole figures under a header in thousands, where the format did the dividing", async () => {
    const rows = `<tr><td>Должник<td>Кредитор<td>Сумма, тыс. руб.<tr><td>A<td>B${excel(7250750, "7 251")}`;
    const { debts, ledger } = await accepted(page(rows));
    expect([debts, ledger.scale]).toEqual([["A>B 7250750"], null]);
  });
});

it("does not join a struck-out figure to the one that replaced it", async () => {
  const page = "<table><tr><td>debtor<td>creditor<td>amount<tr><td>A<td>B<td><s>40</s> 300</table>";
  expect(await objection(page)).toMatchObject({ first: [{ reason: "badNumber", value: "~40~ 300" }] });
});
