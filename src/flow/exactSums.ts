/** Running sums of safe integers that stay exact past 2^53, at the speed of doubles until they get there. */
export class ExactSums {
  private readonly small: Float64Array;
  private readonly carried = new Map<number, bigint>();

  constructor(count: number) {
    this.small = new Float64Array(count);
  }

  add(index: number, term: number): void {
    const sum = this.small[index] + term;
    if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) this.small[index] = sum;
    else this.carry(index, BigInt(term));
  }

  addProduct(index: number, left: number, right: number): void {
    const product = left * right;
    if (Math.abs(product) <= Number.MAX_SAFE_INTEGER) this.add(index, product);
    else this.carry(index, BigInt(left) * BigInt(right));
  }

  total(index: number): bigint {
    return BigInt(this.small[index]) + (this.carried.get(index) ?? 0n);
  }

  isZero(index: number): boolean {
    return this.carried.has(index) ? this.total(index) === 0n : this.small[index] === 0;
  }

  private carry(index: number, term: bigint): void {
    this.carried.set(index, this.total(index) + term);
    this.small[index] = 0;
  }
}
