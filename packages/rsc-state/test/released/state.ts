/** The state in each file of samples/, with the options of the store that wrote it. */
export const stored = {
  'every-type': {
    options: {},
    state: {
      text: 'é "\u0000\u2028😀',
      numbers: [1.5, -0, NaN, Infinity, -Infinity, 2n ** 70n],
      empty: [null, undefined, {}, []],
      dates: [new Date('2020-02-29T12:00:00.001Z'), new Date(NaN)],
      map: new Map([[{ id: 1 }, new Set(['a', 2])]]),
      lookalike: { $type: 'Date', value: 'not a date' },
    },
  },
  versioned: { options: { version: 3, migrate: () => 'migrated' }, state: { items: ['tea'] } },
  null: { options: {}, state: null },
  'version-key': { options: {}, state: { 'rsc-state:version': 9, state: 'mine' } },
};
