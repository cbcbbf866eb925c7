/** A circle of 30 clears 90. What is left is a chain: Mine owes Plant 70, and Plant owes Rail 50. */
export const DEBTS = "debtor,creditor,amount\nMine,Plant,100\nPlant,Rail,80\nRail,Mine,30\n";

export const GOODS = `enterprise,good,supply,demand,price
Mine,coal,40,,8
Rail,coal,,25,10
Rail,haulage,10,,
Mine,haulage,,15,
`;
