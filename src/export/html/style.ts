import { printable } from "../../wording/printable";
import { footerTitle, PAPER_COLOURS } from "../documents/document";

/** Black on white, so that nothing is lost on an office printer. */
export const STYLE = `
@page{size:A4;margin:12mm 14mm 15mm 20mm}
*{box-sizing:border-box}
html{color:#151b2b;font:8.5pt/1.22 Roboto,"Segoe UI",Arial,sans-serif;-webkit-print-color-adjust:exact;print-color-adjust:exact}
body,dl,dd{margin:0}
article{overflow-wrap:anywhere}
article+article{break-before:page}
@media screen{html{background:#e4e7ee}article{max-width:210mm;min-height:297mm;margin:5mm auto;padding:12mm 14mm 15mm 20mm;background:#fff;box-shadow:0 1px 4px #0004}}
h1{margin:0;font-size:15pt}
h2{margin:3mm 0 1mm;font-size:9.5pt;break-after:avoid}
p{margin:1mm 0}
small,dt,.kicker,.note{color:#465064;font-size:7pt;font-weight:400}
small{display:block}
.kicker{margin:0;letter-spacing:.08em;text-transform:uppercase}
.lead{font-size:10.5pt}
.key{margin-top:3mm;font-weight:700}
.note{font-size:7.5pt}
.clause{display:flex;margin:.5mm 0}
.clause>span{flex:0 0 8mm}
.facts{margin-top:2mm;padding:.6mm 0;border-block:.3mm solid}
.facts dl{display:flex;margin:.8mm 0}
.facts dd{min-height:3.7mm;margin-right:3mm;font-weight:600}
dd:empty{border-bottom:.2mm dotted}
table{width:100%;border-collapse:collapse;font-size:8pt}
table+table:not(.balance){margin-top:3mm}
th,td{padding:.4mm .4em;border-bottom:.15mm solid #c3c9d6;text-align:left;vertical-align:top}
thead th{background:#eef1f6;font-size:.88em;vertical-align:bottom;overflow-wrap:normal}
tr,.whole,.signer{break-inside:avoid}
.group{break-after:avoid}
.group>*{padding-bottom:0;border:0}
.group small{display:inline;margin-left:2mm}
.total{break-before:avoid}
.total>*{border-top:.3mm solid;border-bottom:0;font-weight:700}
.n,.d,.id{width:1%}
.n{padding-left:.8em;text-align:right;font-variant-numeric:tabular-nums}
td.n,td.d{white-space:nowrap}
.roomy .n{width:26mm}
.t{min-width:6em}
.id>span{display:block;width:max-content;max-width:9.2em;overflow-wrap:anywhere}
.balance td.n{width:18%}
.balance :is(td:nth-child(3),th+th){width:32%;border-left:.15mm solid #c3c9d6;padding-left:3mm}
.signer{display:grid;grid-template-columns:1fr 50mm 44mm;gap:3mm;align-items:start;margin-top:2mm}
.signer>b{align-self:center}
.signer>div{margin-top:6mm;border-top:.2mm solid;font-size:7.5pt}
.figures{display:flex;gap:3mm;margin:2mm 0}
.figures>div{flex:1;padding:1.5mm 2.5mm;border-left:.8mm solid;background:#eef1f6;white-space:nowrap}
.figures dd{font-size:10.5pt;font-weight:700}
.bar{display:inline-block;width:5.5em;height:.75em;background:${PAPER_COLOURS.line}}
.bar>span{display:block;height:100%;background:${PAPER_COLOURS.setoff}}
.bar+span{display:inline-block;min-width:4.4em}
.chart{display:block;width:100%}
.legend{display:flex;flex-wrap:wrap;justify-content:center;gap:0 5mm}
.legend svg{margin-right:1.5mm;vertical-align:middle}
`.replaceAll("\n", "");

/** Names the document and numbers its pages, in browsers that have margin boxes. */
export function footerRule(title: string): string {
  const text = footerTitle(printable(title)).replace(
    /[^\p{L}\p{N} ]/gu,
    (sign) => `\\${sign.codePointAt(0)?.toString(16) ?? ""} `,
  );
  const look = "font:7pt Arial,sans-serif;color:#465064";
  return `@page{@bottom-left{content:"${text}";${look}}@bottom-right{content:counter(page) " / " counter(pages);${look}}}`;
}
