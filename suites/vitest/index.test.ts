import { describe, expect, it } from 'vitest';
import { newReceiver, newReferenceSystem } from '../../adapters/reference.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { letter } from '../carecommunication/scenarios.js';
import { Stage } from '../messaging/scenario.js';
import { describeProducer, describeReceiver, describeValidator } from './index.js';

describeProducer(newReferenceSystem(), { seed: 1, only: ['/new/'], failures: undefined });
describeReceiver({ adapter: newReferenceSystem() }, { seed: 1, only: ['duplicate/xml'], failures: undefined });
describeValidator(newReferenceSystem(), {
  seed: 1,
  ig: 'acknowledgement',
  only: ['random'],
  runs: 2,
  failures: undefined,
});

describe('the matchers', () => {
  const stage = new Stage(builtInRelease('carecommunication')!, 'json', {});
  const order = letter(stage);
  const file = stage.send(order);
  const broken = JSON.parse(file.content.replace('"status": "unknown"', '"status": "unknown", "priority": "asap"'));

  it('toBeValidMedCom takes text, bytes, a resource or a file, and says what is wrong', () => {
    for (const form of [file, file.content, Buffer.from(file.content), JSON.parse(file.content)])
      expect(form).toBeValidMedCom({ strict: true });
    expect(() => expect(broken).toBeValidMedCom()).toThrow('medcom-careCommunication-5');
    expect(() => expect(undefined).not.toBeValidMedCom()).toThrow(TypeError);
  });

  it('toBreakRule knows a mistyped rule', () => {
    expect(broken).toBreakRule('medcom-careCommunication-5');
    expect(file).not.toBreakRule('medcom-careCommunication-5');
    expect(() => expect(file).not.toBreakRule('medcom-careComunication-5')).toThrow('Did you mean');
  });

  it('toFulfilOrder compares with the order', () => {
    expect(file).toFulfilOrder(order);
    expect(() => expect(file).toFulfilOrder({ ...order, text: 'Nej' })).toThrow('order/text');
  });

  it('toAcknowledge checks the code and the message', () => {
    const answer = newReceiver()({ op: 'receive', ...file });
    expect(answer).toAcknowledge(file);
    expect(() => expect(answer).toAcknowledge(file, 'fatal-error')).toThrow('answer/code');
    expect(() => expect(answer).toAcknowledge(stage.send(order))).toThrow('answer/identifier');
  });
});
