/** Black on white with the product's colours as accents, so that nothing is lost on an office printer. */
export const STYLE = `
@page{size:A4;margin:16mm 14mm 18mm 20mm}
*{box-sizing:border-box}
html{--debt:#5b667d;--setoff:#08775f;--loan:#a15a00;--barter:#7a3fbf;color:#151b2b;font:9.5pt/1.35 "Segoe UI",Roboto,Arial,sans-serif;print-color-adjust:exact}
body{margin:0}
article{overflow-wrap:anywhere}
article+article{break-before:page}
@media screen{html{background:#e4e7ee}article{max-width:210mm;min-height:297mm;margin:5mm auto;padding:16mm 14mm 18mm 20mm;background:#fff;box-shadow:0 1px 4px #0004}}
h1{margin:1mm 0;font-size:17pt;line-height:1.2}
h2{margin:5.5mm 0 1.5mm;font-size:10.5pt;break-after:avoid}
p{margin:1.5mm 0}
small{display:block;color:#465064;font-size:7.5pt;font-weight:400}
td small{font-size:.88em}
.kicker{margin:0;color:#465064;font-size:7.5pt;letter-spacing:.08em;text-transform:uppercase}
.lead{font-size:11.5pt}
.note{color:#465064;font-size:8.5pt}
dl,dd{margin:0}
dt{color:#465064;font-size:7.5pt}
.facts{display:grid;grid-template-columns:2fr 1fr 1fr;gap:2mm 6mm;margin:3mm 0;padding:2.5mm 0;border-block:.3mm solid}
.facts>:nth-child(3n+2):last-child{grid-column:span 2}
.facts dd{min-height:5mm;font-weight:600}
.facts dd:empty{border-bottom:.2mm dotted}
table{width:100%;border-collapse:collapse;font-size:8.5pt}
th,td{padding:.8mm .5em;border-bottom:.15mm solid #c3c9d6;text-align:left;vertical-align:top}
thead th{background:#eef1f6;font-size:.88em;vertical-align:bottom;overflow-wrap:normal}
tr,.whole{break-inside:avoid}
.total{break-before:avoid}
.total>*{border-top:.3mm solid;border-bottom:0;font-weight:700}
.n{width:1%;padding-left:1.2em;text-align:right;font-variant-numeric:tabular-nums}
td.n{white-space:nowrap}
.roomy .n{width:26mm}
.t{min-width:7em}
.id{width:1%}
.id>span{display:block;width:max-content;max-width:9.2em;overflow-wrap:anywhere}
.balance td:nth-child(odd){width:32%}
.balance td.n{width:18%}
.balance :is(td:nth-child(3),th+th){border-left:.15mm solid #c3c9d6;padding-left:3mm}
.signer{display:grid;grid-template-columns:50mm 1fr 32mm 22mm;gap:3mm;align-items:start;margin-top:3mm;break-inside:avoid}
.signer>b{padding-top:3.5mm}
.signer>small{margin-top:8mm;border-top:.2mm solid #151b2b;text-align:center}
`.replaceAll("\n", "");

const LONGEST_FOOTER = 90;

/** Names the document and numbers its pages, in browsers that have margin boxes. */
export function footerRule(title: string): string {
  const text = Array.from(title)
    .slice(0, LONGEST_FOOTER)
    .join("")
    .replace(/[^\p{L}\p{N}]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16) ?? ""} `);
  const look = "font:7.5pt Arial,sans-serif;color:#465064";
  return `@page{@bottom-left{content:"${text}";${look}}@bottom-right{content:counter(page) " / " counter(pages);${look}}}`;
}
