/** The north-west corner rule: matches two lists of amounts with equal totals in order, and reports each overlap. */
export function matchInOrder(
  left: ArrayLike<number>,
  right: ArrayLike<number>,
  onMatch: (leftIndex: number, rightIndex: number, amount: number) => void,
): void {
  let rightIndex = -1;
  let rightRest = 0;
  for (let leftIndex = 0; leftIndex < left.length; leftIndex++) {
    for (let leftRest = left[leftIndex]; leftRest > 0;) {
      while (rightRest === 0) rightRest = right[++rightIndex];
      const amount = Math.min(leftRest, rightRest);
      onMatch(leftIndex, rightIndex, amount);
      leftRest -= amount;
      rightRest -= amount;
    }
  }
}
