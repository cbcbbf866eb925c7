/**
 * Mill can pay through East or through West, which even shares split in half. Apart from them, Mine, Rail and Port
 * have a circle of their own, and Idle is in none.
 */
export const FARMS = `id,debtor,creditor,amount,debtor_id
a,Mill,East,100,7701000019
b,Mill,West,100,7701000019
c,East,Depot,100,0274000018
d,West,Depot,100,7702000026
e,Depot,Mill,100,7703000033
f,Mine,Rail,40,
g,Rail,Port,40,
h,Port,Mine,40,
i,Idle,Mine,5,
`;
