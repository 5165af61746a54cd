import { describe, expect, it } from 'vitest';
import { Choices, NothingToChoose } from './draft.js';

function answers(first) {
  const given = [];
  for (let choices = first; choices; choices = choices.next()) {
    const letter = choices.choose(['a', 'b']);
    given.push(letter + choices.choose(letter === 'a' ? [1, 2, 3] : [4]));
  }
  return given;
}

describe('Choices', () => {
  it('gives every combination once, also where a choice depends on an earlier one', () => {
    expect(answers(new Choices())).toEqual(['a1', 'a2', 'a3', 'b4']);
  });

  it('starts elsewhere with an offset', () => {
    expect(answers(new Choices(1))).toEqual(['b4', 'a2', 'a3', 'a1']);
  });

  it('ends an attempt that has nothing to choose from', () => {
    expect(() => new Choices().choose([])).toThrow(NothingToChoose);
  });
});
