export const groups = {
  byCommunity: "Trading community",
  community: "Around {{name}}",
  noValue: "Not stated",
  noCommunity: "With no debts",
} as const;
