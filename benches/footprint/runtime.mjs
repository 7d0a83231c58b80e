// Runs src/bin/runtime.rs on the emulated RP2040 and prints its RAM and cycle tables.
// Fails if the driver is over its RAM budget.
import { execFileSync } from 'node:child_process';
import { boot } from '../../scripts/rp2040.mjs';

const RAM_BUDGET = { 36: 160, 18: 56 };
const [CHIP, START, STOP, BYTES, EXIT] = [0, 1, 2, 3, 4];
const MAX_STEPS = 1e9;

const elf = process.argv[2];
execFileSync('arm-none-eabi-objcopy', ['-O', 'binary', elf, `${elf}.bin`]);
const symbols = execFileSync('arm-none-eabi-nm', ['-CS', elf], { encoding: 'utf8' });
const [busStart, busSize] = symbols.match(/^(\w+) (\w+) . footprint::write$/m).slice(1).map((hex) => parseInt(hex, 16));

const { mcu, step } = boot(`${elf}.bin`, 0x10000100);
const { core } = mcu;
const chips = {};
let chip, span, done = false;

const keepHighest = (label, value) => (chip[label] = Math.max(chip[label] ?? 0, value));

mcu.onBreak = () => {
  const [signal, address, length, value] = core.registers;
  const label = String.fromCharCode(...Array.from({ length }, (_, i) => mcu.readUint8(address + i)));
  if (signal === CHIP) chip = chips[value] = {};
  if (signal === BYTES) chip[label] = value;
  if (signal === START) span = { label, cycles: 0, top: core.SP, bottom: core.SP };
  if (signal === STOP) {
    keepHighest(span.label, span.cycles);
    keepHighest('stack', span.top - span.bottom);
    span = null;
  }
  done = signal === EXIT;
};

for (let steps = 0; !done; steps++) {
  if (steps > MAX_STEPS) throw new Error('the program did not finish');
  const onBus = core.PC >= busStart && core.PC < busStart + busSize;
  const cycles = step();
  if (span && !onBus) {
    span.cycles += cycles;
    span.bottom = Math.min(span.bottom, core.SP);
  }
}

function table(title, rows) {
  console.log(`\n| ${title} | 36 channels | 18 channels |\n| --- | ---: | ---: |`);
  for (const [key, text] of rows) console.log(`| ${text} | ${chips[36][key]} | ${chips[18][key]} |`);
}
table('RAM, bytes', [
  ['driver', 'Driver'],
  ['stack', 'Stack of `flush`'],
  ['future', 'Future of `flush_async`'],
]);
table('CPU cycles of `flush`', [
  ['nothing changed', 'Nothing changed'],
  ['one channel', 'One channel'],
  ['all channels', 'All channels'],
  ['worst frame', 'Worst frame found'],
  ['full rewrite', 'Full rewrite'],
]);

for (const [channels, budget] of Object.entries(RAM_BUDGET)) {
  if (!(chips[channels].driver <= budget)) {
    console.error(`error: the ${channels}-channel driver is over its ${budget} bytes of RAM`);
    process.exitCode = 1;
  }
}
