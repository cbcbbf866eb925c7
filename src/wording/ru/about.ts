export const about = {
  open: "О программе",
  title: "О программе Scontra",
  lead: "Scontra {{version}} — свободная программа под лицензией {{licence}}: её можно использовать, копировать и изменять.",
  libraries: "В её состав входят библиотеки со своими лицензиями. Тексты приведены на языке оригинала.",
  list: "Scontra и её библиотеки",
  terms: "Версия {{version}} · Лицензия: {{licence}}",
  text: "Лицензия {{name}}",
} as const;
