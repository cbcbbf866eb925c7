/** A circle of 30 clears 90. What is left is a chain: Mine owes Plant 70, and Plant owes Rail 50. */
export const DEBTS = "debtor,creditor,amount\nMine,Plant,100\nPlant,Rail,80\nRail,Mine,30\n";

export const GOODS = `enterprise,good,supply,demand,price
Mine,coal,40,,8
Rail,coal,,25,10
Rail,haulage,10,,
Mine,haulage,,15,
`;

/** Coal for 1,000 goes against grain for 990, and timber for 500 against bricks for 498. */
export const LOTS = `enterprise,good,unit,supply,demand,price,lot
Mine,coal,t,30,,50,20
Farm,coal,t,,25,55,20
Farm,grain,t,18,,60,16.5
Mine,grain,t,,17,60,16.5
Mill,timber,m3,10,,50,5
Kiln,timber,m3,,10,50,5
Kiln,bricks,pcs,300,,2,249
Mill,bricks,pcs,,250,2,249
Mine,slag,t,7,,3,1
`;
