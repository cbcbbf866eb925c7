/** The mine and the plant set off 45. The farm's invoice is in no cycle. */
export const INVOICES = {
  "debts.csv": `debtor,creditor,amount,currency,contract,document,date,due,vat
Mine,Plant,120,RUB,K-1,I-1,2025-01-10,2025-02-09,20
Plant,Mine,45,RUB,K-2,I-2,2025-02-03,2025-03-05,4.09
Farm,Mine,9,RUB,K-3,I-3,2025-02-04,2025-03-06,1.50`,
  "firms.csv": `enterprise,tax_id,kpp,address,signatory,authority
Mine,01,990001001,1 Pit Lane,Director,Charter
Plant,02,990002002,2 Mill Road,,
Farm,03,,,,`,
};

/** P-1 is agreed, P-2 differs, P-3 is only the creditor's, and the railway has sent nothing. */
export const DIFFERING_BOOKS = {
  "mine.csv": `enterprise,counterparty,receivable,payable,document
Mine,Plant,,60,P-1
Mine,Plant,,25,P-2
Mine,Rail,7,,M-1
Mine,Plant,11,,M-2`,
  "plant.csv": `enterprise,counterparty,receivable,payable,document
Plant,Mine,60,,P-1
Plant,Mine,31,,P-2
Plant,Mine,8,,P-3
Plant,Mine,,11,M-2`,
};
