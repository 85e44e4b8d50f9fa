import Sequencer from '@jest/test-sequencer';

/** On a new machine Jest knows no durations, and one of these would be left to run alone at the end. */
const SLOWEST = ['package/install', 'browser/purchase', 'production/killed'];

const isSlow = ({ path }) => SLOWEST.some((name) => path.replaceAll('\\', '/').includes(name));

export default class SlowestFirst extends Sequencer {
  sort(tests) {
    // oxlint-disable-next-line unicorn/no-array-sort -- it is Jest's method, not an array's
    return super.sort(tests).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}
