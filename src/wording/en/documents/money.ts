/** For amounts in words. Any other currency is named by its code. Some languages need the form `few`. */
export const money = {
  and: "and",
  names: {
    RUB: {
      major: { one: "rouble", few: "roubles", many: "roubles" },
      minor: { one: "kopeck", few: "kopecks", many: "kopecks" },
    },
    USD: {
      major: { one: "US dollar", few: "US dollars", many: "US dollars" },
      minor: { one: "cent", few: "cents", many: "cents" },
    },
    EUR: {
      major: { one: "euro", few: "euros", many: "euros" },
      minor: { one: "cent", few: "cents", many: "cents" },
    },
  },
} as const;
