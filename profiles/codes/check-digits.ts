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

const verhoeffStep = [1, 5, 7, 6, 2, 8, 3, 0, 9, 4];

/** Multiplication in the dihedral group of order 10, whose rotations are 0 to 4 and whose reflections are 5 to 9. */
function dihedral(a: number, b: number): number {
  const turn = (a < 5 ? a + b : a - b + 10) % 5;
  return a < 5 === b < 5 ? turn : turn + 5;
}

/** The digits with Verhoeff's check digit after them, as a SNOMED CT identifier has it, and so a SOR id. */
export function withVerhoeffDigit(digits: string): string {
  const product = [...digits].reverse().reduce((sum, digit, index) => {
    let moved = Number(digit);
    for (let step = 0; step <= index; step++) moved = verhoeffStep[moved] ?? 0;
    return dihedral(sum, moved);
  }, 0);
  return digits + (product < 5 ? (5 - product) % 5 : product);
}
