/** Russian legal forms in full, with their usual abbreviations. The longer of two alike comes first. */
const LEGAL_FORMS = Object.entries({
  "общество с ограниченной ответственностью": "ООО",
  "публичное акционерное общество": "ПАО",
  "открытое акционерное общество": "ОАО",
  "закрытое акционерное общество": "ЗАО",
  "акционерное общество": "АО",
  "федеральное государственное унитарное предприятие": "ФГУП",
  "государственное унитарное предприятие": "ГУП",
  "муниципальное унитарное предприятие": "МУП",
  "сельскохозяйственный производственный кооператив": "СПК",
  "индивидуальный предприниматель": "ИП",
});
const OTHER_LEGAL_FORM = /^[\p{L} ]*?(?:общество|предприятие|учреждение|кооператив) +/iu;

/** Cuts a name to `longest` characters. Many enterprises share a legal form, so that gives way first. */
export function shortName(name: string, longest: number): string {
  if (name.length <= longest) return name;
  const rest = withShortLegalForm(name);
  return rest.length > longest ? `${rest.slice(0, longest - 1).trimEnd()}…` : rest;
}

export function withShortLegalForm(name: string): string {
  const [full, short] = LEGAL_FORMS.find(([form]) => name.toLowerCase().startsWith(`${form} `)) ?? [];
  return full && short ? short + name.slice(full.length) : name.replace(OTHER_LEGAL_FORM, "…");
}
