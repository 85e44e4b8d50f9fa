// Prints the converters' sizes, and their speed as a ratio to Intl formatters that are made once.
import { cpus } from 'node:os';
import { bundle } from '../test/convert/bundle.js';

const ROUNDS = 41;
const FORMAT_TARGET = 0.7;
const PARSE_TARGET = 0.2;

const { code } = await bundle('index.ts');
const { IntlDateTimeConverter, IntlNumberConverter } = await import(
  `data:text/javascript,${encodeURIComponent(code)}`
);

// Two thousand different values each; the dates span three years, and so six changes of the clocks.
const amounts = Array.from({ length: 2000 }, (_, index) => (index * 7919) / 100);
const dates = amounts.map((_, index) => new Date(Date.UTC(2024, 0) + index * 47_311_000));
const instants = dates.map((date) => date.toISOString().replace('.000', ''));
const days = instants.map((iso) => iso.slice(0, 10));

function time(run, inputs) {
  const start = performance.now();
  for (const input of inputs) run(input);
  return performance.now() - start;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

// Alternates between the two, so that other load on the machine slows both equally.
function compare(name, target, [ours, ourInputs], [intl, intlInputs]) {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: time(ours, ourInputs),
    intl: time((input) => intl.format(input), intlInputs),
  }));
  const ratio = median(rounds.map((round) => round.intl / round.ours));
  const perSecond = (1000 * ourInputs.length) / median(rounds.map((round) => round.ours));
  const verdict = target ? `target ${target}, ${ratio >= target ? 'met' : 'MISSED'}` : '';
  if (ratio < target) process.exitCode = 1;
  const speed = `${Math.round(perSecond / 1000)}k/s`.padStart(8);
  console.log(`${name.padEnd(36)}${speed}  ${ratio.toFixed(2)}  ${verdict}`);
}

function benchNumbers(name, options, intlOptions = options) {
  const converter = new IntlNumberConverter(options);
  const intl = [new Intl.NumberFormat(options.locale, intlOptions), amounts];
  const texts = amounts.map((amount) => converter.format(amount));
  compare(`format ${name}`, FORMAT_TARGET, [(value) => converter.format(value), amounts], intl);
  compare(`parse ${name}`, undefined, [(text) => converter.parse(text), texts], intl);
}

function benchDates(name, values, options, intlOptions) {
  const timeZone = 'Europe/Berlin';
  const converter = new IntlDateTimeConverter({ ...options, timeZone });
  const intl = [new Intl.DateTimeFormat(options.locale, { ...intlOptions, timeZone }), dates];
  const texts = values.map((iso) => converter.format(iso));
  compare(`format ${name}`, FORMAT_TARGET, [(iso) => converter.format(iso), values], intl);
  compare(`parse ${name}`, PARSE_TARGET, [(text) => converter.parse(text), texts], intl);
  return { converter, intl };
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
for (const file of ['index.ts', 'number/format.ts', 'date/format.ts']) {
  console.log(`${file.padEnd(20)}${(await bundle(file)).gzipped} bytes gzipped`);
}
console.log();

benchNumbers('money, de-DE', { locale: 'de-DE', style: 'currency', currency: 'EUR' });
benchNumbers(
  'number pattern',
  { locale: 'en-US', pattern: '#,##0.00' },
  { minimumFractionDigits: 2 },
);
const { converter, intl } = benchDates(
  'date, en-US',
  days,
  { locale: 'en-US', formatType: 'date', dateFormat: 'medium' },
  { dateStyle: 'medium' },
);
const loose = days.map((day) => day.replaceAll('-', ' '));
compare('parse date leniently', PARSE_TARGET, [(text) => converter.parse(text), loose], intl);
benchDates(
  'date-time, de-DE',
  instants,
  { locale: 'de-DE', formatType: 'datetime', dateFormat: 'medium', timeFormat: 'medium' },
  { dateStyle: 'medium', timeStyle: 'medium' },
);
benchDates(
  'date-time pattern',
  instants,
  { locale: 'en-US', pattern: 'MMM d, y h:mm:ss a' },
  { dateStyle: 'medium', timeStyle: 'medium' },
);
