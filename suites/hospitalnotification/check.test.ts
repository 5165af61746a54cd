import { describe, expect, it } from 'vitest';
import { clinic, fileOf, fulfil, home, patient } from '../../test-support/judging.js';
import { cases, episodesOfCare, missing, set, should, slips, valueIn } from '../../test-support/slips.js';

describe('a HospitalNotification', () => {
  const ig = 'hospitalnotification@3.0.2';
  const [start, end, wrong] = ['2025-06-02T08:00:00Z', '2025-06-04T08:00:00Z', '2025-06-03T08:00:00Z'];
  const stays = {
    admission: {},
    'leave-start': { leave: { start } },
    'leave-end': { leave: { start, end } },
    discharge: { end },
    death: { end },
  };
  function notice(course) {
    let order;
    for (const turn of course.split(' ')) {
      const [event, action] = turn === 'retract' ? [order.event, turn] : [turn, 'new'];
      const stay = { type: 'inpatient', episodesOfCare, start, ...(action === 'new' && stays[event]) };
      const previous = order && fileOf(fulfil(ig, order));
      order = {
        standard: 'hospitalnotification',
        action,
        event,
        sender: home,
        receiver: clinic,
        patient: { ...patient, deceased: turn === 'death' },
        stay,
        previous,
      };
    }
    return order;
  }
  const status = (course, allowed) => [
    course,
    set('Encounter', { status: 'planned' }),
    `order/stay Encounter.status: The status is "planned", but should be ${allowed.replace(/\S+/g, '"$&"').replaceAll(' ', ' or ')}.`,
  ];
  const period = (change) => (m) => Object.assign(m.one('Encounter').period, change);
  const leave = (change) => (m) => Object.assign(valueIn(m.one('Encounter'), 'valuePeriod'), change);

  it.each([
    status('admission', 'in-progress'),
    status('admission retract', 'entered-in-error'),
    status('admission leave-start', 'onleave'),
    status('admission leave-start retract', 'in-progress entered-in-error'),
    status('admission leave-start leave-end', 'in-progress'),
    status('admission leave-start leave-end retract', 'onleave entered-in-error'),
    status('admission discharge', 'finished'),
    status('admission discharge retract', 'in-progress onleave entered-in-error'),
    status('admission death', 'finished'),
    status('admission death retract', 'in-progress onleave entered-in-error'),
    status('death', 'finished in-progress'),
    [
      'admission',
      (m) => (m.one('Encounter').class.code = 'EMER'),
      should('order/stay Encounter.class', 'The class', 'EMER', 'IMP'),
    ],
    ['admission', period({ start: wrong }), should('order/stay Encounter.period.start', 'The start', wrong, start)],
    ['admission discharge', period({ end: wrong }), should('order/stay Encounter.period.end', 'The end', wrong, end)],
    ['death', (m) => Object.assign(m.one('Encounter'), { status: 'in-progress', period: { start } })],
    [
      'admission leave-start',
      leave({ start: wrong }),
      should('order/stay Encounter.extension', 'The start of the leave', wrong, start),
    ],
    [
      'admission leave-start leave-end',
      leave({ end: wrong }),
      should('order/stay Encounter.extension', 'The end of the leave', wrong, end),
    ],
    [
      'admission',
      set('Encounter', { episodeOfCare: undefined }),
      missing('order/episode Encounter.episodeOfCare', 'The episode of care', '…'),
    ],
    [
      'admission discharge',
      (m) => (m.own.activity.coding[0].code = 'a'),
      should('order/activity Provenance.activity', 'The activity', 'a', 'discharge-inpatient-home'),
    ],
    [
      'admission death',
      set('Patient', { deceasedBoolean: false }),
      'order/patient Patient.deceasedBoolean: The patient is not marked as deceased.',
    ],
    [
      'admission death retract',
      set('Patient', { deceasedBoolean: true }),
      'order/patient Patient.deceasedBoolean: The death is cancelled, but the patient is deceased.',
    ],
    ['admission', (m) => m.remove(m.one('Encounter'))],
    [
      'admission discharge',
      (m, previous) => (m.own.target[0].reference = `MessageHeader/${(m.header.id = previous.entry[0].resource.id)}`),
      'thread/new-ids MessageHeader.id: The MessageHeader id … has been used before.',
    ],
  ])('%#: %s', async (course, slip, ...expected) => {
    expect(await slips(ig, notice(course), slip)).toEqual(expected);
  });

  cases('an admission', ig, () => notice('admission'), [
    [{}, { requestReport: true }],
    [
      { requestReport: false },
      { requestReport: true },
      should('order/report-request MessageHeader.extension', 'The request for a report of admission', true, false),
    ],
  ]);
});
