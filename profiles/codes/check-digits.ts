function weightedSum(digits: string, weights: readonly number[]): number {
  return weights.reduce((sum, weight, index) => sum + weight * Number(digits[index]), 0);
}

/** The thirteenth digit of a GLN, from its first twelve. */
export function glnCheckDigit(digits: string): number {
  return (10 - (weightedSum(digits, [1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3]) % 10)) % 10;
}

/** 0 when the eight digits of a CVR number are right. */
export function cvrRemainder(digits: string): number {
  return weightedSum(digits, [2, 7, 6, 5, 4, 3, 2, 1]) % 11;
}
