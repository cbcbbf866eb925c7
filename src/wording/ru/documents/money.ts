export const money = {
  and: "и",
  names: {
    RUB: {
      major: { one: "рубль", few: "рубля", many: "рублей" },
      minor: { one: "копейка", few: "копейки", many: "копеек" },
    },
    USD: {
      major: { one: "доллар США", few: "доллара США", many: "долларов США" },
      minor: { one: "цент", few: "цента", many: "центов" },
    },
    EUR: {
      major: { one: "евро", few: "евро", many: "евро" },
      minor: { one: "цент", few: "цента", many: "центов" },
    },
  },
} as const;
