export const groups = {
  byCommunity: "Круг контрагентов",
  community: "Круг: {{name}}",
  noValue: "Не указано",
  noCommunity: "Без долгов",
} as const;
