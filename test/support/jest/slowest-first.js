import Sequencer from '@jest/test-sequencer';

/** On a new machine Jest knows no durations, and one of these would be left to run alone at the end. */
const SLOW = /\/test\/(package\/install|browser\/|designer\/|production\/|upgrade\/|vendure\/)/;

const isSlow = ({ path }) => SLOW.test(path.replaceAll('\\', '/'));

export default class SlowestFirst extends Sequencer {
  sort(tests) {
    // oxlint-disable-next-line unicorn/no-array-sort -- it is Jest's method, not an array's
    return super.sort(tests).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}
